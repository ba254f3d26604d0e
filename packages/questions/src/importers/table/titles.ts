// Tells the title rows above a header from rows that hold a question or a card.
import { isHeading } from '../instructions.ts';
import type { Role, Roles } from './names.ts';
import type { Row } from './rows.ts';

/** "Class:" with its value in the next cell, or "Class: 7b". */
const LABEL =
  /^\S+(?: \S+)?:$|^(?:name|date|class|teacher|title|subject|course|author|datum|klasse|fach|nombre|fecha|curso): /i;

/** "Mr Smith", "Year 7" or a date. */
const PARTICULAR =
  /^(?:(?:Mrs?|Ms|Miss|Dr|Herr|Frau|Sra?)\.? \p{Lu}|(?:[Cc]lass|[Gg]rade|[Yy]ear|[Pp]eriod|Klasse) \d|\d{1,4}[./-]\d\d?[./-]\d{2,4}$)/u;

const isProse = ({ source }: Row): boolean => /^[^\t,;]+[,;] /.test(source ?? '');

export function holdsData(row: Row, names: Row, roles: Roles): boolean {
  const filled = row.cells.filter(Boolean);
  const width = names.cells.filter(Boolean).length;
  if (filled.length < 2) return false;
  if (filled.length > 2 && filled.length >= width - 1 && row.width === names.width)
    return filled.filter((cell) => LABEL.test(cell)).length < 2;
  if (LABEL.test(filled[0]!)) return false;
  if (filled.some((cell) => /[?？]$/.test(cell))) return !isProse(row) || isProse(names);
  if (filled.length < 4 && filled.some((cell) => isHeading(cell) || PARTICULAR.test(cell)))
    return false;
  // A sentence is cut at its commas like any other line.
  if (isProse(row) && !isProse(names) && row.cells.length !== names.cells.length) return false;
  const fills = (...wanted: Role[]): boolean =>
    roles.some((role, column) => role && wanted.includes(role) && row.cells[column]);
  return filled.length >= width - 1 || (fills('prompt', 'term') && fills('key', 'definition'));
}
