/** A new seed that is short enough to read out to a class. */
export function freshSeed(): string {
  return String(100_000 + (crypto.getRandomValues(new Uint32Array(1))[0]! % 900_000));
}
