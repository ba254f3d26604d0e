import { Parser } from 'htmlparser2';
import { LIMITS, moreThan, overLimit } from '../../limits.ts';
import { evenText } from '../../reading/decode.ts';
import type { Findings } from '../../reading/findings.ts';

export interface XmlElement {
  /** In lower case, without a namespace prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  /** Its text, or its source where HTML was put in it without escaping. */
  text: string;
  line: number;
  /** The file ended before its closing tag. */
  isCut?: true;
}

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
  const open = [{ element: root, from: 0 }];
  const lineAt = lineCounter(source);
  let elements = 0;
  let hasEntities = false;
  const parser: Parser = new Parser(
    {
      onopentag(tag, attributes) {
        const line = lineAt(parser.startIndex);
        if (open.length > LIMITS.nesting)
          throw overLimit('nesting', `elements nested ${moreThan(LIMITS.nesting, 'deep')}`, line);
        if (++elements > LIMITS.elements)
          throw overLimit('elements', moreThan(LIMITS.elements, 'elements'), line);
        const element = {
          name: tag.slice(tag.indexOf(':') + 1),
          attributes,
          children: [],
          text: '',
          line,
        };
        open.at(-1)!.element.children.push(element);
        open.push({ element, from: parser.endIndex + 1 });
      },
      ontext(text) {
        const { element } = open.at(-1)!;
        if (element.children.length === 0) element.text += text;
      },
      onclosetag() {
        const { element, from } = open.pop()!;
        if (element.children.length === 0 || !HOLDS_HTML.has(element.name)) return;
        element.text = source.slice(from, parser.startIndex).replace(/<!\[CDATA\[|\]\]>/g, '');
        element.children = [];
      },
      onprocessinginstruction(_, data) {
        if (hasEntities || !data.includes('!ENTITY')) return;
        hasEntities = true;
        const message =
          'The file defines its own entities, which are never expanded. Replace each &name; with its text.';
        findings.warn('xml/entities', message, lineAt(parser.startIndex));
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  parser.write(source);
  for (const { element } of open.slice(1)) element.isCut = true;
  if (open.length > 1) {
    const { name, line } = open.at(-1)!.element;
    const message = `The file ends before the <${name.slice(0, 40)}> in this line is closed, so questions may be missing. Export or download it again.`;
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
