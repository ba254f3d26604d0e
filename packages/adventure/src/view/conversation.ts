import { plainText } from '@playleaf/questions/rich/plain-text';
import type { SentResponse, ShownQuestion } from '@playleaf/questions/shown';
import type { Verdict } from '@playleaf/referee/protocol';
import type { StoryEvent } from '../format/adventure.ts';
import type { PlayWords } from '../messages/catalogue.ts';
import { buzz } from './cues.ts';
import { sentences } from './narration.ts';
import type { Page, PageOption } from './page.ts';
import type { Play } from './play.ts';

/** The answers of a question that is only words and a pick, which swiping can then reach. */
function plainAnswers(shown: ShownQuestion, t: PlayWords): [string, SentResponse][] | undefined {
  if (shown.instructions || shown.prompt.format !== 'text') return undefined;
  if (shown.type === 'truefalse') {
    return [
      [t('true'), true],
      [t('false'), false],
    ];
  }
  if (shown.type !== 'single' || shown.lettered) return undefined;
  if (shown.options.some(({ text }) => text.format !== 'text')) return undefined;
  return shown.options.map(({ id, text }) => [text.text, id]);
}

/** One event, from the person's first words until the player walks on. */
export class Conversation {
  constructor(
    private readonly play: Play,
    private readonly event: StoryEvent,
  ) {}

  async begin(): Promise<void> {
    const { kind, text, options } = this.event;
    if (kind === 'quiz') return this.#quiz();
    if (kind === 'dialog' || options.length === 0) return this.#conclude(text);
    const picks = options.map(({ text: label, reply }, option) => ({
      label,
      pick: () => this.#conclude(reply, { option }),
    }));
    this.#show({ text, options: [...picks, this.#leave] });
  }

  get #leave(): PageOption {
    return { label: this.play.view.t('notNow'), pick: () => this.play.roam() };
  }

  #show(page: Page): void {
    this.play.show({ person: this.event.person, expression: 'talk', ...page });
  }

  #conclude(text: string, { option, note }: { option?: number; note?: string } = {}): void {
    const { play, event } = this;
    const { t } = play.view;
    const items = play.happen(event, option).join(', ');
    const notes = sentences(note, items && t('received', { items }));
    if (!text && !event.ending) return play.roam(notes);
    this.#show({
      text,
      note: notes,
      expression: event.ending === 'lose' ? 'sorry' : 'smile',
      options: [{ label: t('carryOn'), pick: () => play.roam() }],
    });
  }

  /** Asks the quiz's next open question, after any `praise` for the last, or concludes if none is left. */
  async #quiz(praise?: { feedback: string; note: string }): Promise<void> {
    const { view, hunt } = this.play;
    const { referee, t } = view;
    const slot = hunt.content.quizzes.findIndex(
      ({ event }, at) => event === this.event.id && !referee.slots[at]!.solved,
    );
    if (slot < 0) return this.#conclude(praise?.feedback ?? '', { note: praise?.note });
    if (praise) {
      const next = { label: t('hearQuestion'), pick: () => this.#ask(slot, '') };
      return this.#show({
        text: praise.feedback,
        note: sentences(praise.note, t('oneMore')),
        options: [next, this.#leave],
      });
    }
    return this.#ask(slot, hunt.content.quizzes[slot]!.fromBank ? this.event.text : '');
  }

  async #ask(slot: number, lead: string): Promise<void> {
    const { view } = this.play;
    const { referee, t } = view;
    const { shown } = await view.insist(() => referee.deal<ShownQuestion>(slot));
    const answers = plainAnswers(shown, t);
    if (!answers) {
      if (!lead) return this.#askInDialog(slot);
      const ask = { label: t('hearQuestion'), pick: () => this.#askInDialog(slot) };
      return this.#show({ text: lead, options: [ask, this.#leave] });
    }
    const text = sentences(lead, shown.prompt.text);
    const asked = performance.now();
    const answer = async (response: SentResponse): Promise<void> => {
      const seconds = (performance.now() - asked) / 1000;
      const verdict = await view.insist(() => referee.answer(slot, response, seconds));
      const feedback = sentences(...(verdict.feedback ?? []).map((line) => plainText(line)));
      const note = this.#judge(verdict);
      if (verdict.correct) await this.#quiz({ feedback, note });
      else
        this.#show({
          text,
          options,
          expression: 'sorry',
          note: sentences(note, feedback, t('tryAgain')),
        });
    };
    const picks = answers.map(([label, response]) => ({ label, pick: () => answer(response) }));
    const options = [...picks, this.#leave];
    this.#show({ text, options });
  }

  #judge({ correct, counted }: Verdict): string {
    const { sound, shellText } = this.play.view;
    const word = correct ? 'right' : 'wrong';
    sound.effect(word);
    buzz(word);
    return sentences(shellText(word), correct && !counted && shellText('notCounted'));
  }

  async #askInDialog(slot: number): Promise<void> {
    const verdict = await this.play.view.ask(slot, { title: this.event.person });
    if (verdict?.correct) await this.#quiz({ feedback: '', note: '' });
  }
}
