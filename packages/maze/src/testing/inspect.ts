// Measures a maze from its rows alone, sharing no code with the generator.

const around = ({ x, y }) => [
  { x: x + 1, y },
  { x: x - 1, y },
  { x, y: y + 1 },
  { x, y: y - 1 },
];

export const exitsOf = (rows, tile) => around(tile).filter(({ x, y }) => rows[y]?.[x] === '.');

export const floorOf = (rows) =>
  rows.flatMap((row, y) => [...row].flatMap((tile, x) => (tile === '.' ? [{ x, y }] : [])));

export const cellsOf = (rows) => floorOf(rows).filter(({ x, y }) => x % 2 === 1 && y % 2 === 1);

export const deadEndsOf = (rows) =>
  cellsOf(rows).filter((cell) => exitsOf(rows, cell).length === 1);

/** A function from a tile to the steps there, or to undefined where it cannot be reached. */
export function stepsFrom(rows, from, isBarred = () => false) {
  const steps = new Map([[from.y * 1000 + from.x, 0]]);
  for (const [key, count] of steps) {
    for (const next of exitsOf(rows, { x: key % 1000, y: Math.floor(key / 1000) })) {
      if (!steps.has(next.y * 1000 + next.x) && !isBarred(next))
        steps.set(next.y * 1000 + next.x, count + 1);
    }
  }
  return ({ x, y }) => steps.get(y * 1000 + x);
}

export function closestPair(rows, points) {
  return Math.min(...points.flatMap((from, i) => points.slice(i + 1).map(stepsFrom(rows, from))));
}
