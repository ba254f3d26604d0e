import { ProblemError } from '@playleaf/core/problem';
import type { RichText } from '@playleaf/core/task';
import { LIMITS } from '../../limits.ts';
import {
  asText,
  BLANK,
  gapMarker,
  type About,
  type Gap,
  type Key,
  type Question,
} from '../../model.ts';
import { say } from '../../problems/say.ts';
import { notPlayable, quote } from '../../reading/findings.ts';
import { joinRichText } from '../../rich/plain-text.ts';
import { orderingQuestion, sortingQuestion } from '../arranging.ts';
import { readBoolean } from '../choices.ts';
import { withoutMarkers } from '../embedded-gap.ts';
import { child, descendants, textOf, type XmlElement } from '../xml/tree.ts';
import { readPresentation, type Embed, type Slot } from './presentation.ts';
import { readRules, rulesFor, type Rule } from './rules.ts';
import { blankKey, outcomes, slotKey, wordsOf } from './slot-key.ts';

type Body = Key & Partial<About>;
type Parts = {
  flow: (RichText | Slot)[];
  slots: Slot[];
  prompt: RichText;
  rules: Rule[];
  type: string;
};

const UNPLAYABLE = [
  [/essay/, 'essay'],
  [/calculated|formula/, 'calculated'],
  [/upload/, 'upload'],
  [/hot_?spot/, 'hotSpot'],
] as const;

export function metadata(item: XmlElement): Map<string, string> {
  const fields = descendants(
    child(item, 'itemmetadata') ?? child(item, 'qtimetadata'),
    'qtimetadatafield',
    'qti_metadatafield',
  );
  return new Map(
    fields.map((field) => [textOf(child(field, 'fieldlabel')), textOf(child(field, 'fieldentry'))]),
  );
}

function isSlot(part: RichText | Slot): part is Slot {
  return 'labels' in part;
}

function rightLabels(slot: Slot, rules: readonly Rule[]): number[] {
  const found = outcomes(rulesFor(rules, slot.ident));
  return slot.labels.flatMap(({ ident }, at) => ((found.get(ident)?.credit ?? 0) > 0 ? at : []));
}

function readMatching({ slots, rules }: Parts): Body {
  const pairs = slots.map((slot) => {
    const right = slot.labels[rightLabels(slot, rules)[0] ?? -1];
    return { prompt: slot.caption, answer: right ? wordsOf(right.text) : '' };
  });
  return {
    type: 'matching',
    pairs,
    distractors: slots[0]!.labels.map(({ text }) => wordsOf(text)),
  };
}

function readGap(slot: Slot, { rules, type }: Parts): Gap {
  const own = rulesFor(rules, slot.ident);
  const entry =
    slot.labels[0]?.attributes.answer_type ?? (type.includes('blanks') ? 'openEntry' : '');
  return {
    ...(slot.kind === 'choice' && entry === 'openEntry' ? blankKey(slot, own) : slotKey(slot, own)),
    weight: 1,
  };
}

/** Canvas names each blank in brackets in the text. Elsewhere a blank stands where its slot does. */
function readCloze(parts: Parts): Body {
  const { slots, flow } = parts;
  const byName = new Map(
    slots.flatMap((slot) => [
      [slot.caption.text, slot],
      [slot.ident.replace(/^response_/, ''), slot],
    ]),
  );
  const placed: Slot[] = [];
  const place = (slot: Slot): string => gapMarker(placed.push(slot) - 1);
  const texts = flow.map((part) => {
    if (isSlot(part))
      return placed.includes(part)
        ? asText('')
        : joinRichText([part.caption, asText(place(part))], ' ');
    const text = withoutMarkers(part.text).replace(
      /\[([^[\]]{1,100})\]/g,
      (whole, name: string) => {
        const slot = byName.get(name);
        return slot && placed.length <= LIMITS.answers ? place(slot) : whole;
      },
    );
    return { ...part, text };
  });
  const prompt = joinRichText(
    texts.filter(({ text }) => text !== ''),
    ' ',
  );
  return { type: 'cloze', prompt, gaps: placed.map((slot) => readGap(slot, parts)) };
}

function readOrdering({ slots: [slot], rules, prompt }: Parts): Body {
  const labels = new Map(slot!.labels.map(({ ident, text }) => [ident, text]));
  const order = rules.find(({ score }) => score > 0)?.tests ?? [];
  return orderingQuestion(
    prompt,
    order.flatMap(({ value }) => labels.get(value) ?? []),
  );
}

