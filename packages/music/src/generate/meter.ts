/** The strong beat inside a bar, after the downbeat, by the length of the bar. */
const SECOND_ACCENT: Readonly<Record<number, number>> = { 4: 2, 5: 3, 7: 4 };

/** Columns to a bar. Where none of these lengths divides the matrix, its last bar is short. */
export function barLength(steps: number): number {
  return [4, 3, 5, 7].find((length) => steps % length === 0) ?? 4;
}

export function isDownbeat(steps: number, step: number): boolean {
  return step % barLength(steps) === 0;
}

export function isStrong(steps: number, step: number): boolean {
  const length = barLength(steps);
  return step % length === 0 || step % length === SECOND_ACCENT[length];
}

export function columns(steps: number): number[] {
  return Array.from({ length: steps }, (_, step) => step);
}

export function strongBeats(steps: number): number[] {
  return columns(steps).filter((step) => isStrong(steps, step));
}
