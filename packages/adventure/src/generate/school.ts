import { newPlace, type Building, type CastMember, type Look } from '../format/adventure.ts';
import { floorName } from '../rules/floor-name.ts';
import type { DraftWords } from './draft-words.ts';

/** Each floor has stairs, a corridor, and these rooms along it: two on one side, two on the other. */
const FLOORS = [
  { entrance: 'hall', canteen: 'kitchen', office: 'office', gym: 'gym' },
  { library: 'library', maths: 'classroom', staff: 'office', languages: 'classroom' },
  { lab: 'lab', computers: 'computers', workshop: 'workshop', history: 'classroom' },
  { music: 'music', art: 'art', drama: 'hall', garden: 'garden' },
] as const satisfies Record<string, Look>[];

type KeysOf<T> = T extends unknown ? keyof T : never;
type RoomId = KeysOf<(typeof FLOORS)[number]>;
type Table = Record<string, Partial<Record<RoomId, number>>>;

const CORNERS = [
  { x: 1, y: 2 },
  { x: 3, y: 2 },
  { x: 1, y: 0 },
  { x: 3, y: 0 },
];

const PEOPLE = {
  caretaker: { entrance: 6, workshop: 5, garden: 2, gym: 1 },
  head: { office: 5, staff: 4, entrance: 2, drama: 1 },
  secretary: { office: 8, entrance: 2, staff: 1 },
  cook: { canteen: 9, garden: 2 },
  coach: { gym: 9, staff: 1, canteen: 1 },
  librarian: { library: 9, history: 2, languages: 1 },
  mathematician: { maths: 9, computers: 2, staff: 2 },
  linguist: { languages: 9, library: 1, staff: 2 },
  scientist: { lab: 9, garden: 2 },
  technician: { computers: 8, workshop: 4, lab: 2 },
  historian: { history: 9, library: 2 },
  musician: { music: 9, drama: 2 },
  painter: { art: 9, workshop: 1 },
  actor: { drama: 8, languages: 2, canteen: 1 },
  gardener: { garden: 9 },
} satisfies Table;

const ITEMS = {
  key: { entrance: 6, office: 5, workshop: 3, staff: 2 },
  letter: { office: 6, staff: 4, history: 2, languages: 3 },
  spoon: { canteen: 8, art: 1 },
  biscuits: { canteen: 5, staff: 5 },
  whistle: { gym: 8, music: 1 },
  rope: { gym: 5, drama: 2, garden: 2 },
  book: { library: 8, languages: 5, history: 3 },
  map: { history: 7, library: 4, entrance: 3 },
  dice: { maths: 8, computers: 1 },
  magnet: { lab: 8, workshop: 3, maths: 2 },
  battery: { computers: 8, lab: 3, workshop: 4 },
  fork: { music: 8, lab: 2 },
  clay: { art: 8, garden: 1 },
  mask: { drama: 8, art: 3 },
  mint: { garden: 8, canteen: 2 },
} satisfies Table;

/** A sample four-floor school, with a table of who and what is likely where. */
export function sampleSchool(t: DraftWords): Building {
  const places = FLOORS.flatMap((looks, floor) => {
    const [corridor, stairs] = [`corridor-${floor}`, `stairs-${floor}`];
    const values = { floor: floorName(floor, t) };
    const rooms = (Object.entries(looks) as [RoomId, Look][]).map(([id, look], index) => ({
      id,
      name: t(`place.${id}`),
      description: t(`about.${id}`),
      look,
      ...CORNERS[index],
      width: 2,
      connections: [corridor],
    }));
    return [
      ...rooms,
      {
        id: corridor,
        name: t('corridor', values),
        look: 'corridor' as const,
        x: 1,
        y: 1,
        width: 4,
      },
      {
        id: stairs,
        name: t('stairs', values),
        look: 'stairs' as const,
        x: 0,
        y: 1,
        connections: floor > 0 ? [corridor, `stairs-${floor - 1}`] : [corridor],
      },
    ].map((place) => newPlace({ ...place, floor }));
  });
  const cast = <T extends Table>(table: T, name: (key: keyof T) => string): CastMember[] =>
    Object.entries(table).map(([key, likelihood]) => ({
      name: name(key),
      description: '',
      likelihood: { ...likelihood },
    }));
  return {
    places,
    people: cast(PEOPLE, (key) => t(`person.${key}`)),
    items: cast(ITEMS, (key) => t(`item.${key}`)),
  };
}
