import { define } from '@playleaf/shell/define';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { Editor, EditorSetup } from '../editors/editor.ts';
import { symbol } from './symbols.ts';

export type EditorKind = 'blocks' | 'text';

const EDITORS: Record<EditorKind, () => Promise<new () => Editor>> = {
  blocks: async () => (await import('../editors/block-editor.ts')).BlockEditor,
  text: async () => (await import('../editors/text-editor.ts')).TextEditor,
};

/**
 * The editors, the switch between them, and undo. Each editor is fetched when it is first shown.
 *
 * @fires edit - `detail` is the changed program.
 * @fires choose - `detail` is the editor that the learner switched to.
 * @fires start-over
 * @fires run
 */
export class CodePane extends LitElement {
  static override properties = {
    source: { attribute: false },
    kind: { attribute: false },
    currentLine: { attribute: false },
    errorLine: { attribute: false },
  };

  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        min-block-size: 0;
      }
      .tools {
        display: flex;
        align-items: center;
        gap: 0.1em;
        padding: 3px 0.4em;
        border-block-end: 1px solid var(--line);
      }
      .tools button {
        min-block-size: 38px;
      }
      .tools .icon:is(button) {
        inline-size: 38px;
      }
      .switch {
        display: flex;
      }
      .switch button {
        padding-block: 0;
        border-radius: 0;
      }
      .switch button:first-child {
        border-start-start-radius: 2em;
        border-end-start-radius: 2em;
        border-inline-end: 0;
      }
      .switch button:last-child {
        border-start-end-radius: 2em;
        border-end-end-radius: 2em;
      }
      .switch [aria-pressed='true'],
      .switch [aria-pressed='true']:hover {
        background: var(--play-text);
        color: var(--play-surface);
      }
      .gap {
        flex: 1;
        padding-inline: 0.5em;
        color: var(--play-text-muted);
        font-size: 0.85em;
      }
      .editors {
        flex: 1;
        display: grid;
        grid-template: minmax(0, 1fr) / minmax(0, 1fr);
        min-block-size: 0;
        background: var(--play-surface-raised);
      }
      .editors > * {
        grid-area: 1 / 1;
      }
      .editors > p {
        place-self: center;
        padding: 1em;
        text-align: center;
      }
      @media (forced-colors: active) {
        .switch [aria-pressed='true'] {
          background: ButtonFace;
          color: ButtonText;
          text-decoration: underline 3px;
        }
      }
    `,
  ];

  setup!: EditorSetup;
  switchable = false;
  source = '';
  kind: EditorKind = 'text';
  currentLine?: number;
  errorLine?: number;

  readonly #editors = new Map<EditorKind, Editor>();
  #failed = false;

  get editor(): Editor | undefined {
    return this.#editors.get(this.kind);
  }

  #fire(name: string, detail?: string): void {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }

  async #load(kind: EditorKind): Promise<void> {
    const Kind = await EDITORS[kind]().catch(() => undefined);
    this.#failed = !Kind;
    if (Kind && !this.#editors.has(kind)) {
      const editor = Object.assign(new Kind(), { setup: this.setup });
      editor.addEventListener('edit', () => this.#fire('edit', (this.source = editor.source)));
      editor.addEventListener('run', () => this.#fire('run'));
      this.#editors.set(kind, editor);
    }
    this.requestUpdate();
  }

  #choose(kind: EditorKind): void {
    this.editor?.flush();
    this.#fire('choose', kind);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('kind') && !this.editor) void this.#load(this.kind);
    const { source, currentLine, errorLine } = this;
    for (const [kind, editor] of this.#editors) {
      Object.assign(editor, { source, currentLine, errorLine, hidden: kind !== this.kind });
    }
  }

  #tool(name: 'undo' | 'redo' | 'startOver', act: () => void): TemplateResult {
    const label = this.setup.t(name);
    return html`<button
      class="icon"
      aria-label=${label}
      title=${label}
      ?hidden=${this.setup.locked}
      @click=${act}
    >
      ${symbol(name)}
    </button>`;
  }

  protected override render(): TemplateResult {
    const { t, locked } = this.setup;
    return html`
      <div class="tools">
        <div class="switch" role="group" aria-label=${t('editor')} ?hidden=${!this.switchable}>
          ${(['blocks', 'text'] as const).map(
            (kind) =>
              html`<button aria-pressed=${kind === this.kind} @click=${() => this.#choose(kind)}>
                ${t(kind)}
              </button>`,
          )}
        </div>
        <span class="gap">${locked ? t('locked') : nothing}</span>
        ${this.#tool('undo', () => this.editor?.undo())}
        ${this.#tool('redo', () => this.editor?.redo())}
        ${this.#tool('startOver', () => this.#fire('start-over'))}
      </div>
      <div class="editors">
        ${this.#editors.get('blocks')} ${this.#editors.get('text')}
        ${
          this.#failed && !this.editor
            ? html`<p role="alert">
                ${t('editorFailed')}
                <button @click=${() => this.#load(this.kind)}>${t('retry')}</button>
              </p>`
            : nothing
        }
      </div>
    `;
  }
}

define('play-code-pane', CodePane);
