const MOST_STEPS = 200;

/** Values to undo and redo. */
export class History<T> {
  #past: T[] = [];
  #future: T[] = [];
  #run?: string;

  constructor(public present: T) {}

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Changes in a row that name the same `run`, such as typing in one field, are undone together. */
  push(value: T, run?: string): void {
    if (run === undefined || run !== this.#run) {
      this.#past = [...this.#past, this.present].slice(-MOST_STEPS);
    }
    this.#future = [];
    this.#run = run;
    this.present = value;
  }

  undo(): void {
    this.#shift(this.#past, this.#future);
  }

  redo(): void {
    this.#shift(this.#future, this.#past);
  }

  #shift(from: T[], to: T[]): void {
    if (from.length === 0) return;
    to.push(this.present);
    this.present = from.pop()!;
    this.#run = undefined;
  }
}
