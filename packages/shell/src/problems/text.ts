import type { Worded } from '@playleaf/core/phrase';
import type { Translated } from '@playleaf/core/phrase-translation';
import { html, noChange, nothing, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { isTranslated } from '../language.ts';
import { translateProblem } from './translate.ts';

function marked({ text, lang }: Translated): TemplateResult {
  return html`<span lang=${lang}>${text}</span>`;
}

class ProblemText extends AsyncDirective {
  #shown?: string;

  render(worded: Worded, locale: string): unknown {
    const wanted = `${locale} ${worded.message}`;
    if (wanted === this.#shown) return noChange;
    this.#shown = wanted;
    if (!worded.phrase || !isTranslated(locale))
      return marked({ text: worded.message, lang: 'en' });
    void translateProblem(worded, locale).then((translated) => {
      if (wanted === this.#shown) this.setValue(marked(translated));
    });
    return nothing;
  }
}

/** A problem's sentence in `locale`. It is empty until then, so that an alert is spoken only once. */
export const problemText = directive(ProblemText);
