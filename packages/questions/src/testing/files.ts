// Small files in the formats that are too wordy to write out in each test.
import { escapeHtml } from '../rich/plain-text.ts';
import { zip } from './read.ts';

/** The start of a PNG file. Nothing decodes it. */
export const PICTURE = 'iVBORw0KGgoAAAAB';

export const quiz = (...questions: string[]) =>
  `<?xml version="1.0"?>\n<quiz>\n${questions.join('\n')}\n</quiz>`;

export const moodle = (type: string, prompt: string, rest = '', files = '') =>
  `<question type="${type}"><questiontext format="html"><text><![CDATA[${prompt}]]></text>${files}</questiontext>${rest}</question>`;

export const answer = (text: string, fraction: number, rest = '') =>
  `<answer fraction="${fraction}"><text>${text}</text>${rest}</answer>`;

export const material = (html: string) =>
  `<material><mattext texttype="text/html">${escapeHtml(html)}</mattext></material>`;

export const choices = (ident: string, texts: string[], attributes = '', caption = '') =>
  `<response_lid ident="${ident}" ${attributes}>${caption && material(caption)}<render_choice>${texts
    .map((text, at) => `<response_label ident="${at + 1}">${material(text)}</response_label>`)
    .join('')}</render_choice></response_lid>`;

export const typed = (attributes = '') =>
  `<response_str ident="r"><render_fib ${attributes}/></response_str>`;
export const equals = (value: string | number, slot = 'r') =>
  `<varequal respident="${slot}">${value}</varequal>`;

export const rule = (tests: string, score = 100, rest = '') =>
  `<respcondition><conditionvar>${tests}</conditionvar><setvar action="Set">${score}</setvar>${rest}</respcondition>`;

export function item(
  fields: Record<string, string>,
  prompt: string,
  responses = '',
  rules = '',
  rest = '',
) {
  const { ident = 'item', ...metadata } = fields;
  const listed = Object.entries(metadata).map(
    ([label, entry]) =>
      `<qtimetadatafield><fieldlabel>${label}</fieldlabel><fieldentry>${entry}</fieldentry></qtimetadatafield>`,
  );
  return `<item ident="${ident}"><itemmetadata><qtimetadata>${listed.join('')}</qtimetadata></itemmetadata><presentation>${material(prompt)}${responses}</presentation><resprocessing>${rules}</resprocessing>${rest}</item>`;
}

export const qti = (items: string[], group = 'assessment', ident = 'quiz') =>
  `<?xml version="1.0"?>\n<questestinterop><${group} ident="${ident}">\n${items.join('\n')}\n</${group}></questestinterop>`;

/** A number in a cell with one of the workbook's styles. */
export type Styled = { value: number; style: 'percent' | 'date' };
type Cell = string | number | boolean | Styled;

function cellXml(cell: Cell, address: string) {
  if (cell === '') return '';
  if (typeof cell === 'object')
    return `<c r="${address}" s="${cell.style === 'percent' ? 1 : 2}"><v>${cell.value}</v></c>`;
  if (typeof cell === 'string')
    return `<c r="${address}" t="inlineStr"><is><t>${escapeHtml(cell)}</t></is></c>`;
  return `<c r="${address}"${typeof cell === 'boolean' ? ' t="b"' : ''}><v>${Number(cell)}</v></c>`;
}

/** `rest` is put at the end of each sheet's rows. */
export function workbook(sheets: Record<string, Cell[][]>, rest = ''): Uint8Array {
  const names = Object.keys(sheets);
  const kinds = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = Object.values(sheets).map((rows, sheet) => [
    `xl/worksheets/sheet${sheet + 1}.xml`,
    `<worksheet><sheetData>${rows
      .map(
        (cells, row) =>
          `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, `${String.fromCharCode(65 + at)}${row + 1}`)).join('')}</row>`,
      )
      .join('')}${rest}</sheetData></worksheet>`,
  ]);
  return zip({
    'xl/workbook.xml': `<workbook xmlns:r="${kinds}"><sheets>${names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => `<Relationship Id="s${at}" Type="${kinds}/worksheet" Target="worksheets/sheet${at + 1}.xml"/>`).join('')}<Relationship Id="st" Type="${kinds}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(parts),
  });
}
