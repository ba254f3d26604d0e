import { define } from '@playleaf/shell/define';
import * as Blockly from 'blockly/core';
import { html, type TemplateResult } from 'lit';
import { fromPython } from '../blocks/from-python.ts';
import type { BlockState, LinedProgram } from '../blocks/state.ts';
import { toPython } from '../blocks/to-python.ts';
import { openWorkspace } from '../blocks/workspace.ts';
import { blockEditorStyles } from './block-editor.styles.ts';
import { Editor } from './editor.ts';

const MARGIN = 20;
const CORNER = 60;

/** The program as blocks. Its text is rewritten only when the blocks are edited. */
export class BlockEditor extends Editor {
  static override styles = blockEditorStyles;

  #workspace?: Blockly.WorkspaceSvg;
  #open?: AbortController;
  /** The program that the blocks stand for, which may be formatted otherwise than `#written`. */
  #shown?: LinedProgram;
  #written = '';

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#open?.abort();
    this.#workspace = this.#shown = undefined;
  }

  undo(): void {
    this.#workspace?.undo(false);
  }

  redo(): void {
    this.#workspace?.undo(true);
  }

  enter(line?: number): void {
    const block = this.#blockAt(line);
    if (block) Blockly.getFocusManager().focusNode(block);
    else if (this.#workspace) Blockly.getFocusManager().focusTree(this.#workspace);
  }

  override flush(): void {
    const workspace = this.#workspace;
    if (!workspace || this.hidden || workspace.isDragging()) return;
    const stacks = workspace
      .getTopBlocks()
      .flatMap((block) => Blockly.serialization.blocks.save(block, { addCoordinates: true }) ?? []);
    const program = toPython(stacks as BlockState[]);
    if (program.source === this.#written) {
      // The same text may now come from other blocks, as after a cut and a paste.
      if (program.source === this.#shown?.source) this.#shown = program;
      return;
    }
    this.#shown = program;
    this.#written = program.source;
    this.edited(program.source);
  }

  #blockAt(line = 0): Blockly.BlockSvg | undefined {
    const id = this.#shown?.blockOfLine[line - 1];
    return (id && this.#workspace?.getBlockById(id)) || undefined;
  }

  #load(workspace: Blockly.WorkspaceSvg): void {
    const recordUndo = this.#shown !== undefined;
    this.#shown = fromPython(this.source, this.setup.objects, Blockly.utils.idGenerator.genUid);
    Blockly.Events.setGroup(true);
    for (const block of workspace.getTopBlocks()) block.dispose(false);
    const [loaded] = this.#shown.stacks.map((stack) =>
      Blockly.serialization.blocks.append({ ...stack, x: MARGIN, y: MARGIN }, workspace, {
        recordUndo,
      }),
    );
    Blockly.Events.setGroup(false);
    const saved = loaded && Blockly.serialization.blocks.save(loaded);
    this.#written = toPython(saved ? [saved as BlockState] : []).source;
    workspace.scroll(0, 0);
  }

  #mark(name: string, line?: number): void {
    const block = this.#blockAt(line);
    const marked = this.renderRoot.querySelector(`.${name}`);
    if (marked === block?.getSvgRoot()) return;
    marked?.classList.remove(name);
    block?.addClass(name);
    if (!block) return;
    // Only the block's start is brought into view, so that a long one does not swing the rest away.
    const { x, y } = block.getRelativeToSurfaceXY();
    this.#workspace!.scrollBoundsIntoView(new Blockly.utils.Rect(y, y + CORNER, x, x + CORNER));
  }

  protected override updated(): void {
    if (this.hidden || !this.isConnected) return;
    if (!this.#workspace) {
      this.#open = new AbortController();
      const container = this.renderRoot.querySelector<HTMLElement>('.blocks')!;
      this.#workspace = openWorkspace(container, this.setup, this.#open.signal);
      this.#workspace.addChangeListener((event) => {
        if (!event.isUiEvent || event.type === Blockly.Events.BLOCK_DRAG) this.flush();
      });
    }
    if (this.#shown?.source !== this.source) this.#load(this.#workspace);
    this.#mark('current', this.currentLine);
    this.#mark('error', this.errorLine);
  }

  protected override render(): TemplateResult {
    return html`
      <div class="blocks"></div>
      <p ?hidden=${this.source !== ''}>
        ${this.setup.t('blocksEmpty')} <small>${this.setup.t('blocksByKeys')}</small>
      </p>
    `;
  }
}

define('play-code-blocks', BlockEditor);
