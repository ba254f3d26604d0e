import { ProblemError } from '@playleaf/core/problem';
import type { Adventure } from '../format/adventure.ts';
import { readAdventure } from '../format/read.ts';
import { writeAdventure } from '../format/write.ts';

const MAX_FILE_BYTES = 4_000_000;
const REVOKE_AFTER_MS = 60_000;

export async function openFile(file: File): Promise<Adventure> {
  if (file.size > MAX_FILE_BYTES) {
    const message = `${file.name} is too large to be an adventure. Choose a file that this editor saved.`;
    throw new ProblemError('adventure/too-large', message);
  }
  return readAdventure(await file.text());
}

export async function fetchAdventure(address: string): Promise<Adventure> {
  const response = await fetch(address).catch(() => undefined);
  if (response?.ok) return readAdventure(await response.text());
  const message = `"adventure" names the file ${address}, but it could not be fetched. Check the address, and that its server lets other sites read it (CORS).`;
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
