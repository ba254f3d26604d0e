// Writes a solution for a teacher who names concepts and gives no code.
import { DIRECTIONS, turn } from '@playleaf/core/grid';
import { ProblemError } from '@playleaf/core/problem';
import type { Random } from '@playleaf/core/random';
import { say } from '../../problems/say.ts';
import { wordsOf } from '../../settings.ts';
import { CONCEPTS, type Concept } from '../settings.ts';

const EFFORT = { easy: 0, medium: 1, hard: 2 } as const;
export type Difficulty = keyof typeof EFFORT;

export function readConcepts(setting: string): Concept[] {
  const words = wordsOf(setting).map((word) => (word === 'variable' ? 'variables' : word));
  const unknown = words.find((word) => !CONCEPTS.some((concept) => concept === word));
  if (unknown !== undefined) {
    const message = say('concepts', { known: CONCEPTS.join(', '), given: unknown.slice(0, 40) });
    throw new ProblemError('settings/bad-value', message, { place: 'concepts' });
  }
  return words.length > 0 ? CONCEPTS.filter((concept) => words.includes(concept)) : ['sequence'];
}

function indented(header: string, body: readonly string[]): string[] {
  return [header, ...body.map((line) => `    ${line}`)];
}

/** Each method writes one paragraph of a solution, with objects of its own. */
class Writer {
  readonly #random: Random;
  readonly #effort: number;
  readonly #counts = new Map<string, number>();

  constructor(random: Random, effort: number) {
    this.#random = random;
    this.#effort = effort;
  }

  slide(): string[] {
    const object = this.#name(this.#random.pick(['block', 'block', 'statue']));
    const [first, second] = this.#corner();
    const length = this.#random.int(2, 3) + (this.#effort === 2 ? 1 : 0);
    // Two directions at right angles never lead back to a tile.
    const ways = Array.from({ length }, () => this.#random.pick([first, second]));
    return ways.map((way) => `${object}.move_${way}()`);
  }

  spin(): string[] {
    const object = this.#name(this.#random.pick(['block', 'statue']));
    const line = `${object}.rotate("${this.#random.pick(['left', 'right'])}")`;
    return Array.from({ length: this.#random.int(1, 2) }, () => line);
  }

  open(): string[] {
    return [`${this.#name('door')}.open()`];
  }

  /** With `named`, the number of rounds is a variable. */
  repeat(named: boolean): string[] {
    const block = this.#name('block');
    const [first, second] = this.#corner();
    const body = [`${block}.move_${first}()`];
    if (this.#effort === 1) body.push(`${this.#name('block')}.move_${second}()`);
    if (this.#effort === 2) body.push(`${block}.move_${second}()`);
    const rounds = this.#random.int(3, this.#effort === 0 ? 5 : 4);
    const loop = indented(`for i in range(${named ? 'steps' : rounds}):`, body);
    return named ? [`steps = ${rounds}`, ...loop] : loop;
  }

  turnBy(): string[] {
    const objects = [this.#name('statue'), ...(this.#effort > 0 ? [this.#name('block')] : [])];
    const side = this.#random.pick(['left', 'right']);
    return [`side = "${side}"`, ...objects.map((object) => `${object}.rotate(side)`)];
  }

  /** Stops a moving block, with an `if` inside the loop or with the loop alone. */
  watch(withIf: boolean): string[] {
    const block = this.#name('block');
    const goal = this.#random.chance(0.5)
      ? `${this.#name('plate')}.position`
      : this.#random.int(2, 4);
    if (withIf) {
      const test = indented(`if ${block}.position == ${goal}:`, [`${block}.stop()`]);
      return indented(`while ${block}.is_moving:`, test);
    }
    const move = `${block}.move_${this.#random.pick(DIRECTIONS)}()`;
    return indented(`while ${block}.position != ${goal}:`, [move]);
  }

  /** Runs a paragraph only at one position of a lever. Locked code may go astray at the other. */
  ask(body: readonly string[], astray: boolean): string[] {
    const side = this.#random.pick(['left', 'right']);
    const header = `if ${this.#name('lever')}.position ${astray ? this.#random.pick(['==', '!=']) : '=='} "${side}":`;
    if (!astray) return indented(header, body);
    const [first, second] = this.#random.shuffle([body, this.open()]);
    return [...indented(header, first!), ...indented('else:', second!)];
  }

  #corner(): [string, string] {
    const first = this.#random.pick(DIRECTIONS);
    return [first, turn(first, this.#random.pick([1, -1]))];
  }

  #name(family: string): string {
    this.#counts.set(family, (this.#counts.get(family) ?? 0) + 1);
    return `${family}${this.#counts.get(family)}`;
  }
}

export function synthesise(
  concepts: readonly Concept[],
  difficulty: Difficulty,
  locked: boolean,
  random: Random,
): string {
  const effort = EFFORT[difficulty];
  const writer = new Writer(random, effort);
  const has = (concept: Concept): boolean => concepts.includes(concept);
  const paragraphs: string[][] = [];
  if (has('for')) paragraphs.push(writer.repeat(has('variables')));
  else if (has('variables')) paragraphs.push(writer.turnBy());
  if (has('while')) paragraphs.push(writer.watch(has('if')));
  else if (has('if') && !locked) paragraphs.push(writer.ask(writer.open(), false));
  if (has('sequence') && paragraphs.length < Math.max(2, effort + 1))
    paragraphs.push(writer.slide());
  while (paragraphs.length <= effort) {
    paragraphs.push(paragraphs.length % 2 === 1 ? writer.spin() : writer.slide());
  }
  const lines = paragraphs.flatMap((paragraph, index) =>
    locked && index <= effort ? writer.ask(paragraph, effort > 0 && index === 0) : paragraph,
  );
  return `${lines.join('\n')}\n`;
}
