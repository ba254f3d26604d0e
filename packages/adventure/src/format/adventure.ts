// An adventure as the code sees it: every list and text is present, though it may be empty.

export const FORMAT_VERSION = 1;

export const EVENT_KINDS = ['dialog', 'quiz', 'choice'] as const;
export type EventKind = (typeof EVENT_KINDS)[number];

export const LOOKS = [
  'room',
  'corridor',
  'stairs',
  'hall',
  'classroom',
  'library',
  'lab',
  'music',
  'art',
  'computers',
  'gym',
  'kitchen',
  'office',
  'workshop',
  'garden',
] as const;
export type Look = (typeof LOOKS)[number];

/** The built-in sounds. Any other value of an event's `sound` is the address of an audio file. */
export const SOUNDS = ['door', 'person', 'pickup', 'coin', 'unlock', 'bump', 'hit'] as const;

export const LIMITS = {
  // Entries in a list
  places: 120,
  events: 200,
  options: 8,
  cast: 200,
  things: 50,
  // Characters
  name: 120,
  text: 2000,
  code: 20,
  // Numbers
  lowestFloor: -9,
  highestFloor: 99,
  across: 40,
  size: 20,
  likelihood: 9,
} as const;

export type Place = {
  id: string;
  name: string;
  floor: number;
  look: Look;
  /** What one hears, smells and feels there. */
  description: string;
  /** Ids of places. A connection works both ways, whichever end names it. */
  connections: string[];
  /** Where it lies on its floor's plan, in steps. Without these it is laid out by its connections. */
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  /** The code on its door card. */
  code?: string;
};

/** A person or an item, with how likely the assistant is to put it in each place, by place id. */
export type CastMember = { name: string; description: string; likelihood: Record<string, number> };

export type Option = {
  text: string;
  /** What the person says once it is picked. */
  reply: string;
  /** In a choice. */
  gives: string[];
  /** In a quiz. */
  correct?: boolean;
};

export type StoryEvent = {
  id: string;
  kind: EventKind;
  place: string;
  person: string;
  text: string;
  /** Alternatives. The event is open when all the things of any one are held, or there is none. */
  needs: string[][];
  gives: string[];
  /** A quiz without options asks a question from the teacher's bank. */
  options: Option[];
  sound?: string;
  ending?: 'win' | 'lose';
};

/** A thing is an item if `items` lists its name. Any other thing is a token, which players never see. */
export type Adventure = {
  version: typeof FORMAT_VERSION;
  title: string;
  /** Play starts in the first. */
  places: Place[];
  people: CastMember[];
  items: CastMember[];
  events: StoryEvent[];
};

export type Building = Pick<Adventure, 'places' | 'people' | 'items'>;

export function newPlace(fields: Partial<Place> & Pick<Place, 'id'>): Place {
  return { name: '', floor: 0, look: 'room', description: '', connections: [], ...fields };
}

export function newOption(fields: Partial<Option> = {}): Option {
  return { text: '', reply: '', gives: [], ...fields };
}

export function newEvent(fields: Partial<StoryEvent> & Pick<StoryEvent, 'id'>): StoryEvent {
  const blank = { place: '', person: '', text: '', needs: [], gives: [], options: [] };
  return { kind: 'dialog', ...blank, ...fields };
}

export function likelihoodAt(member: CastMember, place: string): number {
  return Object.hasOwn(member.likelihood, place) ? member.likelihood[place]! : 0;
}

/** Everything that an event can give, whichever option is picked. */
export function canGive(event: StoryEvent): string[] {
  const byOption = event.kind === 'choice' ? event.options.flatMap(({ gives }) => gives) : [];
  return [...new Set([...event.gives, ...byOption])];
}

/** `wanted`, or `wanted-2` and so on if that is taken. */
export function freshName(wanted: string, taken: Iterable<string>, joiner = '-'): string {
  const used = new Set(taken);
  let name = wanted;
  for (let number = 2; used.has(name); number++) name = `${wanted}${joiner}${number}`;
  return name;
}
