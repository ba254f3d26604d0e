import { indentLess, indentMore, isolateHistory, redo, undo } from '@codemirror/commands';
import { Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { define } from '@playleaf/shell/define';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { Editor } from './editor.ts';
import { textEditorStyles } from './text-editor.styles.ts';
import { markLines, textExtensions } from './text-extensions.ts';

const SYMBOLS = [...'():".=,_[]+-*/<>#%'];

/** The program as Python text, with a row of symbol keys on touch screens. */
export class TextEditor extends Editor {
  static override styles = [controlStyles, textEditorStyles];

  #view?: EditorView;

  override connectedCallback(): void {
    super.connectedCallback();
    visualViewport?.addEventListener('resize', this.#placeKeys);
    visualViewport?.addEventListener('scroll', this.#placeKeys);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    visualViewport?.removeEventListener('resize', this.#placeKeys);
    visualViewport?.removeEventListener('scroll', this.#placeKeys);
    this.#view?.destroy();
    this.#view = undefined;
  }

  undo(): void {
    if (this.#view) undo(this.#view);
  }

  redo(): void {
    if (this.#view) redo(this.#view);
  }

  enter(line?: number): void {
    const view = this.#view;
    view?.focus();
    if (!view || !line) return;
    const { doc } = view.state;
    view.dispatch({
      selection: { anchor: doc.line(Math.min(line, doc.lines)).to },
      scrollIntoView: true,
    });
  }

  /** Lifts the symbol keys to just above an on-screen keyboard that would cover them. */
  readonly #placeKeys = (): void => {
    const keys = this.renderRoot.querySelector<HTMLElement>('.keys');
    if (!keys || !visualViewport) return;
    const { bottom, height } = this.getBoundingClientRect();
    const covered = bottom - visualViewport.offsetTop - visualViewport.height;
    const lift = this.#view?.hasFocus
      ? Math.max(0, Math.min(covered, height - 2 * keys.offsetHeight))
      : 0;
    keys.style.marginBlockEnd = `${lift}px`;
  };

  #press(act: (view: EditorView) => unknown): void {
    act(this.#view!);
    this.#view!.focus();
  }

  #open(): EditorView {
    return new EditorView({
      doc: this.source,
      root: this.shadowRoot!,
      parent: this.renderRoot.querySelector('.text')!,
      extensions: [
        textExtensions(this.setup, () => this.dispatchEvent(new Event('run'))),
        EditorView.updateListener.of(({ docChanged, focusChanged, state, transactions }) => {
          if (focusChanged) this.#placeKeys();
          const given = transactions.some((one) => one.annotation(Transaction.remote));
          if (docChanged && !given) this.edited(state.doc.toString());
        }),
      ],
    });
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (this.hidden || !this.isConnected) return;
    const view = (this.#view ??= this.#open());
    if (view.state.doc.toString() !== this.source) {
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: this.source },
        annotations: [Transaction.remote.of(true), isolateHistory.of('full')],
      });
    }
    view.dispatch({ effects: markLines.of({ current: this.currentLine, error: this.errorLine }) });
    const line = this.errorLine ?? this.currentLine;
    if (!line || !(changed.has('errorLine') || changed.has('currentLine'))) return;
    // Scrolls the text alone: scrollIntoView would also pull the page about.
    const { doc } = view.state;
    const { top, bottom } = view.lineBlockAt(doc.line(Math.min(line, doc.lines)).from);
    const { scrollTop, clientHeight } = view.scrollDOM;
    if (top < scrollTop || bottom > scrollTop + clientHeight - 20) {
      view.scrollDOM.scrollTop = top - clientHeight / 3;
    }
  }

  #key(text: string, act: (view: EditorView) => unknown, label?: string): TemplateResult {
    return html`<button
      tabindex="-1"
      aria-label=${label ?? nothing}
      @click=${() => this.#press(act)}
    >
      ${text}
    </button>`;
  }

  protected override render(): TemplateResult {
    const { t, locked } = this.setup;
    const type = (symbol: string) => (view: EditorView) =>
      view.dispatch(view.state.replaceSelection(symbol), {
        userEvent: 'input.type',
        scrollIntoView: true,
      });
    return html`
      <div class="text" dir="ltr"></div>
      <p id="help" ?hidden=${locked}>${t('textHelp')}</p>
      <div
        class="keys"
        dir="ltr"
        role="group"
        aria-label=${t('symbols')}
        ?hidden=${locked}
        @mousedown=${(event: Event) => event.preventDefault()}
      >
        ${this.#key('⇥', indentMore, t('indent'))} ${this.#key('⇤', indentLess, t('outdent'))}
        ${SYMBOLS.map((symbol) => this.#key(symbol, type(symbol)))}
      </div>
    `;
  }
}

define('play-code-text', TextEditor);
