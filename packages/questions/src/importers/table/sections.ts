// Cuts a table at its headers: tables that were pasted one under another each bring their own.
import { say } from '../../problems/say.ts';
import { quote, type Findings } from '../../reading/findings.ts';
import { columnOrder, isHeader, type Header } from './header.ts';
import { roleOf, rolesOf } from './names.ts';
import type { Row } from './rows.ts';
import { holdsData } from './titles.ts';

/** The header is the first of the rows. */
export type Section = { header: Header; rows: Row[] };

const OPPOSITES = /^(?:front,back|problem,solution|question,answer)$/;

/** Whether the names could as well be the first card: opposites, or a word and its translation. */
function mayBeCard({ header: { roles }, rows: [names, ...rest] }: Section): boolean {
  const sample = rest.slice(0, 20).flatMap(({ cells }) => cells);
  if (roles.length !== 2) return false;
  if (roles[0] === roles[1])
    return (
      roles[0] !== 'language' || sample.slice(0, 2).some((cell) => roleOf(cell) === 'language')
    );
  const isLower = (cell: string): boolean => cell === cell.toLowerCase();
  return (
    OPPOSITES.test(names!.cells.join().toLowerCase()) &&
    sample.every((cell) => /^\p{L}+$/u.test(cell) && isLower(cell) === isLower(names!.cells[0]!))
  );
}

/** Below the first header, only a row of nothing but names is one. */
function laterHeader(row: Row, earlier: Row): Header | undefined {
  const isName = (cell: string): boolean =>
    earlier.cells.includes(cell) || (!/[?.]$/.test(cell) && roleOf(cell) !== undefined);
  if (row.cells.length < 3 || !row.cells.every(isName)) return undefined;
  const roles = rolesOf(row);
  // One letter alone is a key, and not the name of an option.
  const options = roles.filter((role) => role === 'option').length;
  return options !== 1 && roles.includes('prompt') && isHeader(roles, row)
    ? { at: 0, roles, order: columnOrder(row, roles) }
    : undefined;
}

/** Leaves out titles and repeats of a header, and reports any other row that it leaves out. */
export function cutSections(rows: readonly Row[], header: Header, findings: Findings): Section[] {
  const names = rows[header.at]!;
  for (const row of rows.slice(0, header.at)) {
    if (!holdsData(row, names, header.roles)) continue;
    const message = say('table.aboveHeader', { text: quote(row.cells.filter(Boolean).join(', ')) });
    findings.error('table/above-header', message, row.line);
  }
  const sections: Section[] = [{ header: { ...header, at: 0 }, rows: [names] }];
  for (const row of rows.slice(header.at + 1)) {
    const section = sections.at(-1)!;
    const { cells } = section.rows[0]!;
    if (row.cells.length === cells.length && row.cells.every((cell, at) => cell === cells[at]))
      continue;
    if (row.cells.join().toLowerCase() === cells.join().toLowerCase()) {
      const message = say('table.headerAgain', {
        text: quote(row.cells.filter(Boolean).join(', ')),
      });
      findings.warn('table/header', message, row.line);
      continue;
    }
    const next = laterHeader(row, section.rows[0]!);
    if (!next) {
      section.rows.push(row);
      continue;
    }
    findings.warn('table/header', say('table.header'), row.line);
    sections.push({ header: next, rows: [row] });
  }
  if (findings.options.header !== 'yes' && mayBeCard(sections[0]!))
    findings.warn('table/header', say('table.header'), names.line);
  return sections;
}
