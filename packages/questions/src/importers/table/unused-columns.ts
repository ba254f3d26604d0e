// Names the columns that hold words which no question shows.
import { say } from '../../problems/say.ts';
import { quote, type Findings } from '../../reading/findings.ts';
import type { Roles } from './names.ts';
import type { Row } from './rows.ts';

function columnName(column: number): string {
  return (
    (column < 26 ? '' : columnName(Math.floor(column / 26) - 1)) +
    String.fromCharCode(65 + (column % 26))
  );
}

export function reportUnknownColumns(
  names: Row | undefined,
  roles: Roles,
  body: readonly Row[],
  findings: Findings,
): void {
  const hasWords = (column: number): boolean =>
    body
      .slice(0, 100)
      .some(
        ({ cells }) =>
          cells.length > 2 && /\p{L}{2}/u.test(cells[column]?.replace(/^\d+ ?sec\w*$/, '') ?? ''),
      );
  const unknown = roles.flatMap((role, column) => (!role && hasWords(column) ? column : []));
  if (unknown.length === 0) return;
  const listed = unknown
    .slice(0, 6)
    .map((column) => (names?.cells[column] ? quote(names.cells[column]) : columnName(column)));
  const message = say(unknown.length > 1 ? 'unusedColumns' : 'unusedColumn', {
    columns: listed.join(', '),
  });
  findings.warn('table/unknown-column', message, (names ?? body[0])?.line);
}
