// The game in words, from the same state as the picture.
import {
  DIRECTIONS,
  isFloor,
  samePoint,
  step,
  turn as turned,
  type Direction,
  type Point,
} from '@playleaf/core/grid';
import { routeInWords } from '@playleaf/shell/hud/wayfinding';
import type { ShellText } from '@playleaf/shell/messages/catalogue';
import type { Maze } from '../generate/maze.ts';
import type { MazeText } from '../messages/catalogue.ts';
import { compassPath, pathTo, type Destination } from '../rules/places.ts';
import { isExitOpen, levelOf, tally } from '../rules/progress.ts';
import type { Turn } from '../rules/rules.ts';
import { hasSeen, isInPlaza, roomAt, tileIndex } from '../rules/sight.ts';
import type { MazeEvent, MazeState } from '../rules/state.ts';

const waysFrom = (maze: Maze, tile: Point): Direction[] =>
  DIRECTIONS.filter((way) => isFloor(maze.rows, step(tile, way)));

export class Narration {
  constructor(
    private readonly maze: Maze,
    private readonly t: MazeText,
    private readonly shell: ShellText,
  ) {}

  nameOf(state: MazeState, to: Exclude<Destination, { type: 'tile' }>): string {
    if (to.type === 'trigger') return this.t(this.maze.items[to.slot]!.kind);
    if (to.type === 'exit') return this.t(isExitOpen(this.maze, state) ? 'exit' : 'lockedExit');
    return this.t(to.type === 'room' ? to.kind : to.type);
  }

  /** Where the player is and what lies down each way. */
  here(turn: Turn): string {
    const { maze } = this;
    const { at } = turn.state;
    const ways = waysFrom(maze, at);
    const place = roomAt(maze, at)?.kind ?? (isInPlaza(maze, at) ? 'centre' : this.#shapeOf(at));
    return [
      ...(place ? [`${this.t(place)}.`] : []),
      ...ways.map((way) => this.#ahead(turn, way)),
    ].join(' ');
  }

  /** After one step. Along a straight corridor, only what lies ahead. */
  afterStep(turn: Turn): string {
    const { at, facing } = turn.state;
    const ways = waysFrom(this.maze, at);
    if (ways.length !== 2) return this.here(turn);
    return this.#ahead(
      turn,
      ways.find((way) => way !== turned(facing, 2))!,
    );
  }

  objectives(
    state: MazeState,
  ): { kind: 'key' | 'treasure' | 'enemy'; text: string; done: boolean }[] {
    return (
      [
        ['key', 'keysGoal'],
        ['treasure', 'treasureGoal'],
        ['enemy', 'enemyGoal'],
      ] as const
    ).flatMap(([kind, goal]) => {
      const { won, waiting, total } = tally(this.maze, state, kind);
      return total > 0 ? [{ kind, text: this.t(goal, { won, total }), done: waiting === 0 }] : [];
    });
  }

  status(state: MazeState): string {
    const lines = this.objectives(state).map(({ text }) => text);
    if (state.maxHearts > 0)
      lines.push(this.shell('hearts', { count: state.hearts, total: state.maxHearts }));
    lines.push(this.t('coins', { count: state.coins }));
    return `${lines.join(', ')}. ${this.compass(state)}`;
  }

  compass(state: MazeState): string {
    const path = state.skills.compass > 0 ? compassPath(this.maze, state) : [];
    return path.length > 0
      ? this.t('compassSays', { route: routeInWords(this.shell, path, 1) })
      : '';
  }

  /** A sentence for each thing that came into view and is not underfoot. */
  sightings(state: MazeState, events: readonly MazeEvent[]): string[] {
    return events.flatMap((event) => {
      const to =
        event.type === 'sighted'
          ? ({ type: 'trigger', slot: event.slot } as const)
          : event.type === 'exit-sighted'
            ? ({ type: 'exit' } as const)
            : undefined;
      const path = to && pathTo(this.maze, state, to);
      return to && path
        ? [
            this.t('sighted', {
              thing: this.nameOf(state, to),
              route: routeInWords(this.shell, path),
            }),
          ]
        : [];
    });
  }

  /** What an answer brought, for the question's dialog. */
  consequences(before: MazeState, { state, events }: Turn): string {
    const { t, maze } = this;
    const sentences = events.flatMap((event) => {
      switch (event.type) {
        case 'won': {
          const { slot, byMercy, coins, experience } = event;
          return [
            t(byMercy ? 'mercy' : `won-${maze.items[slot]!.kind}`),
            ...(coins > 0 ? [t('reward', { coins, experience })] : []),
          ];
        }
        case 'missed':
          return events.some(({ type }) => type === 'lost')
            ? []
            : [t(`missed-${maze.items[event.slot]!.kind}`)];
        case 'level-up':
          return [
            t(state.hearts > before.hearts ? 'levelUpHeart' : 'levelUp', { level: levelOf(state) }),
          ];
        case 'hurt':
          return [t('hurt')];
        case 'lost':
          return [t('outOfHearts')];
        default:
          return [];
      }
    });
    return sentences.join(' ');
  }

  #shapeOf(tile: Point): 'deadEnd' | 'junction' | 'corner' | undefined {
    const ways = waysFrom(this.maze, tile);
    if (ways.length !== 2) return ways.length === 1 ? 'deadEnd' : 'junction';
    return ways[0] === turned(ways[1]!, 2) ? undefined : 'corner';
  }

  #landmark({ state, lit }: Turn, tile: Point): string | undefined {
    const { maze, t } = this;
    if (!hasSeen(maze, state, tile)) return t('darkness');
    const slot = state.triggers.findIndex(
      (one) => one.status === 'waiting' && samePoint(one, tile),
    );
    const isVisible =
      slot >= 0 && (maze.items[slot]!.kind !== 'enemy' || lit.has(tileIndex(maze, tile)));
    if (isVisible) return this.nameOf(state, { type: 'trigger', slot });
    if (samePoint(tile, maze.exit)) return this.nameOf(state, { type: 'exit' });
    if (maze.coins.some((coin, index) => samePoint(coin, tile) && !state.picked.includes(index)))
      return t('coin');
    if (isInPlaza(maze, tile)) return isInPlaza(maze, state.at) ? undefined : t('centre');
    const shape = this.#shapeOf(tile);
    return shape && t(shape);
  }

  #ahead(turn: Turn, way: Direction): string {
    const path = [way];
    let tile = step(turn.state.at, way);
    while (!this.#landmark(turn, tile) && isFloor(this.maze.rows, step(tile, way))) {
      tile = step(tile, way);
      path.push(way);
    }
    const route = routeInWords(this.shell, path);
    const thing = this.#landmark(turn, tile);
    return thing ? this.t('ahead', { route, thing }) : `${route}: ${this.t('wall')}`;
  }
}
