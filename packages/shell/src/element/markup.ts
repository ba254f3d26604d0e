import { attributeName, type Schema } from '@playleaf/core/settings';

/** What a tag says, before any of it is checked or fetched. */
export interface Markup {
  /** Settings by their camelCase names, and `questions`. */
  values: Record<string, unknown>;
  /** Those of them that are still to be fetched, with their addresses. */
  addresses: Record<string, string>;
  /** Settles what a question file leaves open. */
  questionsOptions?: string;
  config?: string;
  activity?: string;
  launch?: string;
  activityIri?: string;
  /** Whether questions seem to stand in the tag with no `<pre>` around them. */
  hasLooseQuestions: boolean;
  /** Whether a practice play is kept in the browser. */
  resume: boolean;
}

const OF_EVERY_TAG = [
  'questions',
  'questions-options',
  'config',
  'activity',
  'launch',
  'activity-iri',
  'resume',
  'fill',
];

/** Warns in the console of attributes that the tag does not have. They never stop the game. */
export async function checkSpelling(element: Element, schema: Schema): Promise<void> {
  const real = [...Object.keys(schema).map(attributeName), ...OF_EVERY_TAG];
  const unknown = element
    .getAttributeNames()
    .filter((name) => !real.includes(name.replace(/^data-/, '')));
  if (unknown.length === 0) return;
  const checker = await import('./misspelling.ts').catch(() => undefined);
  checker?.warnOfMisspellings(element, unknown, real);
}

/** The attribute, with or without `data-` before it. */
export function readAttribute(element: Element, name: string): string | undefined {
  const plain = element.getAttribute(name);
  // A setting named `style` shares the attribute with CSS, and takes the part that is a bare word.
  const own = name === 'style' ? /(?:^|;)\s*([\w-]+)\s*(?:;|$)/.exec(plain ?? '')?.[1] : plain;
  // Word processors curl the quotes around a value, which then become part of it.
  return (own ?? element.getAttribute(`data-${name}`))?.replace(/^[“”„](\S*)[“”]$/, '$1');
}

/** Editors write a line break in a `<pre>` either way. */
function textOf(node: Node): string {
  if (node.nodeName === 'BR') return '\n';
  return node instanceof Text ? node.data : Array.from(node.childNodes, textOf).join('');
}

/** The text of each `<pre data-NAME>` child. One that names no setting holds questions. */
function readChildren(element: Element, schema: Schema): Record<string, string> {
  const texts: Record<string, string> = {};
  for (const pre of element.querySelectorAll('pre')) {
    const name =
      Object.keys(schema).find((key) => pre.hasAttribute(`data-${attributeName(key)}`)) ??
      'questions';
    texts[name] = name in texts ? `${texts[name]}\n\n${textOf(pre)}` : textOf(pre);
  }
  return texts;
}

/** Frameworks set properties where a page sets attributes, so a property may hold an address too. */
function isAddress(value: unknown): value is string {
  return (
    typeof value === 'string' &&
    /^[^\n\t{}<>#[][^\n\t{}<>]*$/.test(value) &&
    /^\S+$|\.\w{2,5}$/.test(value)
  );
}

/** A property wins over a `<pre>` child, and that over an attribute. */
export function readMarkup(
  element: Element,
  schema: Schema,
  properties: Record<string, unknown>,
): Markup {
  const attribute = (name: string): string | undefined => readAttribute(element, name);
  const children = readChildren(element, schema);
  const values: Markup['values'] = {};
  const addresses: Markup['addresses'] = {};
  for (const name of [...Object.keys(schema), 'questions']) {
    const setting = schema[name];
    const byUrl = !setting || ('byUrl' in setting && setting.byUrl);
    const property = properties[name];
    const content = property ?? children[name];
    const written = attribute(attributeName(name));
    if (byUrl && isAddress(property)) addresses[name] = property;
    else if (content !== undefined) values[name] = content;
    else if (byUrl && written) addresses[name] = written;
    else if (!byUrl && written !== undefined) values[name] = written;
  }
  return {
    values,
    addresses,
    questionsOptions: attribute('questions-options'),
    config: attribute('config')?.trim(),
    activity: attribute('activity')?.trim(),
    launch: attribute('launch')?.trim(),
    activityIri: attribute('activity-iri')?.trim(),
    hasLooseQuestions: !element.querySelector('pre') && /[?{]/.test(element.textContent ?? ''),
    resume: attribute('resume') !== 'off',
  };
}
