// Sending statements to a record store, from a browser or from the server.

/** A store's reply. Status 0 stands for no reply at all. */
export interface StoreReply {
  status: number;
  text: string;
  retryAfter?: string | null;
}

export interface Settled<Item> {
  stored: Item[];
  /** Statements that the store will never take. */
  refused: { item: Item; reason: string }[];
  /** The reply that stopped the work. What is not listed above should be tried again later. */
  halted?: StoreReply;
}

const CONFLICT = 409;
/** These can be the fault of one statement. Any other failure is the store's or the network's. */
const BATCH_REFUSALS = new Set([400, CONFLICT, 413, 422]);

export function describeReply({ status, text }: StoreReply): string {
  const words = text.replace(/\s+/g, ' ').trim().slice(0, 300);
  return status === 0 ? `No reply: ${words}` : `HTTP ${status}${words && `: ${words}`}`;
}

/** A batch is all or nothing, so a refused one is halved until the bad statements stand alone. */
export async function sendInBatches<Item>(
  items: Item[],
  post: (batch: Item[]) => Promise<StoreReply>,
): Promise<Settled<Item>> {
  const settled: Settled<Item> = { stored: [], refused: [] };
  const batches = items.length > 0 ? [items] : [];
  for (let batch = batches.pop(); batch; batch = batches.pop()) {
    const reply = await post(batch);
    const isAlone = batch.length === 1;
    // Ids are ours and random, so a conflict means that an earlier send arrived.
    const isStored =
      (reply.status >= 200 && reply.status < 300) || (isAlone && reply.status === CONFLICT);
    const half = Math.ceil(batch.length / 2);
    if (isStored) settled.stored.push(...batch);
    else if (!BATCH_REFUSALS.has(reply.status)) return { ...settled, halted: reply };
    else if (isAlone) settled.refused.push({ item: batch[0]!, reason: describeReply(reply) });
    else batches.push(batch.slice(half), batch.slice(0, half));
  }
  return settled;
}
