// What a solution's text says about its objects, before it is run.
import type { Expression } from '../../python-syntax/tree.ts';
import type { Position, Takes } from '../rules/level.ts';
import { kindOfAction } from '../rules/vocabulary.ts';
import type { Solution } from './parse.ts';

const FAMILIES = ['block', 'statue', 'door', 'lever', 'plate'] as const;
export type Family = (typeof FAMILIES)[number];

/** The last family word in a name decides, so that `door_lever` is a lever. */
export function familyOf(name: string): Family | undefined {
  if (name.length > 24 || name.startsWith('__')) return undefined;
  const words = name.toLowerCase().match(/block|statue|door|lever|plate/g);
  return FAMILIES.find((family) => family === words?.at(-1));
}

const OPPOSITES: readonly (readonly Position[])[] = [
  ['left', 'right'],
  ['up', 'down'],
  ['off', 'on'],
  ['closed', 'open'],
  [false, true],
  [0, 1],
  [1, 2],
];

export class Wishes {
  /** Every name in the solution, so that the generator's own names avoid them. */
  readonly names = new Set<string>();
  readonly #kinds = new Map<string, Set<Takes>>();
  readonly #values = new Map<string, Set<Position>>();
  readonly #partners = new Map<string, string>();
  readonly #variables = new Map<string, Expression>();
  readonly #parameters = new Set<string>();

  constructor({ statements, expressions }: Solution) {
    for (const statement of statements) {
      if (statement.kind === 'def')
        for (const name of statement.parameters) this.#parameters.add(name);
      if (statement.kind === 'for') this.#variables.set(statement.variable, statement.iterable);
      if (statement.kind !== 'assign' || statement.operator) continue;
      if (statement.target.kind === 'name')
        this.#variables.set(statement.target.name, statement.value);
    }
    for (const node of expressions) {
      if (node.kind === 'name') this.names.add(node.name);
      if (node.kind === 'comparison') {
        this.#noteComparison(node.left, node.right);
        this.#noteComparison(node.right, node.left);
      }
      const kind = node.kind === 'attribute' && kindOfAction(node.name);
      if (!kind) continue;
      for (const name of [...this.#objectsOf(node.object), '']) {
        this.#kinds.set(name, (this.#kinds.get(name) ?? new Set<Takes>()).add(kind));
      }
    }
  }

  isVariable(name: string): boolean {
    return this.#variables.has(name) || this.#parameters.has(name);
  }

  /** The kinds of command that an object may be given. Passed to a function, it may get any. */
  kindsOf(name: string): Takes[] {
    return [...(this.#kinds.get(name) ?? this.#kinds.get('') ?? [])];
  }

  /** The values with which an object's position is compared. */
  valuesOf(name: string): Position[] {
    return [...(this.#values.get(name) ?? [])];
  }

  /** The object with whose position this one's is compared, such as a block's plate. */
  partnerOf(name: string): string | undefined {
    return this.#partners.get(name);
  }

  /** The positions that the solution asks about, and their opposite, so that there is a choice. */
  leverPositions(name: string): Position[] {
    const partner = this.partnerOf(name);
    const wanted = [
      ...new Set([...this.valuesOf(name), ...(partner ? this.valuesOf(partner) : [])]),
    ];
    const pair = OPPOSITES.find((both) => wanted.every((value) => both.includes(value)));
    if (pair) return [...pair];
    return wanted.length > 1 ? wanted : [typeof wanted[0] === 'number' ? 0 : 'off', ...wanted];
  }

  /** What an expression may stand for, looking through variables and lists. */
  #meanings(node: Expression, depth = 0): Expression[] {
    const variable = node.kind === 'name' ? this.#variables.get(node.name) : undefined;
    const inner = variable ? [variable] : 'items' in node ? node.items.slice(0, 8) : undefined;
    return inner && depth < 4 ? inner.flatMap((part) => this.#meanings(part, depth + 1)) : [node];
  }

  #objectsOf(node: Expression): string[] {
    return this.#meanings(node).flatMap((one) => (one.kind === 'name' ? [one.name] : []));
  }

  #positionsIn(node: Expression): string[] {
    return this.#meanings(node).flatMap((one) =>
      one.kind === 'attribute' && one.name === 'position' ? this.#objectsOf(one.object) : [],
    );
  }

  #noteComparison(subject: Expression, other: Expression): void {
    for (const name of new Set(this.#positionsIn(subject))) {
      const values = this.#values.get(name) ?? new Set();
      for (const meaning of this.#meanings(other))
        if ('value' in meaning) values.add(meaning.value);
      this.#values.set(name, values);
      const [partner] = this.#positionsIn(other);
      if (partner) this.#partners.set(name, partner);
    }
  }
}
