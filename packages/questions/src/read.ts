import type { Json } from '@playleaf/core/json';
import { ProblemError } from '@playleaf/core/problem';
import type { Bank, Format, ReadOptions } from './bank.ts';
import { LIMITS, megabytes, overLimit } from './limits.ts';
import { checkLineCount, decode, evenText, isZip } from './reading/decode.ts';
import { detectFormat } from './reading/detect.ts';
import { Findings, type Importer } from './reading/findings.ts';
import { finish } from './reading/finish.ts';
import { checkOptions } from './reading/options.ts';

/** The bytes of a file, its text, or questions in Playleaf's JSON format. */
export type QuestionSource = Uint8Array | ArrayBuffer | Json;

const IMPORTERS: Readonly<Partial<Record<Format, () => Promise<Importer>>>> = {
  gift: async () => (await import('./importers/gift/import.ts')).importGift,
  json: async () => (await import('./importers/json.ts')).importJson,
};

async function importText(given: string, findings: Findings): Promise<void> {
  const text = evenText(given);
  if (text.trim() === '') throw new ProblemError('file/empty', 'The file is empty.', { line: 1 });
  const format = findings.options.format ?? detectFormat(text);
  findings.format = format;
  if (!['json', 'qti', 'moodle-xml'].includes(format)) checkLineCount(text);
  const importer = await (IMPORTERS[format] ?? IMPORTERS.gift!)();
  await importer(text, findings);
}

async function importSource(source: QuestionSource, findings: Findings): Promise<void> {
  const isBytes = source instanceof ArrayBuffer || ArrayBuffer.isView(source);
  if (!isBytes && typeof source !== 'string') {
    findings.format = 'json';
    return (await import('./importers/json.ts')).importJsonValue(source, findings);
  }
  const content = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (content.length > LIMITS.fileBytes) {
    throw overLimit('size', `more than ${megabytes(LIMITS.fileBytes)}`);
  }
  if (typeof content === 'string') return importText(content, findings);
  if (!isZip(content)) return importText(decode(content, findings), findings);
  throw new ProblemError('file/unsupported', 'Unpack the zip file first.');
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
  const findings = new Findings(options);
  try {
    checkOptions(options);
    await importSource(source, findings);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const { code, message, line, place = findings.place } = error;
    const problem = { code, message, ...(place && { place }), ...(line && { line }) };
    return {
      format: findings.format,
      questions: [],
      problems: [{ ...problem, severity: 'error' }],
    };
  }
  return finish(findings);
}
