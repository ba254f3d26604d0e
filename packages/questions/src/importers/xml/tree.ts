import { Parser } from 'htmlparser2';
import { LIMITS, moreThan, overLimit } from '../../limits.ts';
import { say } from '../../problems/say.ts';
import { evenText } from '../../reading/decode.ts';
import type { Findings } from '../../reading/findings.ts';

export interface XmlElement {
  /** In lower case, without a namespace prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  children: readonly XmlElement[];
  /** Its text, or its source where HTML was put in it without escaping. */
  text: string;
  line: number;
  /** The file ended before its closing tag. */
  isCut?: true;
}

const NO_CHILDREN: readonly XmlElement[] = [];
const HOLDS_HTML = new Set(['text', 'mattext', 'mat_formattedtext']);

function lineCounter(source: string): (index: number) => number {
  let line = 1;
  let next = source.indexOf('\n');
  return (index) => {
    for (; next >= 0 && next < index; next = source.indexOf('\n', next + 1)) line++;
    return line;
  };
}

/**
 * Forgives what hand-edited files get wrong, such as a bare & or an unclosed <br>. The parser
 * knows nothing of DTDs, so it neither expands their entities nor fetches anything.
 */
export function parseXml(source: string, findings: Findings): XmlElement {
  const root: XmlElement = { name: '', attributes: {}, children: [], text: '', line: 1 };
  const open = [{ element: root, from: 0, firstChild: 0 }];
  // Children wait here until their parent closes. An array that grows by itself keeps spare room,
  // and a name read again is a new string. Both slow a large file.
  const waiting: XmlElement[] = [];
  const names = new Map<string, string>();
  const lineAt = lineCounter(source);
  let elements = 0;
  let hasEntities = false;
  const parser: Parser = new Parser(
    {
      onopentag(tag, attributes) {
        const line = lineAt(parser.startIndex);
        if (open.length > LIMITS.nesting)
          throw overLimit('nesting', moreThan(LIMITS.nesting, 'levels'), line);
        if (++elements > LIMITS.elements)
          throw overLimit('elements', moreThan(LIMITS.elements, 'elements'), line);
        let name = names.get(tag);
        if (name === undefined) names.set(tag, (name = tag.slice(tag.indexOf(':') + 1)));
        const element = { name, attributes, children: NO_CHILDREN, text: '', line };
        open.push({ element, from: parser.endIndex + 1, firstChild: waiting.push(element) });
      },
      ontext(text) {
        const { element, firstChild } = open.at(-1)!;
        if (waiting.length === firstChild) element.text += text;
      },
      onclosetag() {
        const { element, from, firstChild } = open.pop()!;
        if (waiting.length === firstChild) return;
        const inside = waiting.splice(firstChild);
        if (!HOLDS_HTML.has(element.name)) element.children = inside;
        else element.text = source.slice(from, parser.startIndex).replace(/<!\[CDATA\[|\]\]>/g, '');
      },
      onprocessinginstruction(_, data) {
        if (hasEntities || !data.includes('!ENTITY')) return;
        hasEntities = true;
        const message = say('xml.entities');
        findings.warn('xml/entities', message, lineAt(parser.startIndex));
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  parser.write(source);
  for (const { element, firstChild } of open.toReversed())
    element.children = waiting.splice(firstChild);
  for (const { element } of open.slice(1)) element.isCut = true;
  if (open.length > 1) {
    const { name, line } = open.at(-1)!.element;
    const message = say('xml.cutShort', { name: name.slice(0, 40) });
    findings.error('xml/cut-short', message, line);
  }
  return root;
}

export function child(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((element) => element.name === name);
}

export function children(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((element) => element.name === name) ?? [];
}

/** At any depth, in the order of the file. */
export function descendants(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  const found: XmlElement[] = [];
  const visit = (element: XmlElement): void => {
    if (names.includes(element.name)) found.push(element);
    element.children.forEach(visit);
  };
  parent?.children.forEach(visit);
  return found;
}

/** The plain content of an element, or of the `<text>` in it. */
export function textOf(element: XmlElement | undefined): string {
  const text = (child(element, 'text') ?? element)?.text.trim();
  return text ? evenText(text) : '';
}
