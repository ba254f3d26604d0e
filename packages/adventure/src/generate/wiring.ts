import type { Random } from '@playleaf/core/random';
import {
  canGive,
  freshName,
  newEvent,
  newOption,
  type Building,
  type Place,
  type StoryEvent,
} from '../format/adventure.ts';
import type { Casting } from './casting.ts';
import { edgesInto, edgesOutOf, inStoryOrder, type GraphEdge, type NodeLabel } from './graph.ts';
import type { StartGraph } from './start-graph.ts';

/** An event with its place in the story. Drafted ones have no words yet. */
export interface Scene {
  event: StoryEvent;
  label: NodeLabel;
  place: Place;
  isKept: boolean;
  /** What comes straight after. For a choice, one for each option. */
  next: Scene[];
}

/** Leaves a name room for a number within the format's limit. */
const MAX_STEM = 100;

const union = (...lists: (readonly string[])[]): string[] => [...new Set(lists.flat())];

function blankEvent(id: string, label: NodeLabel, place: Place, person = ''): StoryEvent {
  const kind = label === 'quiz' || label === 'choice' ? label : 'dialog';
  const ending = label === 'win' || label === 'lose' ? { ending: label } : {};
  return newEvent({ id, kind, place: place.id, person, ...ending });
}

/** Names and items that both steps of the wiring draw on. */
interface Props {
  casting: Casting;
  random: Random;
  /** A name that no event, token or item has yet. */
  newName(wanted: string): string;
  itemsIn(things: readonly string[]): string[];
}

/** Gives each node an event, in story order. A kept event loses its tokens, as it is joined up anew. */
function setScenes(
  { graph, kept }: StartGraph,
  places: readonly Place[],
  { casting, newName, itemsIn }: Props,
): Map<number, Scene> {
  const scenes = new Map<number, Scene>();
  for (const { id, label } of inStoryOrder(graph)) {
    const before = edgesInto(graph, id).map(({ from }) => scenes.get(from)!);
    const near = before.flatMap((scene) => [scene, ...scene.next]);
    const busy = {
      places: near.map(({ place }) => place),
      people: near.map(({ event }) => event.person),
    };
    const own = kept.get(id);
    const place =
      places.find((one) => one.id === own?.place) ??
      (before[0] ? casting.place(before[0].place, busy.places) : places[0]!);
    const event = own
      ? {
          ...own,
          place: place.id,
          gives: itemsIn(own.gives),
          options: own.options.map((option) => ({ ...option, gives: itemsIn(option.gives) })),
        }
      : blankEvent(newName(place.id), label, place, casting.person(place, busy.people));
    const scene: Scene = { event, label, place, isKept: Boolean(own), next: [] };
    for (const earlier of before) earlier.next.push(scene);
    scenes.set(id, scene);
  }
  return scenes;
}

/** Makes each edge a thing that one event gives and the next needs. */
function joinScenes(
  { graph, kept }: StartGraph,
  scenes: Map<number, Scene>,
  { casting, random, newName, itemsIn }: Props,
): void {
  /** What each edge's target needs of it, and all that a player who came that way is sure to hold. */
  const along = new Map<GraphEdge, { needs: string[]; held: string[] }>();
  for (const [id, scene] of scenes) {
    const { event, label, isKept } = scene;
    const ways = edgesInto(graph, id).map((edge) => along.get(edge)!);
    const anyWay = label === 'merge' || label === 'win' || ways.length === 0;
    const needs = ways.map((way) => way.needs);
    event.needs = anyWay ? needs : [union(...needs)];
    const held = union(...ways.map((way) => way.held)).filter(
      (thing) => !anyWay || ways.every((way) => way.held.includes(thing)),
    );

    // A kept event's words may speak of its items, so it goes on giving and needing them.
    const unclaimed = event.gives.filter(
      (item) => ![...kept].some(([other, later]) => other > id && later.needs[0]?.includes(item)),
    );
    const edges = isKept ? edgesOutOf(graph, id) : random.shuffle(edgesOutOf(graph, id));
    scene.next = edges.map(({ to }) => scenes.get(to)!);
    let token: string | undefined;
    for (const [index, edge] of edges.entries()) {
      const option = edge.label === 'option' ? (event.options[index] ??= newOption()) : undefined;
      const item = edge.label === 'item' && !isKept ? casting.item(scene.place) : undefined;
      const thing = option
        ? newName(`${event.id} option ${index + 1}`)
        : (item ?? (token ??= newName(`after ${event.id}`)));
      const wanted = itemsIn(kept.get(edge.to)?.needs[0] ?? []);
      const missing = wanted.filter((one) => !held.includes(one) && !event.gives.includes(one));
      const giver = option ?? event;
      giver.gives = union(giver.gives, [thing], missing);
      along.set(edge, {
        needs: union([thing], unclaimed, option?.gives ?? [], wanted),
        held: union(held, event.gives, giver.gives),
      });
    }
  }
}

/** Turns a graph into events: each node gets a place and a person, and each edge a thing to hand on. */
export function wire(
  start: StartGraph,
  { places, items }: Building,
  casting: Casting,
  random: Random,
): Scene[] {
  const kept = [...start.kept.values()];
  casting.reserve(kept.flatMap((event) => [...canGive(event), ...event.needs.flat()]));
  const names = [...kept.map(({ id }) => id), ...items.map(({ name }) => name)];
  const props: Props = {
    casting,
    random,
    newName(wanted) {
      names.push(freshName(wanted.slice(0, MAX_STEM), names));
      return names.at(-1)!;
    },
    itemsIn: (things) => things.filter((thing) => items.some(({ name }) => name === thing)),
  };
  const scenes = setScenes(start, places, props);
  joinScenes(start, scenes, props);
  return [...scenes.values()];
}
