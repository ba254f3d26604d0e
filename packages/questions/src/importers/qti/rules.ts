// A QTI item has no key, only rules that score a response. The key is read back out of them.
import type { RichText } from '@playleaf/core/task';
import { joinRichText } from '../../rich/plain-text.ts';
import { child, children, descendants, textOf, type XmlElement } from '../xml/tree.ts';
import { materialIn, type Embed } from './presentation.ts';

/** Such as `varequal` or `vargte`, on the response with the ident `slot`. */
export type Test = {
  name: string;
  slot: string;
  value: string;
  attributes: XmlElement['attributes'];
};

export interface Rule {
  /** What must hold. Tests under `<not>` say what must not be chosen, and are left out. */
  tests: Test[];
  score: number;
  feedback?: RichText;
}

/** Feedback that Canvas and Blackboard name, and that belongs to the question as a whole. */
const WHOLE = {
  feedback: ['general_fb'],
  feedbackIfRight: ['correct_fb', 'correct'],
  feedbackIfWrong: ['general_incorrect_fb', 'incorrect_fb', 'incorrect'],
} as const;
const WHOLE_IDENTS: readonly string[] = Object.values(WHOLE).flat();

function testsIn(element: XmlElement, isNegated: boolean): Test[] {
  const { name, attributes } = element;
  if (!name.startsWith('var'))
    return element.children.flatMap((inner) => testsIn(inner, isNegated !== (name === 'not')));
  return isNegated
    ? []
    : [{ name, slot: attributes.respident ?? '', value: textOf(element), attributes }];
}

function scoreOf(condition: XmlElement): number {
  const scores = children(condition, 'setvar').map((setting) => {
    const { action = '', varname = '' } = setting.attributes;
    const score = /\.max$/i.test(textOf(setting)) ? 100 : Number(textOf(setting).replace(',', '.'));
    const isPenalty = /subtract/i.test(action) || /incorrect/i.test(varname);
    return Number.isFinite(score) ? score * (isPenalty ? -1 : 1) : 0;
  });
  return scores[0] ?? 0;
}

export function readRules(
  item: XmlElement,
  embed: Embed,
): { rules: Rule[]; feedback: Partial<Record<keyof typeof WHOLE, RichText>> } {
  const texts = new Map(
    children(item, 'itemfeedback').map((one) => [one.attributes.ident, materialIn([one], embed)]),
  );
  const rules = descendants(child(item, 'resprocessing'), 'respcondition').map((condition) => {
    const linked = children(condition, 'displayfeedback')
      .map(({ attributes }) => attributes.linkrefid ?? '')
      .flatMap((ident) => (WHOLE_IDENTS.includes(ident) ? [] : (texts.get(ident) ?? [])))
      .slice(0, 5);
    return {
      tests: children(condition, 'conditionvar').flatMap((tests) => testsIn(tests, false)),
      score: scoreOf(condition),
      feedback: linked.length > 0 ? joinRichText(linked, '\n') : undefined,
    };
  });
  const whole = Object.entries(WHOLE).map(([name, idents]) => [
    name,
    idents.map((ident) => texts.get(ident)).find(Boolean),
  ]);
  return { rules, feedback: Object.fromEntries(whole) };
}

/** The rules as far as they test one response. */
export function rulesFor(rules: readonly Rule[], slot: string): Rule[] {
  return rules
    .map((rule) => ({ ...rule, tests: rule.tests.filter((test) => test.slot === slot) }))
    .filter(({ tests }) => tests.length > 0);
}
