import type { Json } from '@playleaf/core/json';
import type { Verdict } from '@playleaf/referee/protocol';
import { asProblem } from '@playleaf/shell/events';
import { inLanguage } from '@playleaf/shell/problems/in-language';
import type { Words } from '../messages/catalogue.ts';
import type { Level, LevelAction, Trace } from '../modes/mode-view.ts';
import { MAX_SOURCE } from '../rules/program.ts';
import { python } from '../sandbox/python.ts';
import type { Recording, RunRequest } from '../sandbox/recording.ts';
import { isMisspelt } from './hints.ts';
import {
  failureNotice,
  plainNotice,
  spokenNotice,
  uncalledNotice,
  verdictNotice,
  type Notice,
} from './notice.ts';
import { Playback } from './playback.ts';

/** The most output that is read aloud at once. */
const SPOKEN_OUTPUT = 300;

export interface SessionHost {
  t: Words;
  locale: string;
  timeLimit: number;
  speed(): number;
  triesLeft(): number;
  answer(response: Json): Promise<Verdict>;
  say(text: string): void;
  changed(): void;
  /** A verdict is now in view. */
  judged(verdict: Verdict): void;
}

/** Everything that is done with the program of one level: checking, running, handing in. */
export class Session {
  notice?: Notice;
  /** The run under way, or what the last one left. */
  playback?: Playback;
  busy = false;

  readonly #level: Level;
  readonly #host: SessionHost;
  /** Why the last answer got no verdict. */
  #unsent?: string;

  constructor(level: Level, host: SessionHost) {
    this.#level = level;
    this.#host = host;
  }

  tell(notice: Notice | undefined): void {
    this.notice = notice;
    if (notice) this.#host.say(spokenNotice(notice));
    this.#host.changed();
  }

