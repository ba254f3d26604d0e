import type { GameView } from '@playleaf/shell/game-view';
import type { Piece } from '../lesson/split.ts';
import type { ExploreMessages } from '../messages/catalogue.ts';
import { buyTry, TRY_COST, triesLeft } from '../rules/energy.ts';
import type { Expedition } from '../rules/expedition.ts';
import { allowOneEach, nextQuestion } from '../rules/tries.ts';
import type { ExploreSettings } from '../settings.ts';
import { readingDialog, type Reading } from './reading.ts';

/** How the time at the gate ends. With `explore` the learner may come back and carry on. */
export type Debriefed = 'won' | 'new-map' | 'finish' | 'explore';

type View = GameView<ExploreSettings, ExploreMessages>;

/** What happens at the gate: the whole lesson, its questions, and further tries for energy. */
export class Debrief {
  constructor(
    private readonly view: View,
    private readonly expedition: Expedition,
    private readonly pieces: readonly Piece[],
  ) {}

  async run(): Promise<Debriefed> {
    const { view, expedition } = this;
    const { referee, t } = view;
    expedition.allowance ??= allowOneEach(referee.slots);
    this.#save();
    const next = (): ReturnType<typeof nextQuestion> =>
      nextQuestion(referee.slots, expedition.allowance!);
    if (this.#hasLesson && next()?.isAllowed && !(await this.#readWhole())) return 'explore';

    for (let question = next(); question; question = next()) {
      const { slot, isAllowed } = question;
      if (!isAllowed) {
        if (triesLeft(expedition.state) === 0) return this.#runOut();
        if (!(await this.#offerTry(slot, t('keepExploring')))) return 'explore';
        continue;
      }
      const title = t('question', { number: slot + 1, total: referee.slots.length });
      const verdict = await view.ask(slot, { title });
      if (!verdict) return 'explore';
      const hasMore = next()?.isAllowed;
      if (!verdict.correct && hasMore && triesLeft(expedition.state) > 0) {
        await this.#offerTry(slot, t('later'));
      }
    }
    return 'won';
  }

  get #hasLesson(): boolean {
    return this.pieces.length > 0;
  }

  #save(): void {
    this.view.save(() => this.expedition.toSaved());
  }

  #read<T>(reading: Omit<Reading<T>, 'pieces'>): Promise<T | undefined> {
    const dismiss = this.view.t('keepExploring');
    return this.view.dialog(readingDialog({ dismiss, ...reading, pieces: this.pieces }));
  }

  #readWhole(dismiss = this.view.t('keepExploring')): Promise<true | undefined> {
    const { t } = this.view;
    return this.#read({
      title: t('lesson'),
      dismiss,
      buttons: [{ label: t('toQuestions'), value: true }],
    });
  }

  /** Returns whether a try was bought. */
  async #offerTry(slot: number, refusal: string): Promise<boolean> {
    const { view, expedition } = this;
    const { t } = view;
    const choice = await view.choose({
      title: t('retryTitle', { number: slot + 1 }),
      text: t('retryText', { energy: expedition.state.energy }),
      choices: [
        { value: 'retry', label: t('retry'), note: t('retryCost', { cost: TRY_COST }) },
        ...(this.#hasLesson ? [{ value: 'read', label: t('readAgain') }] : []),
        { value: 'refuse', label: refusal },
      ],
    });
    if (choice === 'read') {
      await this.#readWhole(view.shellText('close'));
      return this.#offerTry(slot, refusal);
    }
    if (choice !== 'retry') return false;
    expedition.state = buyTry(expedition.state);
    expedition.allowance![slot] = view.referee.slots[slot]!.answers + 1;
    this.#save();
    view.report({ verb: 'used', type: 'item', id: 'energy' });
    return true;
  }

  async #runOut(): Promise<Debriefed> {
    const { t, shellText, referee } = this.view;
    const open = t('noTriesText', { count: referee.slots.filter(({ solved }) => !solved).length });
    const choice = await this.#read<Debriefed>({
      title: t('noTries'),
      lead: this.#hasLesson ? `${open} ${t('readFirst')}` : open,
      buttons: [
        { label: t('toNewMap'), value: 'new-map' },
        { label: shellText('finishEarly'), value: 'finish' },
      ],
    });
    return choice ?? 'explore';
  }
}
