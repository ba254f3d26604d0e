import { readAttribute } from './markup.ts';

/** The parts of a query that say which page of an LMS this is. The rest may hold credentials. */
const PAGE_PARAMETERS = ['id', 'cmid', 'chapterid', 'pageid', 'p', 'page_id'];

const claimed = new Set<string>();

function pageAddress(): string {
  const query = [...new URLSearchParams(location.search)].filter(([name]) =>
    PAGE_PARAMETERS.includes(name),
  );
  const page = /^https?:/.test(location.href)
    ? location.origin + location.pathname
    : 'urn:playleaf:page';
  return query.length > 0 ? `${page}?${new URLSearchParams(query)}` : page;
}

/**
 * An IRI for a practice tag that stays the same across visits and edits of its questions. Tags that
 * would get the same one are numbered in page order. It also names the tag's saved play.
 */
export function claimIdentity(element: Element, kind: string): string {
  const name = element.id || (readAttribute(element, 'heading') ?? readAttribute(element, 'seed'));
  const first = `${pageAddress()}#play-${kind}${name ? `-${encodeURIComponent(name.slice(0, 80))}` : ''}`;
  let identity = first;
  for (let number = 2; claimed.has(identity); number++) identity = `${first}~${number}`;
  claimed.add(identity);
  return identity;
}

export function releaseIdentity(identity: string | undefined): void {
  if (identity) claimed.delete(identity);
}
