// How a mode plugs into the playground.
//
// A run has two halves. First Python runs the whole program in the sandbox, where the mode's prelude
// stands in for the level and records commands. Then the playground plays the recording at the
// learner's speed, lighting lines and handing each command to the mode's board.
import type { Theme } from '@playleaf/core/common-settings';
import type { Json } from '@playleaf/core/json';
import type { Verdict } from '@playleaf/referee/protocol';
import type { Sound } from '@playleaf/shell/sound';
import type { Command } from '../rules/program.ts';
import type { Recording } from '../sandbox/recording.ts';

/** A name that the level gives to the program. Blocks and completions are made from this. */
export interface CodeObject {
  name: string;
  members: Member[];
}

export interface Member {
  name: string;
  /** A `command` is a statement, a `sense` is a call with a value, an `attribute` has no brackets. */
  kind: 'command' | 'sense' | 'attribute';
  /** The texts that its one argument may be. Without this it takes no argument. */
  choices?: string[];
  /** One translated sentence. */
  help: string;
}

/** What Python recorded. */
export interface Trace {
  source: string;
  commands: Command[];
  /** `halted` is the prelude's doing. `failed` is a Python error or a limit. */
  end: 'finished' | 'halted' | 'failed';
}

export interface LevelHost {
  locale: string;
  theme: Theme;
  sound: Sound;
  /** The seconds within which a program is stopped. */
  timeLimit: number;
  /** Whether the teacher wrote a `task`. */
  hasTask: boolean;
  /** What the board last gave to `save` for this level. */
  saved: Json | undefined;
  save(state: Json): void;
  /** Tells screen readers, and shows the text as the board's caption. */
  say(text: string): void;
  /** Tells screen readers alone, and clears the caption. */
  narrate(text: string): void;
  /** Shakes the playground, unless motion is reduced. */
  shake(): void;
  /** The same as pressing Run, such as from a coding tile. */
  run(): void;
  /** Moves the focus, and on a phone the tab, to one pane. */
  show(pane: 'task' | 'code' | 'output'): void;
  /**
   * Answers now, for a level that is won some time after its run. The playground shows the verdict
   * and offers the next level. Gives undefined if the referee could not be reached.
   */
  submit(response: Json): Promise<Verdict | undefined>;
}

/** The picture of a level. The playground calls `reset`, `play` for each command, then `settle`. */
export interface Board {
  /** Fills the top of the output pane, which sets its width and height. Removed with the level. */
  element: HTMLElement;
  /** The `world` of the prelude's `setup`. Read after `reset`, so it may hold what the learner set. */
  world(): Json;
  /** Undoes the last run at once. Also called on Stop, possibly while `play` is pending. */
  reset(): void;
  /** Shows and narrates one command, in about `ms`. At 0, shows it at once and stays silent. */
  play(command: Command, ms: number): Promise<void>;
  /** The recording has been played to its end. */
  settle(trace: Trace): void | Promise<void>;
  /**
   * The answer that a run makes, which is sent before it is played, so that stopping or reloading
   * cannot take it back. Undefined sends nothing: the board then calls `host.submit` itself.
   */
  respond(trace: Trace): Json | undefined;
  dispose?(): void;
}

/** A button beside Run, for a level that is not answered by running it. */
export interface LevelAction {
  label: string;
  /** Called with a program whose syntax is fine. A `failure` shows as an error at its line. */
  perform(source: string): Promise<{ failure?: Recording; report?: string; good?: boolean }>;
}

/** One dealt task, ready to be played. */
export interface Level {
  /** Translated paragraphs for the task pane, under the teacher's `task`. */
  brief: string[];
  objects: CodeObject[];
  /** The program that the learner starts from, unless the teacher gave a `starter`. */
  starter?: string;
  /** The editors show `starter` and cannot change it. */
  locked?: boolean;
  /** Listed as goals and ticked as the learner types. The task type must check them too. */
  requires?: string[];
  maxLines?: number;
  /**
   * Python that defines `setup(world, command, halt)` and returns the program's names as a dict.
   * `world` is plain dicts and lists. `command(object, action, argument=None, tick=None)` records a
   * command at the learner's current line; `tick` defaults to the number of earlier commands.
   * `halt()` ends the program quietly, as after a crash. Exceptions show at the learner's line.
   */
  prelude?: string;
  board?: Board;
  /** Goes in the task pane, under the goals. */
  panel?: HTMLElement;
  actions?: LevelAction[];
  /** Replaces "Solved!". */
  solvedTitle?: string;
  /** Translated sentences on an answer's verdict, such as why it failed. */
  explain(verdict: Verdict): string[];
}

/** The default export of a mode's view module. `shown` is from its task type's `show`. */
export type OpenLevel<Shown = never> = (shown: Shown, host: LevelHost) => Level | Promise<Level>;
