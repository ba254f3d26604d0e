import type { Ending, SlotProgress } from '@playleaf/core/game';
import type { Happening } from '@playleaf/core/happening';
import type { Json, JsonObject } from '@playleaf/core/json';
import type {
  DealtTask,
  LeaderboardLine,
  Operation,
  Operations,
  Request,
  Standing,
  Transport,
  Verdict,
} from './protocol.ts';
import { uuid } from './uuid.ts';

/** A game's only way to questions, marks, storage and records. */
export class Referee {
  /** Hears each statement that this referee's requests wrote. */
  onStatement?: (statement: JsonObject) => void;
  /** Hears when requests start to wait for the server, and when they get through again. */
  onConnection?: (isConnected: boolean) => void;

  readonly #transport: Transport;
  readonly #child?: string;
  #standing?: Standing;
  #slots: readonly SlotProgress[] = [];

  constructor(transport: Transport, child?: string) {
    this.#transport = transport;
    this.#child = child;
  }

  /** As of the last `open`, `start` or `finish`. */
  get standing(): Standing {
    if (!this.#standing) throw new Error('Call open() before reading the standing.');
    return this.#standing;
  }

  /** Always current. A resumed game trusts this over its own save, which may be a little older. */
  get slots(): readonly SlotProgress[] {
    return this.#slots;
  }

  async open(): Promise<Standing> {
    return this.#keep(await this.#send('open', {}));
  }

  async start(): Promise<Standing> {
    return this.#keep(await this.#send('start', {}));
  }

  async deal<Shown>(slot: number): Promise<DealtTask<Shown>> {
    return (await this.#send('deal', { slot })) as DealtTask<Shown>;
  }

  async answer<Detail = Json>(
    slot: number,
    response: unknown,
    seconds?: number,
  ): Promise<Verdict<Detail>> {
    const number = (this.#slots[slot]?.answers ?? 0) + 1;
    return (await this.#send('answer', { slot, number, response, seconds })) as Verdict<Detail>;
  }

  async save(state: Json): Promise<void> {
    await this.#send('save', { state });
  }

  async report(...happenings: Happening[]): Promise<void> {
    await this.#send('report', { happenings: happenings.map((one) => ({ ...one, uuid: uuid() })) });
  }

  consult(query: Json): Promise<Json> {
    return this.#send('consult', { query });
  }

  async finish(ending: Ending): Promise<Standing> {
    return this.#keep(await this.#send('finish', { ending }));
  }

  readProfile(): Promise<Json> {
    return this.#send('readProfile', {});
  }

  async writeProfile(profile: Json): Promise<void> {
    await this.#send('writeProfile', { profile });
  }

  leaderboard(): Promise<LeaderboardLine[]> {
    return this.#send('leaderboard', {});
  }

  /** The referee of one game inside this course. */
  child(key: string): Referee {
    return new Referee(this.#transport, key);
  }

  #keep(standing: Standing): Standing {
    this.#standing = standing;
    this.#slots = standing.attempt?.slots ?? [];
    return standing;
  }

  async #send<Op extends Operation>(
    op: Op,
    fields: Operations[Op]['send'],
  ): Promise<Operations[Op]['value']> {
    const request = { ...fields, op, attempt: this.#standing?.attempt?.id, child: this.#child };
    const reply = await this.#transport.send(request as Request<Op>);
    if (reply.slots) this.#slots = reply.slots;
    for (const statement of reply.statements) this.onStatement?.(statement);
    return reply.value;
  }
}