  /** Resolves when the run is over. `onStart` is called once the syntax has proved fine. */
  run(source: string, stepping: boolean, onStart: () => void): Promise<void> {
    if (this.busy) return Promise.resolve(this.playback?.proceed(stepping));
    return this.#withProgram(
      source,
      async (playback) => {
        onStart();
        await this.#run(source, playback);
      },
      stepping,
    );
  }

  check(source: string): Promise<void> {
    return this.#withProgram(source, async () =>
      this.tell(plainNotice(this.#host.t('syntaxFine'), 'good')),
    );
  }

  perform(action: LevelAction, source: string): Promise<void> {
    return this.#withProgram(source, async () => {
      const { failure, report, good } = await action.perform(source);
      const reported =
        report === undefined ? this.notice : plainNotice(report, good ? 'good' : 'bad');
      this.#conclude(failure, reported);
    });
  }

  /** Ends a run, and takes the board and the marks on the code back to the start. */
  stop(): void {
    this.playback?.stop();
    if (this.playback) this.playback.line = undefined;
    this.#level.board?.reset();
    this.#host.changed();
  }

  /** Line numbers mean nothing once the program has changed. */
  edited(): void {
    if (this.busy) this.stop();
    if (this.playback) this.playback.line = undefined;
    // An error or a verdict stays while it is being mended. A passing remark goes.
    this.notice = this.notice?.title ? { ...this.notice, line: undefined } : undefined;
  }

  async submit(response: Json): Promise<Verdict | undefined> {
    const verdict = await this.#send(response);
    this.tell(this.#noticeOf(verdict));
    return verdict;
  }

  async #send(response: Json): Promise<Verdict | undefined> {
    const { t, locale } = this.#host;
    this.#unsent = undefined;
    try {
      return await this.#host.answer(response);
    } catch (error) {
      const problem = asProblem(error);
      const isRefusal = problem.code.startsWith('attempt/');
      this.#unsent = isRefusal ? (await inLanguage(problem, locale)).text : t('notSent');
      return undefined;
    }
  }

  #noticeOf(verdict: Verdict | undefined): Notice | undefined {
    const { t } = this.#host;
    if (!verdict) return this.#unsent ? plainNotice(this.#unsent, 'bad') : undefined;
    this.#host.judged(verdict);
    return verdictNotice(verdict, this.#level, this.#host.triesLeft(), t);
  }

  /** An error in the program goes first, as it is the thing to mend. */
  #conclude(recording: Recording | undefined, outcome: Notice | undefined): void {
    const failure = recording && failureNotice(recording, this.#host.t);
    if (!failure) return outcome === this.notice ? undefined : this.tell(outcome);
    const sentences = [...failure.sentences, ...(outcome?.sentences ?? [])];
    this.tell({ ...failure, sentences, offersNext: outcome?.offersNext });
  }

  /** Does `work` only for a program that compiles, so that a slip in the syntax costs nothing. */
  async #withProgram(
    source: string,
    work: (playback: Playback) => Promise<void>,
    stepping = false,
  ): Promise<void> {
    if (this.busy) return;
    const { t, speed, changed, timeLimit } = this.#host;
    if (!source.trim()) return this.tell(plainNotice(t('nothingToRun')));
    if (source.length > MAX_SOURCE)
      return this.tell(plainNotice(t('tooMuchCode', { count: MAX_SOURCE }), 'bad'));
    const halted = (line: number, printed: string): void =>
      this.#narrateStep(source, line, printed);
    const playback = new Playback({ board: this.#level.board, speed, changed, halted }, stepping);
    this.playback = playback;
    this.busy = true;
    this.#unsent = undefined;
    this.tell(undefined);
    try {
      const checked = await python.run({ source, seconds: timeLimit, checkOnly: true });
      if (checked.end !== 'finished') this.#conclude(checked, undefined);
      else if (checked.uncalled && this.#level.board)
        this.tell(uncalledNotice(checked.uncalled, t));
      else if (!playback.stopped) await work(playback);
    } catch (error) {
      // The output pane says that Python did not load, and offers another try.
      if (python.status.phase !== 'failed') throw error;
      this.#host.say(t('noPython'));
    } finally {
      this.busy = false;
      changed();
    }
  }

  async #run(source: string, playback: Playback): Promise<void> {
    const { board, prelude } = this.#level;
    const { t, say, timeLimit: seconds } = this.#host;
    board?.reset();
    const answers: RunRequest['answers'] = [];
    const fixed = { source, seconds, prelude, world: board?.world(), interactive: true };
    const request = { ...fixed, answers, seed: Math.random(), now: Date.now() / 1000 };
    let recording = await python.run(request);
    while (recording.end === 'input' && !playback.stopped) {
      await playback.play(recording);
      if (playback.stopped) break;
      this.#sayOutput(playback.takeUnheard());
      const asked = performance.now();
      answers.push({ text: await playback.ask(), seconds: (performance.now() - asked) / 1000 });
      if (!playback.stopped) recording = await python.run(request);
    }
    if (playback.stopped) return say(t('stopped'));

    const { end, commands } = recording;
    const trace: Trace = {
      source,
      commands,
      end: end === 'finished' || end === 'halted' ? end : 'failed',
    };
    const response = board?.respond(trace);
    // Nothing is played either, so that a slip made on purpose shows no free run.
    if (response !== undefined && isMisspelt(recording))
      return this.#conclude(recording, plainNotice(t('slipIsFree')));
    const verdict = response === undefined ? undefined : await this.#send(response);
    await playback.play(recording);
    if (playback.stopped) {
      say(t('stopped'));
      return this.#conclude(undefined, this.#noticeOf(verdict));
    }
    this.#host.changed();
    this.#sayOutput(playback.takeUnheard());
    await board?.settle(trace);
    this.#conclude(recording, this.#noticeOf(verdict) ?? this.notice);
    if (!this.notice && !board) say(t('finished'));
  }

  #sayOutput(printed: string): void {
    if (printed.trim())
      this.#host.say(this.#host.t('printed', { text: printed.slice(-SPOKEN_OUTPUT) }));
  }

  #narrateStep(source: string, line: number, printed: string): void {
    const { t, say } = this.#host;
    this.#sayOutput(printed);
    const values = this.playback!.variables.slice(0, 6).map((variable) =>
      t('variableIs', variable),
    );
    const code = source.split('\n')[line - 1]?.trim() ?? '';
    say([...values, t('atLine', { line, code })].join(' '));
  }
}
