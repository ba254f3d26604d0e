// The words of a "type" column, from Quizizz, Canvas converters and teachers' own sheets.
const KINDS = Object.entries({
  multiple:
    /^(?:mr|ma|ms|msq|checkbox(?:es)?|multiple|multi(?:ple)? ?(?:response|answers?|select)|select all.*)$/,
  choice:
    /^(?:mc|mcq|sc|quiz|choice|single|radio|multichoice|(?:multiple|single) ?(?:choice|answer))$/,
  truefalse: /^(?:tf|t f|true ?(?:or )?false|boolean)$/,
  short: /^(?:sa|fib|fitb|text|typing|typed?(?: answer)?|short(?: ?answer)?|fill ?in.*)$/,
  numeric: /^(?:num|number|numeric(?:al)?)$/,
  unplayable:
    /^(?:essay|es|open(?: ?ended)?|poll|survey|draw|word ?cloud|slide|paragraph|long answer|file upload|calculated|match(?:ing)?|re ?order|ordering|sequence|drag (?:and )?drop|categori[sz]e|hot ?spot)$/,
}) as [Kind, RegExp][];

export type Kind = 'multiple' | 'choice' | 'truefalse' | 'short' | 'numeric' | 'unplayable';

export function readKind(cell: string): Kind | undefined {
  if (cell === '') return undefined;
  const words = cell
    .slice(0, 40)
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')
    .replace(/ question$/, '')
    .trim();
  return KINDS.find(([, pattern]) => pattern.test(words))?.[0];
}
