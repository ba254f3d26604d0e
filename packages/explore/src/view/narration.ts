import { DIRECTIONS, isFloor, step, type Direction, type Point } from '@playleaf/core/grid';
import { directionWord, routeInWords } from '@playleaf/shell/hud/wayfinding';
import type { ShellText } from '@playleaf/shell/messages/catalogue';
import type { Room } from '../generate/level.ts';
import { DOORWAYS, ROOM_SIZE } from '../generate/rooms/piece.ts';
import type { ExploreText } from '../messages/catalogue.ts';
import { findEscape, findTarget, isThreatened } from '../rules/attacks.ts';
import { triesLeft } from '../rules/energy.ts';
import type { Expedition } from '../rules/expedition.ts';
import { SIGHT } from '../rules/fog.ts';
import type { Occurrence } from '../rules/state.ts';
import type { Thing } from '../rules/world.ts';

const repeated = (direction: Direction, count: number): Direction[] =>
  Array.from({ length: count }, () => direction);

/** The game in words, from the same state as the picture. */
export class Narration {
  #room?: Room;
  #told = new Set<Thing>();

  constructor(
    private readonly expedition: Expedition,
    private readonly t: ExploreText,
    private readonly shellText: ShellText,
    private readonly locale: string,
  ) {}

  /** For the start of a map, or of a resumed play. */
  opening(): string {
    const { world, state } = this.expedition;
    const { terrain, time, start } = world.level;
    this.#room = this.#roomHere();
    this.#told = new Set(this.expedition.inView);
    return sentences(
      state.hero === start && this.t(terrain === 'caves' ? 'beginCaves' : 'beginRooms'),
      time === 'night' && this.t('night'),
      this.surroundings(),
    );
  }

  /** All that a look at the screen would tell. */
  surroundings(): string {
    const { t, shellText, expedition } = this;
    const { state, world } = expedition;
    return sentences(
      this.fight(),
      ...state.robots.map((robot) =>
        t('thingAt', { thing: t(robot.type), way: this.#bearing(robot) }),
      ),
      this.#describeRoom(this.#roomHere()),
      this.#openWays(),
      ...expedition.inView.map((thing) => this.#describeThing(thing)),
      this.goal(),
      `${t('disks', { found: expedition.found, total: world.disks.length })}.`,
      `${shellText('hearts', { count: state.hearts, total: world.hearts })}.`,
      t('energy', { energy: state.energy }),
      `${t('tries', { count: triesLeft(state) })}.`,
    );
  }

  goal(): string {
    const { t, shellText, expedition } = this;
    const path = expedition.wayToGoal();
    if (path.length === 0) return t('arrived');
    const thing = t(expedition.hasAllDisks ? 'gate' : 'nearestDisk');
    const steps = shellText('steps', { count: path.length });
    return `${t('goal', { thing, steps, way: routeInWords(shellText, path, 2) })}.`.replace(
      '….',
      '…',
    );
  }

  /** What to do about the robots: how to dodge, or that one can be switched off. */
  fight(): string {
    const { t, shellText } = this;
    const { world, state } = this.expedition;
    if (isThreatened(state.robots, state.hero)) {
      const escape = findEscape(world, state);
      return escape ? t('danger', { way: routeInWords(shellText, escape) }) : t('trapped');
    }
    const target = findTarget(world, state);
    return sentences(
      state.robots.some(({ attack }) => attack) && t('safe'),
      target && t('inRange', { robot: t(target.type), count: target.charge }),
    );
  }

  news(occurred: readonly Occurrence[]): string {
    return sentences(...new Set(occurred.map((occurrence) => this.#tell(occurrence))));
  }

  /** What has come into view since this was last asked. */
  sights(): string {
    const room = this.#roomHere();
    const sighted = this.expedition.inView.filter((thing) => !this.#told.has(thing));
    const isNewRoom = room !== this.#room;
    this.#room = room;
    for (const thing of sighted) this.#told.add(thing);
    return sentences(
      isNewRoom && this.#describeRoom(room),
      ...sighted.map((thing) => this.#describeThing(thing)),
    );
  }

  #tell(occurrence: Occurrence): string {
    const { t, shellText } = this;
    const { state, world } = this.expedition;
    const gain =
      'energy' in occurrence && occurrence.energy > 0 && t('gained', { energy: occurrence.energy });
    switch (occurrence.type) {
      case 'bumped':
        return sentences(t('blocked'), this.#openWays());
      case 'no-target':
        return t('noTarget');
      case 'chest':
        return sentences(
          t('opened', { thing: t(occurrence.loot) }),
          gain,
          occurrence.healed && t('healed'),
        );
      case 'noticed':
        return t('noticed', {
          robot: t(occurrence.robot.type),
          way: this.#bearing(occurrence.robot),
        });
      case 'switched-off':
        return sentences(t('switchedOff', { robot: t(occurrence.robot.type) }), gain);
      case 'struck': {
        const hearts = shellText('hearts', { count: state.hearts, total: world.hearts });
        if (!occurrence.hit) return sentences(t('dodged'), gain);
        // A hero who was hit and has every heart has been rescued, which is told apart.
        return state.hearts < world.hearts ? t('hit', { hearts }) : '';
      }
      default:
        return '';
    }
  }

  #describeThing(thing: Thing): string {
    const name = this.t(thing.kind === 'chest' ? thing.loot : 'disk');
    return this.t('thingAt', { thing: name, way: this.#bearing(thing) });
  }

  /** Where something lies, in steps down and across. */
  #bearing({ x, y }: Point): string {
    const { hero } = this.expedition.state;
    return routeInWords(this.shellText, [
      ...repeated(y < hero.y ? 'up' : 'down', Math.abs(y - hero.y)),
      ...repeated(x < hero.x ? 'left' : 'right', Math.abs(x - hero.x)),
    ]);
  }

  #openWays(): string {
    const { world, state } = this.expedition;
    const ways = DIRECTIONS.flatMap((direction) =>
      repeated(
        direction,
        world.ray(state.hero, step(state.hero, direction), SIGHT[world.level.time]).length,
      ),
    );
    return this.t('open', { way: routeInWords(this.shellText, ways, DIRECTIONS.length) });
  }

  #roomHere(): Room | undefined {
    const { level } = this.expedition.world;
    const { x, y } = this.expedition.state.hero;
    const isHere = (room: Room): boolean =>
      room.x === x - (x % ROOM_SIZE) && room.y === y - (y % ROOM_SIZE);
    if (level.terrain !== 'rooms') return undefined;
    return level.rooms.find(isHere) ?? level.caps.find(isHere);
  }

  #describeRoom(room: Room | undefined): string {
    if (!room) return '';
    if (room.shape === 'cap') return this.t('deadEnd');
    const { rows } = this.expedition.world.level;
    const doors = DIRECTIONS.filter((side) => {
      const [{ x, y }] = DOORWAYS[side];
      return isFloor(rows, step({ x: room.x + x, y: room.y + y }, side));
    });
    const words = doors.map((side) => directionWord(this.shellText, side));
    return this.t('room', { directions: new Intl.ListFormat(this.locale).format(words) });
  }
}

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
