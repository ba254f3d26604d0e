import { encodeConfig } from '@playleaf/core/config';
import type { Json } from '@playleaf/core/json';
import type { Adventure } from '../format/adventure.ts';
import { writeAdventure } from '../format/write.ts';

export type Arrival = 'walk' | 'codes';

const quoted = (text: string): string =>
  `"${text.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;

/** The loader beside the chunk that this code was built into. */
export function loaderAddress(): string {
  return import.meta.url.replace(/(chunks\/)?[^/]*$/, 'playleaf.js');
}

/** In the form that an LMS's editor leaves alone. */
export async function embedCode(
  adventure: Adventure,
  { arrival, script, questions }: { arrival: Arrival; script: string; questions: string },
): Promise<string> {
  const file = JSON.parse(writeAdventure(adventure)) as Json;
  const config = await encodeConfig({ settings: { adventure: file, arrival } });
  const bank = questions ? ` data-questions=${quoted(questions)}` : '';
  return [
    `<script type="module" src=${quoted(script)}></script>`,
    `<div data-play="adventure"${bank} data-config="${config}"></div>`,
  ].join('\n');
}
