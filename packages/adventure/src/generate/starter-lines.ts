import type { Random } from '@playleaf/core/random';
import { newOption, type Building, type Option, type Place } from '../format/adventure.ts';
import { floorName } from '../rules/floor-name.ts';
import type { DraftWords } from './draft-words.ts';
import type { Scene } from './wiring.ts';

type Line = 'start' | 'dialog' | 'merge' | 'quiz' | 'choice' | 'risk' | 'win' | 'lose';

export interface LineContext {
  building: Building;
  t: DraftWords;
  random: Random;
  prize: string;
  /** Whether quizzes are left without options, so that they ask from the teacher's bank. */
  fromBank: boolean;
}

/** A question about the building itself, which is what a hunt is there to teach. */
function buildingQuiz(here: Place, { building, t, random }: LineContext): [string, Option[]] {
  const named = building.places.filter(({ name }) => name.trim());
  const rooms = named.filter(({ look }) => look !== 'stairs' && look !== 'corridor');
  const floors = [...new Set(named.map(({ floor }) => floor))];
  const optionsOf = (right: string, others: string[]): Option[] => {
    const wrong = random.shuffle([...new Set(others)].filter((text) => text !== right)).slice(0, 2);
    const options = [{ text: right, correct: true }, ...wrong.map((text) => ({ text }))];
    return random.shuffle(options).map(newOption);
  };
  const others = rooms.filter((one) => one !== here);
  const near = others.filter(({ floor }) => floor === here.floor);
  const far = others.filter(({ floor }) => floor !== here.floor);
  if (near.length > 0 && far.length > 0 && random.chance(0.5)) {
    const elsewhere = far.filter(({ name }) => !near.some((one) => one.name === name));
    const names = elsewhere.map(({ name }) => name);
    if (names.length > 0) return [t('askNeighbour'), optionsOf(random.pick(near).name, names)];
  }
  if (floors.length > 1 && others.length > 0) {
    const { name, floor } = random.pick(others);
    const names = floors.map((one) => floorName(one, t));
    return [t('askFloor', { place: name }), optionsOf(floorName(floor, t), names)];
  }
  const names = [...named.map(({ name }) => name), t('somewhereElse')];
  return [t('askHere'), optionsOf(here.name || t('rightHere'), names)];
}

function choiceOptions({ event, next }: Scene, t: DraftWords): Option[] {
  return event.options.map((option, index) => {
    if (option.text) return option;
    const { event: target, place, label } = next[index]!;
    const values = { person: target.person, place: place.name };
    return { ...option, text: t(label === 'lose' ? 'optionRisk' : 'optionGo', values) };
  });
}

/** Gives each drafted event words that fit its part in the story, so that a draft plays at once. */
export function writeLines(scenes: readonly Scene[], context: LineContext): void {
  const { building, t, random, prize } = context;
  const turns = new Map<Line, number>();
  const line = (kind: Line): string => {
    turns.set(kind, ((turns.get(kind) ?? random.int(0, 2)) + 1) % 3);
    return t(`${kind}${turns.get(kind) as 0 | 1 | 2}`, { prize });
  };
  const about = (key: 'brought' | 'handOver', things: readonly string[]): string[] => {
    const items = things.filter((thing) => building.items.some(({ name }) => name === thing));
    return items.length > 0 ? [t(key, { items: items.join(t('and')) })] : [];
  };
  for (const { event, isKept } of scenes) if (!isKept) event.person ||= t('stranger');

  for (const scene of scenes) {
    const { event, label, place, next } = scene;
    if (event.kind === 'choice' && !event.ending) event.options = choiceOptions(scene, t);
    if (scene.isKept) continue;
    const brought = event.needs.length === 1 ? about('brought', event.needs[0]!) : [];
    const part = label === 'choice' && next.some((one) => one.label === 'lose') ? 'risk' : label;
    const sentences = [...brought, line(part as Line)];
    if (label === 'quiz' && !context.fromBank) {
      const [question, options] = buildingQuiz(place, context);
      sentences.push(question);
      event.options = options;
    } else if (event.kind === 'dialog') {
      sentences.push(...about('handOver', event.gives));
      const isLater = (one: Scene): boolean => next.some((other) => other.next.includes(one));
      for (const one of next.filter((other) => !isLater(other))) {
        sentences.push(t('goOn', { person: one.event.person, place: one.place.name }));
      }
    }
    event.text = sentences.join(' ');
  }
}
