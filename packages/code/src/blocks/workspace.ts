import * as Blockly from 'blockly/core';
import * as english from 'blockly/msg/en';
import type { EditorSetup } from '../editors/editor.ts';
import { pythonFolder } from '../sandbox/download.ts';
import { defineBlocks } from './definitions.ts';
import { reportFocus, takeOverFocus } from './shadow-focus.ts';
import { blockTheme } from './theme.ts';
import { fillToolbox, toolboxOf } from './toolbox.ts';

const LANGUAGES: Record<string, () => Promise<object>> = {
  de: () => import('blockly/msg/de'),
  es: () => import('blockly/msg/es'),
};
/** From this width there is room to keep the toolbox's blocks in view. */
const ROOMY = 520;

let speaker: Blockly.WorkspaceSvg | undefined;

/** Blockly has one set of messages and one live region for the page. The workspace in use gets them. */
function speakFor(workspace: Blockly.WorkspaceSvg, messages: object): void {
  Object.assign(Blockly.Msg, messages);
  if (speaker === workspace) return;
  speaker = workspace;
  const frame = workspace.getInjectionDiv() as HTMLDivElement;
  frame.querySelector('#blocklyAriaAnnounce')?.remove();
  Blockly.utils.aria.initializeGlobalAriaLiveRegion(frame);
}

/** Keeps the workspace the size of its container, and a roomy one's toolbox open. */
function followSize(workspace: Blockly.WorkspaceSvg, container: HTMLElement): ResizeObserver {
  let roomy: boolean | undefined;
  const observer = new ResizeObserver(() => {
    if (container.clientWidth === 0) return;
    Blockly.svgResize(workspace);
    const toolbox = workspace.getToolbox();
    if (!toolbox || roomy === container.clientWidth >= ROOMY) return;
    roomy = container.clientWidth >= ROOMY;
    (toolbox.getFlyout() as Blockly.Flyout).setAutoClose(!roomy);
    toolbox.clearSelection();
    if (roomy) toolbox.selectItemByPosition(0);
  });
  observer.observe(container);
  return observer;
}

/** The workspace lasts until `signal` aborts. */
export function openWorkspace(container: HTMLElement, setup: EditorSetup, signal: AbortSignal): Blockly.WorkspaceSvg {
  const messages = { ...english, PY_ADD: setup.t('blockAdd'), PY_REMOVE: setup.t('blockRemove') };
  Object.assign(Blockly.Msg, messages);
  takeOverFocus();
  defineBlocks();
  const toolbox = toolboxOf(setup);
  const workspace = Blockly.inject(container, {
    renderer: 'zelos',
    theme: blockTheme(),
    // The default is an outside host.
    media: new URL('blockly/', pythonFolder()).href,
    toolbox: setup.locked || toolbox.contents.length === 0 ? undefined : toolbox,
    readOnly: setup.locked,
    sounds: false,
    comments: false,
    collapse: false,
    disable: false,
    trashcan: false,
    grid: { spacing: 28, length: 2, colour: '#8886' },
    // The wheel is left to the page.
    move: { scrollbars: true, drag: true, wheel: false },
    zoom: { controls: true, pinch: true, startScale: 0.8, minScale: 0.4, maxScale: 1.6 },
  });
  fillToolbox(workspace, setup);
  reportFocus(container, signal);
  container.addEventListener('focusin', () => speakFor(workspace, messages), { signal });
  LANGUAGES[setup.locale.split('-')[0]!]?.().then(
    (translated) => Object.assign(Blockly.Msg, Object.assign(messages, translated)),
    () => undefined, // English stays.
  );
  const observer = followSize(workspace, container);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    if (speaker === workspace) speaker = undefined;
    workspace.dispose();
  });
  return workspace;
}
