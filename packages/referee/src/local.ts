// The referee for practice: the attempt logic runs in the page, and the key is in the page too.
import type { Activity, Game } from '@playleaf/core/game';
import type { Json } from '@playleaf/core/json';
import { shelf } from '@playleaf/xapi/shelf';
import type { Actor } from '@playleaf/xapi/statement';
import { decide, type AttemptRequest, type Decision } from './attempt/decide.ts';
import type { Sitting } from './attempt/sitting.ts';
import { PRACTICE } from './attempt/terms.ts';
import { readLocalPlay, type LocalPlay } from './local-play.ts';
import type { Operation, Reply, Request, Standing, Transport } from './protocol.ts';
import { Referee } from './referee.ts';
import { uuid } from './uuid.ts';

const PROFILE_KEY = 'playleaf:profile';

export interface LocalOptions {
  /** With checked and prepared settings. */
  activity: Activity;
  loadGame: (kind: string) => Promise<Game>;
  /** Where the play is kept in localStorage. Undefined keeps nothing. */
  storageKey: string | undefined;
  activityIri: string;
  /** By default an anonymous account. */
  actor?: Actor;
  /** By default each attempt's id. */
  registration?: string;
}

/** Both ends get their own copy, as over a network, so a game behaves alike with either referee. */
const copy = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

function anonymous(activityIri: string, name: string): Actor {
  const homePage = /^https?:\/\/[^/?#]+/.exec(activityIri)?.[0] ?? 'https://playleaf.invalid';
  return { objectType: 'Agent', account: { homePage, name: `anonymous-${name}` } };
}

class LocalTransport implements Transport {
  readonly #options: LocalOptions;
  #play?: LocalPlay;
  #profile: Json = null;
  #last: Promise<unknown> = Promise.resolve();

  constructor(options: LocalOptions) {
    // A save is also made as the page goes, when even a repeated import() no longer resolves.
    const games = new Map<string, Game>();
    const loadGame = async (kind: string): Promise<Game> => {
      if (!games.has(kind)) games.set(kind, await options.loadGame(kind));
      return games.get(kind)!;
    };
    this.#options = { ...options, loadGame };
  }

  send<Op extends Operation>(request: Request<Op>): Promise<Reply<Op>> {
    const sent = copy(request) as Request;
    const reply = this.#last.then(async () => copy(await this.#reply(sent)) as Reply<Op>);
    this.#last = reply.catch(() => undefined);
    return reply;
  }

  async #reply(request: Request): Promise<Reply> {
    const isKept = this.#options.storageKey !== undefined;
    switch (request.op) {
      case 'leaderboard':
        return { value: [], statements: [] };
      case 'readProfile': {
        const stored = isKept ? (shelf.read(PROFILE_KEY) as Json | undefined) : undefined;
        return { value: stored ?? this.#profile, statements: [] };
      }
      case 'writeProfile':
        this.#profile = request.profile;
        if (isKept) shelf.write(PROFILE_KEY, request.profile);
        return { value: null, statements: [] };
      default:
        return this.#referee(request);
    }
  }

  async #referee(request: AttemptRequest): Promise<Reply> {
    const { activity, loadGame, storageKey } = this.#options;
    const play = (this.#play ??= readLocalPlay(
      storageKey === undefined ? undefined : shelf.read(storageKey),
      activity,
      await loadGame(activity.game),
    ));
    const decision = await decide(this.#sitting(play, request.child), request);
    keep(play, decision);
    const entry = play.attempts.find(({ child }) => child === request.child);
    const isSave = request.op === 'save' && entry && !entry.attempt.end;
    if (isSave) entry.saved = request.state;
    const isChanged = isSave || decision.changed.length > 0;
    if (isChanged && storageKey !== undefined) shelf.write(storageKey, play);
    if (request.op === 'open' || request.op === 'start') {
      const { attempt } = decision.value as Standing;
      if (attempt) attempt.saved = entry?.saved;
    }
    return { value: decision.value, slots: decision.slots, statements: decision.statements };
  }

  #sitting(play: LocalPlay, key: string | undefined): Sitting {
    const { activity, loadGame, activityIri, actor, registration } = this.#options;
    const [latest, ...children] = play.attempts;
    const latestChild = children.find(({ child }) => child === key);
    return {
      activity,
      latest: latest && { attempt: copy(latest.attempt), activity },
      latestChild: latestChild && copy(latestChild.attempt),
      terms: PRACTICE,
      player: { actor: actor ?? anonymous(activityIri, play.learner), activityIri, registration },
      now: new Date().toISOString(),
      loadGame,
      newId: uuid,
      // Nothing is secret here, and a fixed seed then deals the same questions too.
      secretFor: (seed) => `${seed}:practice`,
    };
  }
}

function keep(play: LocalPlay, { changed }: Decision): void {
  for (const { attempt, within } of changed) {
    const child = within?.child.key;
    const entry = play.attempts.find((kept) => kept.attempt.id === attempt.id);
    const others = within ? play.attempts.filter((kept) => kept.child !== child) : [];
    if (entry) entry.attempt = attempt;
    else play.attempts = [...others, { child, attempt }];
  }
}

export function localReferee(options: LocalOptions): Referee {
  return new Referee(new LocalTransport(options));
}
