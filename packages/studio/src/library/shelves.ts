import type { Worded } from '@playleaf/core/phrase';
import { asProblem } from '@playleaf/shell/events';
import { icon } from '@playleaf/shell/icons';
import { html, nothing, type TemplateResult } from 'lit';
import { EMPTY_SHEET, sheetOf } from '../bank/sheet.ts';
import { BLANK_DRAFT, draftOf } from '../draft.ts';
import { download, fileButton, iconButton, note, segments, valueOf } from '../fields.ts';
import type { Library, Shelved, ShelvedActivity } from '../host.ts';
import { importFile, replaceWork } from '../opening.ts';
import { action, heading, type Screen } from '../steps/screen.ts';
import type { Workbench } from '../workbench.ts';

type Work = () => Promise<unknown>;

interface Row {
  item: Shelved;
  picture: unknown;
  facts: string[];
  badges?: unknown;
  warning: string;
  use: Work;
  edit: Work;
  copy(title: string): Promise<void>;
  export(): Promise<object>;
  delete: Work;
}

/** The teacher's activities and question banks. */
export class Shelves {
  #shown: 'activities' | 'banks' = 'activities';
  #search = '';
  #found?: {
    activities?: ShelvedActivity[];
    banks?: Awaited<ReturnType<Library['banks']>>;
    failure?: Worded;
  };

  reset(): void {
    this.#found = undefined;
  }

  async #load(bench: Workbench): Promise<void> {
    const { library } = bench.host!;
    this.#found ??= {};
    this.#found = await Promise.all([library.activities(), library.banks()]).then(
      ([activities, banks]) => ({ activities, banks }),
      (error: unknown) => ({ failure: asProblem(error) }),
    );
    bench.element.requestUpdate();
  }

  /** The work, after which the lists are fetched again. */
  #changing(bench: Workbench, work: Work, said?: string): Work {
    return async () => {
      await work();
      await this.#load(bench);
      if (said) bench.said = said;
    };
  }

  #activity(bench: Workbench, item: ShelvedActivity): Row {
    const { t } = bench;
    const { library } = bench.host!;
    const { id, game, graded, isPublic, linkId, inThisCourse } = item;
    const open = (purpose: 'edit' | 'copy') => async () =>
      replaceWork(bench, draftOf(await library.activity(id), purpose));
    const badge = (text: string): TemplateResult => html`<span class="badge">${text}</span>`;
    const unshare = this.#changing(
      bench,
      () => library.unshare(id),
      t('unshared', { title: item.title }),
    );
    return {
      item,
      picture: bench.cards.get(game)?.cover,
      facts: [bench.cards.get(game)?.title ?? game, item.courseTitle],
      badges: [
        graded ? badge(t('graded')) : nothing,
        isPublic ? badge(t('public')) : nothing,
        isPublic && inThisCourse ? action(bench, t('unshare'), unshare, 'quiet small') : nothing,
      ],
      warning: [linkId ? t('linkStays') : '', isPublic ? t('codeStops') : ''].join(' '),
      use: open('copy'),
      edit: open('edit'),
      copy: async (title) => {
        const { id: copy, settings } = await library.copyActivity(id);
        await library.saveActivity(
          { game, title, settings: { ...settings, heading: title } },
          copy,
        );
      },
      export: () => library.exportActivity(id),
      delete: () => library.deleteActivity(id),
    };
  }

  #bank(bench: Workbench, item: Shelved & { size: number }): Row {
    const { library } = bench.host!;
    const { id, title, size } = item;
    const read = async (): Promise<typeof EMPTY_SHEET> =>
      sheetOf((await library.bank(id)).questions);
    return {
      item,
      picture: icon('book'),
      facts: [bench.t('questionCount', { count: size })],
      warning: bench.t('gamesKeepQuestions'),
      use: async () => {
        const { game, settings, editing } = bench.draft;
        const start = game && !editing ? { game, settings, step: 'questions' as const } : {};
        await replaceWork(bench, { ...BLANK_DRAFT, ...start, sheet: await read() });
      },
      edit: async () => {
        bench.change({ bank: { id, title, sheet: await read() } });
        await bench.element.focusOn('h2');
      },
      copy: async (title) => {
        const { id: copy, questions } = await library.copyBank(id);
        await library.saveBank({ title, questions }, copy);
      },
      export: () => library.exportBank(id),
      delete: () => library.deleteBank(id),
    };
  }

  #row(bench: Workbench, row: Row, locale: string): TemplateResult {
    const { t } = bench;
    const { title, updatedAt, inThisCourse } = row.item;
    const run = (work: Work) => () => bench.run(work);
    const remove = async (): Promise<void> => {
      await this.#changing(bench, row.delete, t('deleted', { title }))();
      await bench.element.focusOn('h2');
    };
    const ask = (): void =>
      bench.ask({
        message: `${t('reallyDelete', { title })} ${row.warning}`,
        action: t('delete'),
        proceed: remove,
      });
    const save = async (): Promise<void> =>
      download(`${title}.json`, JSON.stringify(await row.export(), undefined, 2));
    const date = new Date(updatedAt).toLocaleDateString(locale, { dateStyle: 'medium' });
    return html`<li class="card shelved">
      <span class="cover" aria-hidden="true">${row.picture}</span>
      <div class="about">
        <div class="row">
          <h3>${title}</h3>
          ${row.badges}
        </div>
        <small>${[...row.facts, date].join(' · ')}</small>
      </div>
      <div class="tools">
        <button aria-label=${t('useItem', { title })} @click=${run(row.use)}>${t('use')}</button>
        ${inThisCourse ? iconButton('edit', t('editItem', { title }), run(row.edit)) : nothing}
        ${iconButton('copy', t('copyItem', { title }), run(this.#changing(bench, () => row.copy(t('copyTitle', { title: title.slice(0, 230) })), t('copiedItem', { title }))))}
        ${iconButton('download', t('exportItem', { title }), run(save))}
        ${inThisCourse ? iconButton('delete', t('deleteItem', { title }), ask) : nothing}
      </div>
    </li>`;
  }

  render(bench: Workbench, locale: string): Screen {
    const { t, element } = bench;
    if (!this.#found) void this.#load(bench);
    const { activities, banks, failure } = this.#found!;
    const shown = this.#shown;
    const all =
      shown === 'banks'
        ? banks?.map((bank) => this.#bank(bench, bank))
        : activities?.map((one) => this.#activity(bench, one));
    const rows = all?.filter(({ item, facts }) =>
      [item.title, ...facts].join(' ').toLowerCase().includes(this.#search),
    );
    const show = (which: typeof shown): void => {
      this.#shown = which;
      element.requestUpdate();
    };
    const search = (event: Event): void => {
      this.#search = valueOf(event).toLowerCase();
      element.requestUpdate();
    };
    const newBank = async (): Promise<void> => {
      bench.change({ bank: { title: '', sheet: EMPTY_SHEET } });
      await element.focusOn('h2');
    };
    const take = (file: File): Promise<void> =>
      bench.run(this.#changing(bench, () => importFile(bench, file)));
    const empty = html`<p class="empty muted">
      ${!all ? t('loading') : t(all.length > 0 ? 'nothingFound' : `empty.${shown}`)}
    </p>`;
    return {
      body: html`<div class="row">
          ${heading(t('library'))}<span class="grow"></span>
          <fieldset aria-label=${t('library')}>
            ${segments(
              'shelf',
              [
                ['activities', t('activities')],
                ['banks', t('banks')],
              ],
              shown,
              show,
            )}
          </fieldset>
          <input
            type="search"
            aria-label=${t('search')}
            placeholder=${t('search')}
            .value=${this.#search}
            @input=${search}
          />
        </div>
        ${
          failure
            ? note(bench.element.tell(failure), 'error')
            : rows?.length
              ? html`<ul class="shelf">
                  ${rows.map((row) => this.#row(bench, row, locale))}
                </ul>`
              : empty
        }`,
      actions: [
        fileButton(t('import'), take),
        shown === 'banks' ? action(bench, t('newBank'), newBank, 'primary') : nothing,
      ],
    };
  }
}
