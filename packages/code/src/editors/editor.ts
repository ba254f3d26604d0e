import { LitElement } from 'lit';
import type { Words } from '../messages/catalogue.ts';
import type { CodeObject } from '../modes/mode-view.ts';
import type { ToolboxGroup } from '../settings.ts';

/** What stays the same for one level. */
export interface EditorSetup {
  t: Words;
  locale: string;
  objects: readonly CodeObject[];
  groups: readonly ToolboxGroup[];
  locked: boolean;
}

/**
 * One way of showing the program. Both take the same properties.
 *
 * @fires edit - `detail` is the program after the learner changed it here.
 * @fires run - The learner pressed the key that runs the program.
 */
export abstract class Editor extends LitElement {
  static override properties = {
    source: { attribute: false },
    currentLine: { attribute: false },
    errorLine: { attribute: false },
    hidden: { type: Boolean, reflect: true },
  };

  setup!: EditorSetup;
  /** A hidden editor catches up with this when it is shown, in one step that can be undone. */
  source = '';
  currentLine?: number;
  errorLine?: number;

  abstract undo(): void;
  abstract redo(): void;
  /** Takes the focus, at a line if one is given. */
  abstract enter(line?: number): void;

  /** Fires `edit` now for a change that would otherwise be reported on the next frame. */
  flush(): void {}

  protected edited(source: string): void {
    this.source = source;
    this.dispatchEvent(new CustomEvent('edit', { detail: source }));
  }
}
