// Tells a page's author about attributes that the tag does not have. Most tags never load this.
import { commonSettings } from '@playleaf/core/common-settings';
import { attributeName } from '@playleaf/core/settings';

const OF_HTML = new Set(
  `accesskey autocapitalize autocorrect autofocus class contenteditable dir draggable enterkeyhint
  exportparts hidden id inert inputmode is itemid itemprop itemref itemscope itemtype lang nonce part
  popover role slot spellcheck style tabindex title translate writingsuggestions xmlns`.split(
    /\s+/,
  ),
);
/** ARIA, event handlers, and what frameworks leave on an element. */
const OF_OTHERS = /^(aria-|on[a-z]{3}|(ng|v|x|hx)-|[^a-z])|:/;

const COMMON = new Set(Object.keys(commonSettings).map(attributeName));

const warned = new WeakMap<Element, Set<string>>();

/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, at) => at)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1]!, [i]];
    for (let j = 1; j <= b.length; j++) {
      const changed = above[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity;
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, changed, swapped));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

/** The real attribute that an unknown one may stand for. Undefined where it is someone else's. */
export function attributeMeant(written: string, real: readonly string[]): string | undefined {
  if (OF_HTML.has(written) || OF_OTHERS.test(written)) return undefined;
  const name = written.replace(/^data-/, '');
  const [nearest] = real
    .map((one) => ({ one, edits: distance(name, one) }))
    .sort((a, b) => a.edits - b.edits);
  if (name === written) return nearest?.one;
  // Pages and LMSs keep their own data in such attributes.
  return nearest && nearest.edits <= (name.length > 5 ? 2 : 1) ? `data-${nearest.one}` : undefined;
}

/** What to tell the author of an attribute that the tag does not have, if anything. */
export function warningOf(tag: string, name: string, real: readonly string[]): string | undefined {
  if (!OF_HTML.has(name) && COMMON.has(name.replace(/^data-/, '')))
    return `"${name}" has no effect on <${tag}>, though other games use it.`;
  const meant = attributeMeant(name, real);
  return meant && `<${tag}> has no attribute "${name}". Did you mean "${meant}"?`;
}

/** Warns once of each, however often the tag is read. */
export function warnOfMisspellings(
  element: Element,
  unknown: readonly string[],
  real: readonly string[],
): void {
  const known = warned.get(element) ?? new Set();
  warned.set(element, known);
  for (const name of unknown.filter((one) => !known.has(one))) {
    known.add(name);
    const warning = warningOf(element.localName, name, real);
    if (warning) console.warn(warning);
  }
}
