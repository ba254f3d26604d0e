import type { Problem } from '@playleaf/core/problem';
import { embedCode, PLACES, type Place } from '@playleaf/shell/embed/code';
import { asProblem } from '@playleaf/shell/events';
import { html, nothing, type TemplateResult } from 'lit';
import { note, segments } from '../fields.ts';
import { embedOf, publishPractice } from '../finishing.ts';
import { studioIcon } from '../icons.ts';
import type { Workbench } from '../workbench.ts';
import { action, heading, type Screen } from './screen.ts';

/** Embed code. A launched teacher's code names an activity on the server; anyone else's holds the game. */
export class ShareStep {
  #place?: Place;
  #made?: { place: Place; code?: string; problem?: Problem };
  #isPublished = false;

  /** The work may have changed since this step was last shown. */
  reset(): void {
    this.#made = undefined;
    this.#isPublished = false;
  }

  async #make(bench: Workbench, place: Place, script: string): Promise<void> {
    const made = (this.#made = { place });
    const result = await embedCode(embedOf(bench), place, script).then(
      (code) => ({ code }),
      (error: unknown) => ({ problem: asProblem(error) }),
    );
    Object.assign(made, result);
    bench.element.requestUpdate();
  }

  /** In an LMS's frame the clipboard may be closed to scripts. The code is then left selected. */
  async #copy(bench: Workbench, code: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      bench.said = bench.t('copied');
    } catch {
      const field = bench.element.renderRoot.querySelector('textarea')!;
      field.focus();
      field.select();
      bench.said = bench.t('copyYourself');
    }
  }

  #offer(bench: Workbench): Screen {
    const { t } = bench;
    const publish = async (confirmed: boolean): Promise<void> => {
      await publishPractice(bench, confirmed);
      this.#isPublished = true;
      await bench.element.focusOn('h2');
    };
    return {
      body: html`<div class="stack narrow">
        ${heading(t('practiceTitle'))}
        <p>${t('practiceAbout')}</p>
        ${note(t('practiceShowsKey'), 'warning')}
      </div>`,
      actions: action(
        bench,
        t(bench.draft.practiceId ? 'updatePractice' : 'publishPractice'),
        publish,
        'primary',
      ),
    };
  }

  #code(bench: Workbench, place: Place, code: string): TemplateResult {
    const { t, host } = bench;
    return html`<ol class="how">
        ${t(`how.${place}`)
          .split('\n')
          .map((line) => html`<li>${line}</li>`)}
      </ol>
      <textarea
        class="code"
        rows="5"
        readonly
        dir="ltr"
        aria-label=${t('embedCode')}
        .value=${code}
        @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}
      ></textarea>
      ${note(t(host ? 'practiceHasNoGrade' : 'codeShowsKey'))}`;
  }

  render(bench: Workbench, script: string): Screen {
    const { t, host } = bench;
    if (host && !this.#isPublished) return this.#offer(bench);
    const place = this.#place ?? host?.place ?? 'moodle';
    if (this.#made?.place !== place) void this.#make(bench, place, script);
    const { code, problem } = this.#made!;
    const choose = (chosen: Place): void => {
      this.#place = chosen;
      bench.change({});
    };
    const reason =
      problem?.code === 'embed/too-long' ? t('tooLong') : problem && bench.element.tell(problem);
    return {
      body: html`<div class="stack narrow">
        ${heading(t('whereTo'))}
        <fieldset aria-label=${t('whereTo')}>
          ${segments(
            'place',
            PLACES.map((one) => [one, t(`place.${one}`)] as const),
            place,
            choose,
          )}
        </fieldset>
        ${code ? this.#code(bench, place, code) : nothing}
        ${reason ? html`<div role="alert">${note(reason, 'warning')}</div>` : nothing}
      </div>`,
      actions: code
        ? action(
            bench,
            [studioIcon('copy'), t('copyCode')],
            () => this.#copy(bench, code),
            'primary',
          )
        : nothing,
    };
  }
}
