// What a QTI 1.2 item shows: its text, and the places where it takes a response.
import type { RichText } from '@playleaf/core/task';
import { asHtml, asText } from '../../model.ts';
import { evenText } from '../../reading/decode.ts';
import { guessRichText } from '../../rich/guess.ts';
import { escapeHtml, joinRichText } from '../../rich/plain-text.ts';
import { dataAddress } from '../xml/media.ts';
import { children, descendants, type XmlElement } from '../xml/tree.ts';

/** Puts the files of the export into some HTML. */
export type Embed = (html: string) => string;

export interface Label {
  ident: string;
  text: RichText;
  attributes: XmlElement['attributes'];
}

export interface Slot {
  ident: string;
  /** Its own caption, such as the left-hand side of a pair. */
  caption: RichText;
  kind: 'choice' | 'text' | 'number' | 'picture';
  cardinality: string;
  labels: Label[];
}

const RESPONSES = ['response_lid', 'response_str', 'response_num', 'response_xy', 'response_grp'];

function piece({ name, text, attributes }: XmlElement, embed: Embed): RichText {
  if (name === 'matbreak') return asText('\n');
  if (name === 'matimage') {
    const src =
      dataAddress(`.${attributes.imagtype?.split('/')[1]}`, text) ??
      escapeHtml(attributes.uri ?? '');
    return asHtml(embed(`<img src="${src}" alt="">`));
  }
  const type = name === 'mat_formattedtext' ? 'html' : attributes.texttype;
  const stated = type?.includes('html') ? asHtml(text.trim()) : asText(evenText(text).trim());
  const rich = type === undefined ? guessRichText(stated.text) : stated;
  return rich.format === 'html' && /src/i.test(rich.text) ? asHtml(embed(rich.text)) : rich;
}

/** All the material inside some elements. */
export function materialIn(parents: readonly XmlElement[], embed: Embed): RichText {
  const pieces = parents
    .flatMap((parent) =>
      descendants(parent, 'mattext', 'matemtext', 'mat_formattedtext', 'matimage', 'matbreak'),
    )
    .map((element) => piece(element, embed))
    .filter(({ text }) => text !== '');
  return pieces.length === 1 ? pieces[0]! : joinRichText(pieces, ' ');
}

function readSlot(response: XmlElement, embed: Embed): Slot {
  const [render] = descendants(response, 'render_fib', 'render_hotspot', 'render_slider');
  const isNumber =
    response.name === 'response_num' ||
    /decimal|integer|scientific/i.test(render?.attributes.fibtype ?? '');
  const isTyped = render?.name === 'render_fib' || response.name === 'response_str';
  const isPicture = render?.name === 'render_hotspot' || response.name === 'response_xy';
  return {
    ident: response.attributes.ident ?? '',
    caption: materialIn(
      [...children(response, 'material'), ...children(render, 'material')],
      embed,
    ),
    kind: isPicture ? 'picture' : isNumber ? 'number' : isTyped ? 'text' : 'choice',
    cardinality: response.attributes.rcardinality?.toLowerCase() ?? 'single',
    labels: descendants(response, 'response_label').map((label) => ({
      ident: label.attributes.ident?.trim() ?? '',
      text: materialIn([label], embed),
      attributes: label.attributes,
    })),
  };
}

/** Texts and slots in the order of the file. */
export function readPresentation(
  parent: XmlElement | undefined,
  embed: Embed,
): (RichText | Slot)[] {
  return (parent?.children ?? []).flatMap((element) => {
    if (element.name === 'material') return materialIn([element], embed);
    return RESPONSES.includes(element.name)
      ? readSlot(element, embed)
      : readPresentation(element, embed);
  });
}
