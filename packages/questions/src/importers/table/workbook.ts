import { ProblemError } from '@playleaf/core/problem';
import { strFromU8, strToU8, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { LIMITS, moreThan, overLimit } from '../../limits.ts';
import { say } from '../../problems/say.ts';
import { evenText } from '../../reading/decode.ts';
import type { Findings } from '../../reading/findings.ts';
import { tidyNumber } from '../../wording.ts';
import { child, children, descendants, parseXml } from '../xml/tree.ts';
import { findHeader } from './header.ts';
import { importRows } from './import.ts';
import { tidyRow, type Row } from './rows.ts';

type Files = ReadonlyMap<string, Uint8Array>;
type Sheet = { name: string; rows: Row[]; dateLine?: number };

/** Which cell styles show a number as a percentage. */
function percentStyles(files: Files, findings: Findings): boolean[] {
  const styles = child(
    parseXml(strFromU8(files.get('xl/styles.xml') ?? new Uint8Array()), findings),
    'stylesheet',
  );
  const own = descendants(styles, 'numfmt').filter(({ attributes }) =>
    /0 ?%/.test(attributes.formatcode ?? ''),
  );
  const formats = new Set(['9', '10', ...own.map(({ attributes }) => attributes.numfmtid)]);
  return children(child(styles, 'cellxfs'), 'xf').map(({ attributes }) =>
    formats.has(attributes.numfmtid),
  );
}

/** The library fills in every cell up to the farthest one, so that area must stay within bounds. */
function area(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters, digits] of xml.matchAll(
    /\sr\s{0,9}=\s{0,9}["']([^"'\d]{0,20})([^"']{0,20})/g,
  )) {
    rows = Math.max(rows, Number(digits) || 0);
    columns = Math.max(
      columns,
      [...letters!].reduce(
        (column, letter) => column * 26 + Math.abs(letter.charCodeAt(0) - 64),
        0,
      ),
    );
  }
  return rows * Math.max(1, columns);
}

/** Drops cells that hold only formatting, and writes out percentages, which are stored as fractions. */
function prepareSheet(xml: string, isPercent: readonly boolean[]): string {
  return xml
    .replace(/<c [^<>]*\/>/g, '')
    .replace(/<row [^<>]*(?:\/>|><\/row>)/g, '')
    .replace(
      /<c (r="\w+") s="(\d+)"(?: t="n")?>(?:<f[^<>]*>[^<>]*<\/f>)?<v>([^<>]+)<\/v>/g,
      (whole, address: string, style: string, value: string) =>
        isPercent[Number(style)]
          ? `<c ${address} t="str"><v>${tidyNumber(Number(value) * 100)}%</v>`
          : whole,
    );
}

function cellText(value: unknown): string {
  if (typeof value === 'number') return String(tidyNumber(value));
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (!(value instanceof Date)) return evenText(String(value ?? ''));
  const [day = '', time = ''] = (value.toJSON() ?? '').split('T');
  return day < '1900' ? time.slice(0, 5) : day;
}

async function readSheets(files: Files, findings: Findings): Promise<Sheet[]> {
  const isPercent = percentStyles(files, findings);
  let cells = 0;
  const parts = [...files]
    .filter(([path]) => /\.(?:xml|rels)$/.test(path))
    .map(([path, bytes]) => {
      const xml = strFromU8(bytes);
      if (!xml.includes('sheetData')) return [path, bytes] as const;
      const prepared = prepareSheet(xml, isPercent);
      if ((cells += area(prepared)) > LIMITS.elements)
        throw overLimit('cells', moreThan(LIMITS.elements, 'cells'));
      return [path, strToU8(prepared)] as const;
    });
  // The library takes only a zip. This one holds what was unpacked within the limits, uncompressed.
  const sheets = await readWorkbook(
    zipSync(Object.fromEntries(parts), { level: 0 }).slice().buffer,
  ).catch(() => {
    throw new ProblemError('file/damaged', say('damagedWorkbook'));
  });
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    rows: data.flatMap((row, at) => tidyRow(row.map(cellText), at + 1)),
    dateLine: data.findIndex((row) => row.some((value) => value instanceof Date)) + 1 || undefined,
  }));
}

export async function importWorkbook(files: Files, findings: Findings): Promise<void> {
  const sheets = (await readSheets(files, findings)).filter(({ rows }) => rows.length > 0);
  const hasHeaders = sheets.some(({ rows }) => findHeader(rows));
  for (const { name, rows, dateLine } of sheets) {
    findings.place = sheets.length > 1 ? name : undefined;
    const isNotes =
      hasHeaders &&
      !findHeader(rows) &&
      rows.filter(({ cells }) => cells.filter(Boolean).length > 2).length <= rows.length / 2;
    if (isNotes) {
      findings.warn('table/sheet-skipped', say('table.sheetSkipped'), rows[0]!.line);
      continue;
    }
    const before = findings.drafts.length;
    findings.attempt(undefined, () => importRows(rows, findings));
    if (dateLine && dateLine >= (findings.drafts[before]?.where.line ?? Infinity)) {
      const message = say('table.date');
      findings.warn('table/date', message, dateLine);
    }
  }
  findings.place = undefined;
}
