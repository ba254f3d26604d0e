import { loadTranslator, translator } from '@playleaf/core/messages';
import type { Worded } from '@playleaf/core/phrase';
import { inheritedLocale, shownLocale } from '@playleaf/shell/language';
import { problemText } from '@playleaf/shell/problems/text';
import { LitElement, type PropertyDeclarations, type PropertyValues } from 'lit';
import { studioCatalogue, type Words } from './catalogue.ts';

/** An element that speaks the studio's catalogue in its `locale`, or else in that of the page. */
export class WordedElement extends LitElement {
  static override properties: PropertyDeclarations = { locale: {} };

  declare locale?: string;
  t: Words = translator(studioCatalogue.english);
  shownLocale = 'en';

  /** A problem's sentence in this element's language, for a template. */
  readonly tell = (worded: Worded): unknown => problemText(worded, this.shownLocale);

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const locale = shownLocale(this.locale ?? inheritedLocale(this));
    if (locale === this.shownLocale) return;
    this.shownLocale = locale;
    void loadTranslator(studioCatalogue, locale).then((words) => {
      if (locale === this.shownLocale) this.t = words;
      this.requestUpdate();
    });
  }

  /** Moves the focus once the next render is done. */
  async focusOn(selector: string): Promise<void> {
    this.requestUpdate();
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }
}
