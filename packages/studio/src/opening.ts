// Turns pasted embed code, or a file that the library exported, into the work in hand.
import { isJsonObject, type Json } from '@playleaf/core/json';
import { ProblemError } from '@playleaf/core/problem';
import { readPlacedQuestions } from '@playleaf/questions/read';
import type { Embed } from '@playleaf/shell/embed/code';
import { parseEmbedCode } from '@playleaf/shell/embed/parse';
import { EMPTY_SHEET, withReading } from './bank/sheet.ts';
import { BLANK_DRAFT, draftOf, type Draft } from './draft.ts';
import type { Workbench } from './workbench.ts';

async function draftOfEmbed({
  game,
  settings = {},
  questions,
  addresses = {},
}: Embed): Promise<Draft> {
  const sheet =
    questions === undefined
      ? EMPTY_SHEET
      : withReading(EMPTY_SHEET, await readPlacedQuestions(questions));
  return {
    ...BLANK_DRAFT,
    step: 'settings',
    game,
    settings: { [game]: settings },
    sheet,
    addresses,
  };
}

/** Asks first where that would lose questions which were never saved. */
export async function replaceWork(bench: Workbench, draft: Draft): Promise<void> {
  const { t } = bench;
  if (bench.draft.sheet.items.length === 0) return bench.open(draft);
  bench.ask({ message: t('replaceDraft'), action: t('replace'), proceed: () => bench.open(draft) });
}

export async function openEmbedCode(bench: Workbench, code: string): Promise<void> {
  const found = await parseEmbedCode(code);
  if ('game' in found) return replaceWork(bench, await draftOfEmbed(found));
  if (!bench.host) throw new ProblemError('studio/needs-launch', bench.t('needsLaunch'));
  const activity = await bench.host.library.activity(found.activity);
  return replaceWork(bench, draftOf(activity, activity.inThisCourse ? 'edit' : 'copy'));
}

/** The server checks every field. Anything that is not an exported activity is read as questions. */
export async function importFile(bench: Workbench, file: File): Promise<void> {
  const found = (await new Response(file).json().catch(() => undefined)) as Json | undefined;
  if (isJsonObject(found) && typeof found.game === 'string') {
    await bench.host!.library.saveActivity({ ...found, game: found.game });
    bench.said = bench.t('imported', { name: file.name });
    return;
  }
  const sheet = withReading(EMPTY_SHEET, await readPlacedQuestions(await file.arrayBuffer()));
  bench.change({ bank: { title: nameOfFile(file.name), sheet } });
}

/** `cell_biology.xlsx` becomes "Cell biology". */
export function nameOfFile(file: string): string {
  const words = file
    .replace(/\.\w+$/, '')
    .replace(/[_-]+/g, ' ')
    .trim()
    .slice(0, 100);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
