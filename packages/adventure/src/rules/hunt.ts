import { DIRECTIONS } from '@playleaf/core/grid';
import * as v from 'valibot';
import type { CastMember, Place, StoryEvent } from '../format/adventure.ts';
import type { PlayContent } from './content.ts';
import { drawPlan, type Plan, type Position } from './plan.ts';
import { openEvents, replay, stepLog, type Progress, type Step } from './story.ts';
import { entranceOf, startOf } from './walk.ts';

/** All that is saved of a play. */
export type HuntState = {
  version: 1;
  steps: Step[];
  position: Position;
  visited: string[];
  /** On site, the code that proved arrival at `position`. */
  code?: string;
};

const savedState = v.object({
  version: v.literal(1),
  steps: stepLog,
  position: v.object({
    floor: v.number(),
    x: v.number(),
    y: v.number(),
    facing: v.picklist(DIRECTIONS),
  }),
  visited: v.array(v.string()),
  code: v.optional(v.string()),
});

/** A moment of one play. It never changes: each action gives the next. */
export class Hunt {
  readonly progress: Progress;

  private constructor(
    readonly content: PlayContent,
    readonly plan: Plan,
    readonly state: HuntState,
  ) {
    this.progress = replay(content.adventure.events, content.opening, state.steps)!;
  }

  /** Carries on from a save that fits this adventure, or else starts at `firstPlace` or the entrance. */
  static open(content: PlayContent, saved: unknown, firstPlace?: string): Hunt {
    const { adventure, opening } = content;
    const plan = drawPlan(adventure.places);
    const fits =
      v.is(savedState, saved) &&
      plan.roomAt(saved.position) &&
      replay(adventure.events, opening, saved.steps);
    if (fits) return new Hunt(content, plan, saved);
    const first = adventure.places.find(({ id }) => id === firstPlace);
    const position = first ? entranceOf(plan, first.id) : startOf(plan);
    return new Hunt(content, plan, { version: 1, steps: [], position, visited: [] });
  }

  get place(): Place {
    return this.plan.roomAt(this.state.position)!.place;
  }

  get open(): StoryEvent[] {
    return openEvents(this.content.adventure.events, this.progress);
  }

  get items(): CastMember[] {
    return this.content.adventure.items.filter(({ name }) => this.progress.held.includes(name));
  }

  placeOf(event: StoryEvent): Place | undefined {
    return this.content.adventure.places.find(({ id }) => id === event.place);
  }

  standingAt(position: Position, code?: string): Hunt {
    const visited = [...new Set([...this.state.visited, this.plan.roomAt(position)!.place.id])];
    return new Hunt(this.content, this.plan, { ...this.state, position, visited, code });
  }

  after(event: StoryEvent, option?: number): Hunt {
    const steps = [...this.state.steps, { event: event.id, option, code: this.state.code }];
    return new Hunt(this.content, this.plan, { ...this.state, steps });
  }
}
