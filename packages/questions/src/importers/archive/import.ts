// A zip file: a workbook, a Canvas export, or question files that someone zipped up.
import { ProblemError } from '@playleaf/core/problem';
import { LIMITS, megabytes, moreThan, overLimit } from '../../limits.ts';
import { say } from '../../problems/say.ts';
import { decode, evenLetters } from '../../reading/decode.ts';
import type { Findings, Importer } from '../../reading/findings.ts';
import { baseName, dataAddress, mediaType, type FindFile } from '../xml/media.ts';
import { unzip, type Archive } from './unzip.ts';

const XML = /\.(?:xml|qti|dat)$/i;
const TEXT = /\.(?:gift|txt|csv|tsv|json|xml)$/i;

const OTHER_DOCUMENTS = [
  ['word/document.xml', 'word'],
  ['ppt/presentation.xml', 'slides'],
  ['META-INF/manifest.xml', 'openDocument'],
  ['Index/Document.iwa', 'iWork'],
  ['moodle_backup.xml', 'backup'],
  ['h5p.json', 'h5p'],
] as const;

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary);
}

/** Paths in questions start with a placeholder for a folder that differs between kinds of export. */
function fileFinder({ files }: Archive): (from: string) => FindFile {
  const byName = new Map<string, string[]>();
  for (const path of files.keys()) {
    const name = baseName(path).toLowerCase();
    if (mediaType(path)) (byName.get(name) ?? byName.set(name, []).get(name)!).push(path);
  }
  const addresses = new Map<string, string | undefined>();
  return (from) => (wanted) => {
    const tail = wanted.replace(/^\$[\w-]+\$\/?|^(?:\.{0,2}\/)+/, '');
    const named = byName.get(baseName(tail).toLowerCase()) ?? [];
    const beside = from.slice(0, from.lastIndexOf('/') + 1) + tail;
    const exact = [beside, `web_resources/${tail}`, tail].find((path) => named.includes(path));
    const path =
      exact ??
      named.find((one) => one.endsWith(`/${tail}`)) ??
      (named.length === 1 ? named[0] : undefined);
    if (path === undefined) return undefined;
    if (!addresses.has(path)) addresses.set(path, dataAddress(path, toBase64(files.get(path)!)));
    return addresses.get(path);
  };
}

function startOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.subarray(0, 4000)).replaceAll('\0', '');
}

function textOf(path: string, bytes: Uint8Array, findings: Findings): string {
  findings.place = path;
  if (bytes.length > LIMITS.fileBytes)
    throw overLimit('size', moreThan(megabytes(LIMITS.fileBytes), 'megabytes'));
  return evenLetters(decode(bytes, findings));
}

async function importExport(
  archive: Archive,
  documents: [string, Uint8Array][],
  findings: Findings,
): Promise<void> {
  findings.format = 'qti';
  const [{ importQtiFiles }, { parseXml }] = await Promise.all([
    import('../qti/import.ts'),
    import('../xml/tree.ts'),
  ]);
  // All of them are held at once, so together they keep to the limit of one file.
  const tags = documents.reduce(
    (sum, [, bytes]) => bytes.reduce((count, byte) => count + +(byte === 0x3c), sum),
    0,
  );
  if (tags > 2 * LIMITS.elements)
    throw overLimit('elements', moreThan(LIMITS.elements, 'elements'));
  const finder = fileFinder(archive);
  const files = documents.map(([path, bytes]) => ({
    path,
    root: parseXml(textOf(path, bytes, findings), findings),
    find: finder(path),
  }));
  importQtiFiles(files, findings);
}

export async function importArchive(
  bytes: Uint8Array,
  findings: Findings,
  importText: Importer,
): Promise<void> {
  const archive = unzip(
    bytes,
    (path) =>
      XML.test(path) || TEXT.test(path) || path.endsWith('.rels') || mediaType(path) !== undefined,
  );
  if (archive.files.has('xl/workbook.xml')) {
    findings.format = 'xlsx';
    return (await import('../table/workbook.ts')).importWorkbook(archive.files, findings);
  }
  const other = OTHER_DOCUMENTS.find(([path]) => archive.paths.includes(path));
  if (other) throw new ProblemError('file/unsupported', say(`fileIs.${other[1]}`));
  const entries = [...archive.files].sort(([a], [b]) => (a < b ? -1 : 1));
  const starting = (root: RegExp): typeof entries =>
    entries.filter(([path, file]) => XML.test(path) && root.test(startOf(file)));
  const documents = starting(/<(?:\w+:)?questestinterop[\s>]/);
  if (documents.length > 0) return importExport(archive, documents, findings);
  if (starting(/<(?:qti-)?assessment-?item[\s>]/i).length > 0)
    throw (await import('../qti/import.ts')).newerQti();
  const isCourse = archive.paths.some((path) => path.endsWith('imsmanifest.xml'));
  const texts = isCourse
    ? []
    : entries.filter(([path]) => TEXT.test(path) && !/readme|licen[cs]e/i.test(path));
  if (texts.length === 0) {
    const message = say('noQuiz');
    throw new ProblemError('file/no-quiz', message);
  }
  for (const [path, file] of texts) {
    try {
      await importText(textOf(path, file, findings), findings);
    } catch (error) {
      findings.attempt(undefined, () => {
        throw error;
      });
    }
  }
  findings.place = undefined;
}
