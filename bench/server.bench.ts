// The built server on SQLite, driven over loopback from this process. Run `npm run build` first.
import type { Row } from './measure.ts';
import { measureAnswers } from './server/answers.ts';
import { measureStore } from './server/store.ts';

export async function measure(): Promise<Row[]> {
  return [...(await measureAnswers()), ...(await measureStore())];
}