function readSingleSlot({ slots, flow, rules, type, prompt }: Parts): Body {
  const slot = { ...slots[0]! };
  if (/multiple_(?:answers|response)/.test(type)) slot.cardinality = 'multiple';
  if (type.includes('numer')) slot.kind = 'number';
  const key = slotKey(slot, rules);
  if (
    key.type === 'single' &&
    key.options.length === 2 &&
    (type === '' || /true.?false/.test(type))
  ) {
    const [right, wrong] = key.options.toSorted((a, b) => b.credit - a.credit);
    const [answer, other] = [right!, wrong!].map(({ text }) => readBoolean(wordsOf(text)));
    if (answer !== undefined && other === !answer && right!.credit > 0 && wrong!.credit <= 0) {
      return {
        type: 'truefalse',
        answer,
        prompt,
        feedbackIfRight: right!.feedback,
        feedbackIfWrong: wrong!.feedback,
      };
    }
  }
  const isInside = slot.kind !== 'choice' && !isSlot(flow.at(-1)!);
  const texts = flow.map((part) =>
    !isSlot(part) ? part : isInside ? asText(BLANK) : part.caption,
  );
  return {
    ...key,
    prompt: joinRichText(
      texts.filter(({ text }) => text !== ''),
      isInside ? ' ' : '\n',
    ),
  };
}

function readBody(parts: Parts): Body {
  const { slots, type, prompt, rules } = parts;
  const [first] = slots as [Slot];
  if (type.includes('ordering') || first.cardinality === 'ordered') return readOrdering(parts);
  if (type.includes('categorization')) {
    const items = first.labels.map(({ text }) => text);
    const bins = slots.map((slot) => {
      const right = new Set(rightLabels(slot, rules).map((at) => slot.labels[at]!.ident));
      return {
        label: slot.caption,
        right: first.labels.flatMap(({ ident }, at) => (right.has(ident) ? at : [])),
      };
    });
    return sortingQuestion(
      prompt,
      items,
      bins.filter(({ right }) => right.length > 0),
      'multiple',
    );
  }
  const looksPaired =
    slots.length > 1 &&
    slots.every(
      ({ kind, caption, ident }) =>
        kind === 'choice' &&
        caption.text !== '' &&
        !prompt.text.includes(`[${ident.replace(/^response_/, '')}]`),
    );
  if (type.includes('matching') || (type === '' && looksPaired)) return readMatching(parts);
  return slots.length > 1 || /blanks|dropdowns/.test(type)
    ? readCloze(parts)
    : readSingleSlot(parts);
}

function checkPlayable({ type, slots, rules, prompt }: Parts): void {
  const words = (): string => wordsOf({ ...prompt, text: prompt.text.slice(0, 2000) });
  const isUnscored = !rules.some(({ score, tests }) => score > 0 && tests.length > 0);
  const implied = slots.some(({ kind }) => kind === 'picture')
    ? 'hotspot'
    : type === '' && isUnscored && slots[0]?.kind === 'text'
      ? 'essay'
      : type;
  const kind = UNPLAYABLE.find(([pattern]) => pattern.test(implied))?.[1];
  if (kind || slots.length === 0) throw notPlayable(say(`kind.${kind ?? 'unanswerable'}`), words());
  if (slots.length > LIMITS.answers) {
    throw new ProblemError(
      'question/too-many-answers',
      say('qti.tooManyParts', { question: quote(words()), most: LIMITS.answers }),
    );
  }
}

/** A question, or the text of an item that only informs. */
export function readItem(item: XmlElement, embed: Embed): Question | RichText {
  const fields = metadata(item);
  const stated =
    fields.get('question_type') ??
    fields.get('cc_profile') ??
    textOf(descendants(child(item, 'itemmetadata'), 'bbmd_questiontype')[0]);
  const type = stated.toLowerCase();
  const flow = readPresentation(child(item, 'presentation'), embed);
  const slots = flow.filter(isSlot);
  const prompt = joinRichText(
    flow.flatMap((part) => (isSlot(part) ? [] : part)),
    '\n',
  );
  if (type.includes('text_only') || (type === '' && slots.length === 0)) {
    const lead = item.attributes.instructions?.trim();
    return lead ? joinRichText([asText(lead), prompt], '\n') : prompt;
  }
  const { rules, feedback } = readRules(item, embed);
  const parts = { flow, slots, prompt, rules, type };
  checkPlayable(parts);
  const body = readBody(parts);
  const both = (name: 'feedbackIfRight' | 'feedbackIfWrong'): RichText | undefined =>
    body[name] && feedback[name]
      ? joinRichText([body[name], feedback[name]], '\n')
      : (body[name] ?? feedback[name]);
  const name = item.attributes.title?.trim() || undefined;
  return {
    prompt,
    ...body,
    name,
    feedback: feedback.feedback,
    feedbackIfRight: both('feedbackIfRight'),
    feedbackIfWrong: both('feedbackIfWrong'),
  };
}
