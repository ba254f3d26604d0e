import { define } from '@playleaf/shell/define';
import { controlsIn } from '@playleaf/shell/input/focus';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { html, LitElement, type TemplateResult } from 'lit';
import { pictureStyles } from './pictures.ts';
import { sheetStyles } from './sheet.styles.ts';

/** Brings the course's styles into a dialog, whose body is drawn in the frame. */
class CourseSheet extends LitElement {
  static override styles = [controlStyles, pictureStyles, sheetStyles];
  static override properties = { content: { attribute: false } };

  content?: unknown;

  override focus(options?: FocusOptions): void {
    void this.updateComplete.then(() => {
      const root = this.shadowRoot!;
      (root.querySelector<HTMLElement>('[data-focus]') ?? controlsIn(root)[0])?.focus(options);
    });
  }

  override render(): unknown {
    return this.content;
  }
}

define('play-course-sheet', CourseSheet);

/** The control with `data-focus` gets the focus. */
export function sheet(content: unknown): TemplateResult {
  return html`<play-course-sheet data-focus .content=${content}></play-course-sheet>`;
}
