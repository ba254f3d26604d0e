// A second opinion on stories. It shares no code with the rules or the checker, and takes no short cut:
// it tries every open event in every order, straight from the JSON.

interface Story {
  places: { id: string; connections?: string[] }[];
  events: {
    id: string;
    kind: string;
    place: string;
    needs?: string[][];
    gives?: string[];
    options?: { gives?: string[] }[];
    ending?: string;
  }[];
}

export type Play = { event: string; option?: number }[];

export function solve({ events }: Story) {
  const happened = new Set<string>();
  const seen = new Set<string>();
  const result = {
    win: undefined as Play | undefined,
    lose: undefined as Play | undefined,
    stuck: 0,
  };

  /** `picks` has a character for each event: a dot until it happens, then its option. */
  function search(picks: string, bag: string[], play: Play) {
    if (seen.has(picks)) return;
    seen.add(picks);
    let moves = 0;
    events.forEach((event, index) => {
      const ways = event.needs?.length ? event.needs : [[]];
      if (picks[index] !== '.' || !ways.some((way) => way.every((x) => bag.includes(x)))) return;
      moves++;
      happened.add(event.id);
      const isChoice = event.kind === 'choice' && Boolean(event.options?.length);
      (isChoice ? event.options! : [{ gives: [] }]).forEach((option, number) => {
        const longer = [...play, { event: event.id, ...(isChoice && { option: number }) }];
        if (event.ending === 'win') result.win ??= longer;
        else if (event.ending === 'lose') result.lose ??= longer;
        else {
          const next = picks.slice(0, index) + number + picks.slice(index + 1);
          search(next, bag.concat(event.gives ?? [], option.gives ?? []), longer);
        }
      });
    });
    if (moves === 0) result.stuck++;
  }

  search('.'.repeat(events.length), [], []);
  return { ...result, neverHappen: events.map(({ id }) => id).filter((id) => !happened.has(id)) };
}

/** The pairs of events in which the first gives something that the second needs. */
export function links({ events }: Story) {
  return events.flatMap((from) => {
    const given = [from, ...(from.options ?? [])].flatMap((giver) => giver.gives ?? []);
    const takers = events.filter((to) => to.needs?.flat().some((x) => given.includes(x)));
    return takers.map((to) => ({ from, to }));
  });
}

export function hasLoop(story: Story) {
  let left = links(story);
  for (let size = -1; size !== left.length;) {
    size = left.length;
    left = left.filter(({ from }) => left.some(({ to }) => to === from));
  }
  return left.length > 0;
}

export function doorsBetween({ places }: Story, from: string, to: string) {
  let reached = [from];
  for (let doors = 0; doors <= places.length; doors++) {
    if (reached.includes(to)) return doors;
    const joined = places.flatMap(({ id, connections = [] }) => [
      ...(reached.includes(id) ? connections : []),
      ...(connections.some((other) => reached.includes(other)) ? [id] : []),
    ]);
    reached = [...new Set([...reached, ...joined])];
  }
  return Infinity;
}
