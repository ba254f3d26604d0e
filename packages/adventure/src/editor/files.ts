import { ProblemError } from '@playleaf/core/problem';
import type { Adventure } from '../format/adventure.ts';
import { readAdventure } from '../format/read.ts';
import { writeAdventure } from '../format/write.ts';
import { say } from '../problems/say.ts';

const MAX_FILE_BYTES = 4_000_000;
const REVOKE_AFTER_MS = 60_000;

export async function openFile(file: File): Promise<Adventure> {
  if (file.size > MAX_FILE_BYTES) {
    const message = say('tooLarge', { name: file.name });
    throw new ProblemError('adventure/too-large', message);
  }
  return readAdventure(await file.text());
}

export async function fetchAdventure(address: string): Promise<Adventure> {
  const response = await fetch(address).catch(() => undefined);
  if (response?.ok) return readAdventure(await response.text());
  const message = say('fetchFailed', { address });
  throw new ProblemError('adventure/fetch-failed', message, { place: 'adventure' });
}

export function saveFile(adventure: Adventure): void {
  const name =
    adventure.title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'adventure';
  const href = URL.createObjectURL(
    new Blob([writeAdventure(adventure)], { type: 'application/json' }),
  );
  Object.assign(document.createElement('a'), { href, download: `${name}.json` }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS);
}
