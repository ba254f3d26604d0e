/** Disjoint sets of numbers, counted from 0. */
export class Groups {
  readonly #parents: Int32Array;
  size = 0;

  /** `room` holds a number for each member to come. */
  constructor(room: Int32Array) {
    this.#parents = room;
  }

  add(): number {
    return (this.#parents[this.size] = this.size++);
  }

  /** The smallest member of this member's group. */
  find(member: number): number {
    const parents = this.#parents;
    while (parents[member] !== member) {
      parents[member] = parents[parents[member]!]!;
      member = parents[member]!;
    }
    return member;
  }

  /** False if the two were together already. */
  join(a: number, b: number): boolean {
    const first = this.find(a);
    const second = this.find(b);
    this.#parents[Math.max(first, second)] = Math.min(first, second);
    return first !== second;
  }
}
