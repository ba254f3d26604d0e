/** One line of the benchmark's table. */
export interface Row {
  measure: string;
  result: string;
  /** The peer or baseline, measured in the same run. */
  baseline?: string;
  target?: string;
  /** Whether the target is met. Absent where there is no target. */
  met?: boolean;
}

export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))]!;
}

/** The median time of `work` in milliseconds, after a warm-up of a fifth as many runs. */
export function medianMs(runs: number, work: (run: number) => unknown): number {
  for (let run = 0; run < runs / 5; run++) work(runs + run);
  const times = Array.from({ length: runs }, (_, run) => {
    const start = performance.now();
    work(run);
    return performance.now() - start;
  });
  return percentile(times, 0.5);
}

export function ms(value: number): string {
  return `${Number(value.toPrecision(3))} ms`;
}
