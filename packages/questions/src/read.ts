import type { Json } from '@playleaf/core/json';
import { wordingOf } from '@playleaf/core/phrase';
import { ProblemError } from '@playleaf/core/problem';
import type { Bank, Format, ReadOptions, Where } from './bank.ts';
import { LIMITS, megabytes, moreThan, overLimit } from './limits.ts';
import { say } from './problems/say.ts';
import {
  checkLineCount,
  decode,
  evenLetters,
  evenSpaces,
  isZip,
  withoutFence,
} from './reading/decode.ts';
import { detectFormat } from './reading/detect.ts';
import { Findings, type Draft, type Importer } from './reading/findings.ts';
import { finish } from './reading/finish.ts';
import { checkOptions } from './reading/options.ts';

/** The bytes of a file, its text, or questions in Playleaf's JSON format. */
export type QuestionSource = Uint8Array | ArrayBuffer | Json;

const table = async (): Promise<Importer> =>
  (await import('./importers/table/import.ts')).importDelimited;

const IMPORTERS: Readonly<Record<Format, () => Promise<Importer>>> = {
  gift: async () => (await import('./importers/gift/import.ts')).importGift,
  aiken: async () => (await import('./importers/aiken/import.ts')).importAiken,
  'moodle-xml': async () => (await import('./importers/moodle/import.ts')).importMoodleXml,
  qti: async () => (await import('./importers/qti/import.ts')).importQti,
  json: async () => (await import('./importers/json.ts')).importJson,
  csv: table,
  xlsx: table,
  terms: table,
};

async function importText(given: string, findings: Findings): Promise<void> {
  const text = withoutFence(evenLetters(given));
  if (text.trim() === '') throw new ProblemError('file/empty', say('empty'), { line: 1 });
  const format = findings.options.format ?? detectFormat(text);
  findings.format = format;
  const isXml = format === 'qti' || format === 'moodle-xml';
  if (!isXml && format !== 'json') checkLineCount(text);
  const importer = await IMPORTERS[format]();
  // In XML, fixed spaces may be all that indents a piece of code.
  await importer(isXml ? text : evenSpaces(text), findings);
}

async function importSource(source: QuestionSource, findings: Findings): Promise<void> {
  const isBytes = source instanceof ArrayBuffer || ArrayBuffer.isView(source);
  if (!isBytes && typeof source !== 'string') {
    findings.format = 'json';
    return (await import('./importers/json.ts')).importJsonValue(source, findings);
  }
  const content = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (content.length > LIMITS.fileBytes) {
    throw overLimit('size', moreThan(megabytes(LIMITS.fileBytes), 'megabytes'));
  }
  if (typeof content === 'string') return importText(content, findings);
  if (!isZip(content)) return importText(decode(content, findings), findings);
  const { importArchive } = await import('./importers/archive/import.ts');
  return importArchive(content, findings, importText);
}

/**
 * Reads a question file of any supported format, which is told by its content. All HTML in the
 * result is sanitised. Bad input never rejects: the good questions are kept, and `problems` says
 * what became of the rest. Give bytes where you have them, so that the encoding can be found.
 */
export async function readQuestions(
  source: QuestionSource,
  options: ReadOptions = {},
): Promise<Bank> {
  return read(source, new Findings(options));
}

export interface PlacedBank extends Bank {
  /** Where in the file each of `questions` stood. */
  places: Where[];
  /** Questions that were understood but cannot be played, for mending. They are not sanitised. */
  refused: Draft[];
}

/** As `readQuestions`, with what an editor needs to show each problem beside its question. */
export async function readPlacedQuestions(
  source: QuestionSource,
  options: ReadOptions = {},
): Promise<PlacedBank> {
  const findings = new Findings(options);
  const bank = await read(source, findings);
  return { ...bank, places: findings.kept.map(({ where }) => where), refused: findings.refused };
}

async function read(source: QuestionSource, findings: Findings): Promise<Bank> {
  try {
    checkOptions(findings.options);
    await importSource(source, findings);
    return await finish(findings);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const { code, line, place = findings.place } = error;
    const problem = { code, ...wordingOf(error), ...(place && { place }), ...(line && { line }) };
    return {
      format: findings.format,
      questions: [],
      problems: [{ ...problem, severity: 'error' }],
    };
  }
}
