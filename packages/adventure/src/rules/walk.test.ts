import { Random } from '@playleaf/core/random';
import { describe, expect, it } from 'vitest';
import { newPlace } from '../format/adventure.ts';
import { generateAdventure } from '../generate/adventure.ts';
import { seeds } from '../testing/stories.ts';
import { drawPlan, spotsOf } from './plan.ts';
import { lookAhead, move, routeTo, startOf } from './walk.ts';

const school = drawPlan(generateAdventure({ seed: 1 }).places);
const corridorEnd = { floor: 0, x: 1, y: 1, facing: 'right' } as const;

function jumbledBuilding(random: Random) {
  return Array.from({ length: random.int(1, 14) }, (_, index) =>
    newPlace({
      id: `p${index}`,
      floor: random.int(0, 2),
      connections: Array.from(
        { length: random.int(1, 4) },
        () => `p${random.int(0, Math.max(0, index - 1))}`,
      ),
      ...(random.chance(0.5) && {
        x: random.int(0, 4),
        y: random.int(0, 4),
        width: 1,
        height: random.int(1, 2),
      }),
    }),
  );
}

describe('walking', () => {
  it('tells the doors along a corridor by side and steps', () => {
    const seen = lookAhead(school, corridorEnd).map(({ doorway, side, steps }) => [
      doorway.to.id,
      side,
      steps,
    ]);
    expect(seen).toEqual([
      ['entrance', 'right', 0],
      ['stairs-0', 'behind', 0],
      ['office', 'left', 1],
      ['canteen', 'right', 2],
      ['gym', 'left', 3],
    ]);
  });

  it('turns the player to the side that they step to, and stops at walls', () => {
    expect(move(school, corridorEnd, 'ahead')).toEqual({
      side: 'ahead',
      position: { ...corridorEnd, x: 2 },
    });
    expect(move(school, corridorEnd, 'right')?.position).toEqual({
      floor: 0,
      x: 1,
      y: 2,
      facing: 'down',
    });
    expect(move(school, corridorEnd, 'left')).toBeUndefined();
  });

  it('routes up the stairs', () => {
    const doors = routeTo(school, startOf(school), 'library')!.flatMap(
      ({ through }) => through ?? [],
    );
    expect(doors.map(({ kind, to }) => `${kind} ${to.id}`)).toEqual([
      'door corridor-0',
      'door stairs-0',
      'up stairs-1',
      'door corridor-1',
      'door library',
    ]);
  });

  it('lays out any building with no overlap, a doorway for each connection, and no other', () => {
    for (const seed of seeds(200)) {
      const places = jumbledBuilding(new Random(seed));
      const plan = drawPlan(places);
      const joined = places
        .flatMap(({ id, connections }) =>
          connections.filter((to) => to !== id).map((to) => [id, to]),
        )
        .flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]);
      expect(plan.doorways.map(({ from, to }) => `${from.id} ${to.id}`).sort(), seed).toEqual(
        [...new Set(joined)].sort(),
      );
      for (const room of plan.rooms) {
        expect(
          spotsOf(room).every((spot) => plan.roomAt(spot) === room),
          seed,
        ).toBe(true);
        expect(routeTo(plan, startOf(plan), room.place.id), seed).toBeDefined();
      }
    }
  });
});
