import { ProblemError } from '@playleaf/core/problem';
import type { RichText } from '@playleaf/core/task';
import sanitizeHtml, { type Attributes, type IOptions, type Tag } from 'sanitize-html';
import { LIMITS } from '../limits.ts';
import { asHtml, asText } from '../model.ts';
import { say } from '../problems/say.ts';
import { evenLetters, evenSpaces } from '../reading/decode.ts';
import { ALLOWED_ATTRIBUTES, ALLOWED_TAGS, allowedStyles, DROPPED_WHOLE } from './allowed.ts';
import { plainText } from './plain-text.ts';

/** Something that a learner will not see: a file that did not come along, or an embedded page. */
export type Loss = { kind: 'file' | 'embed'; name: string };

export interface SanitiseOptions {
  baseUrl?: string;
  onLoss?: (loss: Loss) => void;
}

const MEDIA = new Set(['img', 'audio', 'video', 'source']);
const EMBEDS = new Set(['iframe', 'object', 'embed', 'svg', 'canvas', 'applet']);
/** The commonest HTML of all, which needs no parser. */
const BARE_PARAGRAPH =
  /^(?:<div>)?(?:<p(?: dir="ltr")?(?: style="text-align: left;")?>)?([^<>&]*)(?:<br ?\/?>)?(?:<\/p>)?(?:<\/div>)?$/;
/** Nor does a paragraph with a few words picked out, which the library would give back as it is. */
const PLAIN_EMPHASIS = /^<p>[^<>&]*(?:<(b|i|u|em|strong|su[bp])>[^<>&]+<\/\1>[^<>&]*){1,50}<\/p>$/;
const EMPTY_END = /(?:<br \/>|<(p|div|span)>(?:\s|<br \/>){0,9}<\/\1>)$/;

function address(url: string, baseUrl?: string): string | undefined {
  if (/^(?:https?:\/\/|data:(?:image|audio|video)\/)/i.test(url)) return url;
  if (url.startsWith('//')) return `https:${url}`;
  const isPlaceholder = /^(?:@@|\$|%24)|^[a-z]+:|^$/i.test(url);
  return !isPlaceholder && URL.canParse(url, baseUrl) ? new URL(url, baseUrl).href : undefined;
}

/** The LaTeX of a picture that Canvas made from a formula. */
function equationOf({ src = '', alt, ...rest }: Attributes): string | undefined {
  const encoded = /\/equation_images\/([^?]*)/.exec(src)?.[1];
  if (encoded === undefined && !rest.class?.includes('equation_image')) return undefined;
  const stated = rest['data-equation-content'] ?? rest.title ?? alt?.replace(/^LaTeX: /, '');
  try {
    return stated || decodeURIComponent(decodeURIComponent(encoded ?? ''));
  } catch {
    return undefined;
  }
}

function transform(tagName: string, given: Attributes, { baseUrl, onLoss }: SanitiseOptions): Tag {
  const { style = '', dir, ...attribs } = given;
  const styles = allowedStyles(tagName === 'font' ? `color:${given.color}` : style);
  if (styles.length > 0) attribs.style = styles.map((pair) => pair.join(':')).join(';');
  if (dir === 'rtl' || (dir === 'ltr' && /^(?:span|bd[io])$/.test(tagName))) attribs.dir = dir;
  if (EMBEDS.has(tagName)) onLoss?.({ kind: 'embed', name: tagName });
  const equation = tagName === 'img' ? equationOf(given) : undefined;
  if (equation) return { tagName, attribs: { alt: `\\(${equation}\\)` } };
  const link = MEDIA.has(tagName) ? 'src' : 'href';
  const url = attribs[link]?.trim();
  if (url !== undefined) {
    const resolved = address(url, baseUrl);
    attribs[link] = resolved ?? '';
    if (!resolved && link === 'src') {
      onLoss?.({ kind: 'file', name: url.split('?')[0]!.split('/').at(-1)! });
      return { tagName, attribs: given.alt ? { alt: `[${given.alt}]` } : {} };
    }
  }
  return { tagName: tagName === 'font' ? 'span' : tagName, attribs };
}

/** On sanitised HTML: a picture with no address gives way to its words, and an idle span goes. */
function withoutHusks(html: string): string {
  const isIdle: boolean[] = [];
  return html
    .replace(/<img(?: alt="([^"]*)")? \/>/g, (_, words = '') => words)
    .replace(/<\/?span\b[^<>]*>/g, (tag) => {
      if (tag === '</span>') return isIdle.pop() ? '' : tag;
      isIdle.push(tag === '<span>');
      return tag === '<span>' ? '' : tag;
    });
}

function libraryOptions(options: SanitiseOptions): IOptions {
  let depth = 0;
  return {
    allowedTags: ALLOWED_TAGS,
    allowedAttributes: ALLOWED_ATTRIBUTES,
    allowedSchemes: ['http', 'https'],
    allowedSchemesByTag: Object.fromEntries(
      [...MEDIA].map((tag) => [tag, ['http', 'https', 'data']]),
    ),
    nonTextTags: DROPPED_WHOLE,
    selfClosing: ['img', 'br', 'hr', 'source'],
    parseStyleAttributes: false,
    transformTags: { '*': (tagName, attribs) => transform(tagName, attribs, options) },
    onOpenTag: () => {
      if (++depth <= LIMITS.nesting) return;
      const message = say('fault.tooDeep', { most: LIMITS.nesting });
      throw new ProblemError('question/too-deep', message);
    },
    onCloseTag: () => void depth--,
  };
}

/** Takes off the wrapping and the empty last lines that editors add. */
function unwrap(html: string): string {
  for (let rest = html.trim(); ;) {
    const [, tag, inside = ''] = /^<(p|div)>(.*)<\/\1>$/s.exec(rest) ?? [];
    const isWrapped = tag !== undefined && !inside.includes(`</${tag}>`);
    const end = EMPTY_END.exec(rest.slice(-80))?.[0].length ?? 0;
    if (end === 0 && !isWrapped) return rest;
    rest = (end > 0 ? rest.slice(0, -end) : inside).trim();
  }
}

/**
 * Safe, well-formed HTML, or plain text where no formatting is left. The same in Node and in a
 * browser. Throws a ProblemError whose message completes a sentence about the question.
 */
export function sanitise(rich: RichText, options: SanitiseOptions = {}): RichText {
  if (rich.format === 'text') return rich;
  const bare = BARE_PARAGRAPH.exec(rich.text)?.[1];
  if (bare !== undefined) return asText(plainText(asText(evenLetters(bare))));
  const safe = PLAIN_EMPHASIS.test(rich.text)
    ? rich.text
    : withoutHusks(sanitizeHtml(rich.text, libraryOptions(options)));
  // Several fixed spaces in a row indent code. A lone one is an editor's accident.
  const spaced = evenLetters(safe).replace(/[ \u00a0]{2,}/g, (run) =>
    run.replaceAll('\u00a0', '&nbsp;'),
  );
  const html = unwrap(evenSpaces(spaced));
  const lines = html.split('<br />');
  const isFormatted =
    lines.some((line) => line.includes('<')) || (lines.length > 1 && html.includes('&nbsp;'));
  return isFormatted
    ? asHtml(html)
    : asText(
        lines
          .map((line) => plainText(asHtml(line)))
          .join('\n')
          .trim(),
      );
}

/** The words of HTML that has not been sanitised. */
export function htmlToText(html: string): string {
  return plainText(sanitise(asHtml(html)));
}
