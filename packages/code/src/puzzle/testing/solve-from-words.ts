// Writes a program from nothing but the English description of each object, as a blind learner would.
import { DIRECTIONS, OFFSETS, step, turn } from '@playleaf/core/grid';

const WAY = '(up|down|left|right)';
const key = ({ x, y }) => `${x},${y}`;
const legsOf = (words) =>
  [...words.matchAll(new RegExp(`(\\d+) ${WAY}`, 'g'))].map(([, count, way]) => [
    way,
    Number(count),
  ]);
const tileOf = (words) =>
  legsOf(words).reduce((at, [way, count]) => step(at, way, count), { x: 0, y: 0 });

function slide(words, goal) {
  const reach = {
    up: 0,
    down: 0,
    left: 0,
    right: 0,
    ...Object.fromEntries(legsOf(/track reaches ([^.]+)/.exec(words)[1])),
  };
  const barred = new Set(
    /these tiles: ([^.]+)/
      .exec(words)?.[1]
      .split(';')
      .map((tile) => key(tileOf(tile))),
  );
  const kerbs = [...words.matchAll(/kerb parts (.+?) from ([^.]+)/g)].map(([, a, b]) => [
    key(tileOf(a)),
    key(tileOf(b)),
  ]);
  const routes = [{ at: { x: 0, y: 0 }, ways: [] }];
  for (const { at, ways } of routes) {
    if (key(at) === key(goal)) return ways;
    for (const way of DIRECTIONS) {
      const to = step(at, way);
      const fits =
        to.x >= -reach.left && to.x <= reach.right && to.y >= -reach.up && to.y <= reach.down;
      if (
        !fits ||
        barred.has(key(to)) ||
        kerbs.some((kerb) => kerb.includes(key(at)) && kerb.includes(key(to)))
      )
        continue;
      barred.add(key(to));
      routes.push({ at: to, ways: [...ways, way] });
    }
  }
  throw new Error(`No route in: ${words}`);
}

function linesFor(words) {
  const [name] = words.split(' ');
  const find = (pattern) => new RegExp(pattern).exec(words)?.[1];
  const place = find('(?:path at|for it at|is at) ([^.]+)');
  const facing = find(`(?:faces|Its arms point) ${WAY}`);
  if (words.includes('is a lever')) return [];
  if (/is a (closed )?door/.test(words)) return [`${name}.open()`];
  if (words.includes('to and fro')) {
    return [
      `while ${name}.is_moving:`,
      `    if ${name}.position == ${/\d+/.exec(place)}:`,
      `        ${name}.stop()`,
    ];
  }
  if (words.includes('slides')) {
    const goal = words.includes('two tiles ahead')
      ? step(tileOf(place), facing, -2)
      : tileOf(place);
    return slide(words, goal).map((way) => `${name}.move_${way}()`);
  }
  const clear = find(`past the sides ${WAY}`);
  const wanted = place
    ? legsOf(place)[0][0]
    : clear
      ? turn(clear, 2)
      : find(`needs arms that point ${WAY}`);
  const side = find('only rotates (left|right)') ?? 'right';
  const turns = [0, 1, 2, 3].find((count) => turn(facing, count * OFFSETS[side].x) === wanted);
  return Array(turns).fill(`${name}.rotate("${side}")`);
}

export function solveFromWords(descriptions: string[]): string {
  return descriptions.flatMap((words) => linesFor(words.replaceAll('`', '').trim())).join('\n');
}
