import * as Blockly from 'blockly/core';
import * as english from 'blockly/msg/en';
import type { EditorSetup } from '../editors/editor.ts';
import { pythonFolder } from '../sandbox/download.ts';
import { offerBlocksAsOptions } from './access.ts';
import { defineBlocks } from './definitions.ts';
import { reportFocus, takeOverFocus } from './focus.ts';
import { blockTheme } from './theme.ts';
import { fillToolbox, toolboxOf } from './toolbox.ts';

const LANGUAGES: Record<string, () => Promise<object>> = {
  de: () => import('blockly/msg/de'),
  es: () => import('blockly/msg/es'),
};
const FLYOUT_SCALE = 0.7;
/** About what the categories and their blocks take, and the least that is left to build in. */
const TOOLBOX_WIDTH = 360;
const LEAST_ROOM = 190;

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

/** The toolbox's blocks stay in view for as long as the program fits beside them. */
function fitToolbox(workspace: Blockly.WorkspaceSvg, container: HTMLElement): ResizeObserver {
  const toolbox = workspace.getToolbox();
  const flyout = toolbox?.getFlyout() as Blockly.Flyout | undefined;
  // Otherwise the toolbox would zoom along with the program.
  if (flyout) flyout.getFlyoutScale = () => FLYOUT_SCALE;
  let stays: boolean | undefined;
  const fit = (): void => {
    if (!toolbox || !flyout || container.clientWidth === 0 || workspace.isDragging()) return;
    const needed = Math.max(
      LEAST_ROOM,
      workspace.getBlocksBoundingBox().getWidth() * workspace.scale,
    );
    const fits = container.clientWidth - TOOLBOX_WIDTH >= needed;
    if (stays === fits) return;
    stays = fits;
    flyout.setAutoClose(!fits);
    if (!fits) toolbox.clearSelection();
    else if (!toolbox.getSelectedItem()) toolbox.selectItemByPosition(0);
  };
  workspace.addChangeListener(({ isUiEvent }) => isUiEvent || fit());
  const observer = new ResizeObserver(() => {
    if (container.clientWidth > 0) Blockly.svgResize(workspace);
    fit();
  });
  observer.observe(container);
  return observer;
}

/** The workspace lasts until `signal` aborts. */
export function openWorkspace(
  container: HTMLElement,
  setup: EditorSetup,
  signal: AbortSignal,
): Blockly.WorkspaceSvg {
  const messages = { ...english, PY_ADD: setup.t('blockAdd'), PY_REMOVE: setup.t('blockRemove') };
  Object.assign(Blockly.Msg, messages);
  takeOverFocus();
  offerBlocksAsOptions();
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
    zoom: { controls: true, pinch: true, startScale: 0.75, minScale: 0.4, maxScale: 1.6 },
  });
  fillToolbox(workspace, setup);
  reportFocus(container, signal);
  container.addEventListener('focusin', () => speakFor(workspace, messages), { signal });
  LANGUAGES[setup.locale.split('-')[0]!]?.().then(
    (translated) => Object.assign(Blockly.Msg, Object.assign(messages, translated)),
    () => undefined, // English stays.
  );
  const observer = fitToolbox(workspace, container);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    if (speaker === workspace) speaker = undefined;
    workspace.dispose();
  });
  return workspace;
}
