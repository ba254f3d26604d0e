import type { Board } from '../modes/mode-view.ts';
import type { Recording, RunEvent, Variable } from '../sandbox/recording.ts';

/** Milliseconds a line takes at each speed. */
export const SPEEDS = [1100, 600, 300, 110, 0];
const COMMAND_SHARE = 1.3;

export type ConsoleEntry = { kind: 'output' | 'input'; text: string };

export interface PlaybackHost {
  board?: Board;
  speed(): number;
  /** Something shown has changed. */
  changed(): void;
  /** Playback has halted before a line. `printed` is the output since the last halt. */
  halted(line: number, printed: string): void;
}

/** Plays one run's recordings at the learner's pace, and holds what the panes show of it. */
export class Playback {
  line?: number;
  variables: Variable[] = [];
  readonly entries: ConsoleEntry[] = [];
  waitsFor?: 'step' | 'input';
  stopped = false;

  readonly #host: PlaybackHost;
  #stepping: boolean;
  #paused = false;
  #unheard = '';
  #wake?: (text: string) => void;
  #abandon?: (reason: unknown) => void;

  constructor(host: PlaybackHost, stepping: boolean) {
    this.#host = host;
    this.#stepping = stepping;
  }

  /** Goes on, to the next line or to the end. */
  proceed(stepping: boolean): void {
    this.#stepping = stepping;
    if (this.waitsFor === 'step') this.#wake?.('');
  }

  /** For the game's pause, which is not the learner's stepping. */
  pause(paused: boolean): void {
    const resumes = this.#paused && !paused;
    this.#paused = paused;
    if (resumes && !this.waitsFor) this.#wake?.('');
  }

  stop(): void {
    this.stopped = true;
    this.#abandon?.('stopped');
    this.#wake?.('');
  }

  answer(text: string): void {
    if (this.waitsFor !== 'input') return;
    this.entries.push({ kind: 'input', text: `${text}\n` });
    this.#wake?.(text);
    this.#host.changed();
  }

  /** The output that has not yet been read aloud. */
  takeUnheard(): string {
    const text = this.#unheard;
    this.#unheard = '';
    return text;
  }

  /** Resolves with the learner's line, or when stopped. */
  ask(): Promise<string> {
    return this.#waitFor('input');
  }

  async play(recording: Recording): Promise<void> {
    const { events, end } = recording;
    // Nobody wants to watch a runaway loop, unless it sleeps and so is meant to be watched.
    const runaway = end === 'time' || end === 'output' || end === 'commands';
    const rushed = runaway && !events.some(({ kind }) => kind === 'sleep');
    for (const [index, event] of events.entries()) {
      while (this.#paused && !this.stopped) await this.#waitFor(undefined);
      if (this.stopped) return;
      const ms = this.#stepping ? SPEEDS[2]! : rushed ? 0 : SPEEDS[this.#host.speed()]!;
      await this.#show(event, ms, events[index + 1]);
    }
    if (this.stopped) return;
    if (end !== 'crashed') this.variables = recording.variables;
    this.line = end === 'input' || end === 'halted' ? recording.line : undefined;
  }

  async #show(event: RunEvent, ms: number, next?: RunEvent): Promise<unknown> {
    switch (event.kind) {
      case 'line':
        this.line = event.line;
        this.variables = event.variables ?? this.variables;
        if (this.#stepping) {
          this.#host.halted(event.line, this.takeUnheard());
          return this.#waitFor('step');
        }
        // A command's own animation is its line's time.
        return ms > 0 && next?.kind !== 'command' && this.#waitFor(undefined, ms);
      case 'output': {
        const last = this.entries.at(-1);
        if (last?.kind === 'output') last.text += event.text;
        else this.entries.push({ kind: 'output', text: event.text });
        this.#unheard += event.text;
        return;
      }
      case 'command':
        if (ms > 0) this.#host.changed();
        // Stop does not wait for the animation.
        return new Promise((resolve, reject) => {
          this.#abandon = resolve;
          Promise.resolve(this.#host.board?.play(event.command, ms * COMMAND_SHARE)).then(
            resolve,
            reject,
          );
        });
      case 'sleep':
        return this.#waitFor(undefined, event.seconds * 1000);
      case 'skip':
        this.line = undefined;
    }
  }

  #waitFor(what: Playback['waitsFor'], ms?: number): Promise<string> {
    this.waitsFor = what;
    this.#host.changed();
    return new Promise((resolve) => {
      const timer = ms === undefined ? undefined : setTimeout(() => this.#wake?.(''), ms);
      this.#wake = (text) => {
        clearTimeout(timer);
        this.#wake = this.waitsFor = undefined;
        resolve(text);
      };
    });
  }
}
