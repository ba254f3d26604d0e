// Term and definition lists, as flash-card sites export them.
import { Random } from '@playleaf/core/random';
import { choiceValue } from '../../bank.ts';
import { literalPattern } from '../../marking/typed-text.ts';
import { asText, type Key } from '../../model.ts';
import { say } from '../../problems/say.ts';
import { quote, type Findings } from '../../reading/findings.ts';
import { choiceKey } from '../choices.ts';
import { isHeading } from '../instructions.ts';
import { readCategory } from '../labels.ts';

/** A line that could not be cut in two has only a `term`. */
export type Card = { term: string; definition: string; line: number };

const OPTIONS = 4;
/** Few learners could type a longer answer word for word. */
const LONG_ANSWER = 40;
const QUESTION_LABEL = /^q ?\d*$/i;
const ANSWER_LABEL = /^a ?\d*$/i;

/** "(to) run" may be typed with or without its brackets, and "sofa / couch" as either word. */
function typedForms(term: string): string[] {
  if (term.length > 200) return [term];
  const forms = [term, ...term.split(/ \/ |; /)].flatMap((form) =>
    /(?:^| )\(\p{L}[^()]*\)(?: |$)/u.test(form)
      ? [form, form.replace(/\([^()]*\)/g, ''), form.replace(/[()]/g, '')]
      : form,
  );
  return [...new Set(forms.map((form) => form.replace(/\s+/g, ' ').trim()))].filter(Boolean);
}

function typedKey(right: readonly string[]): Key {
  return {
    type: 'short',
    answers: [...new Set(right.flatMap(typedForms))].map((form) => ({
      text: literalPattern(form),
      credit: 1,
    })),
  };
}

/** The same list always gives the same options, so that a question keeps its identity. */
function chosenKey(right: readonly string[], all: readonly string[]): Key {
  const random = new Random(right[0]!);
  const wrong = new Set<string>();
  const drawn =
    all.length < 30 ? random.shuffle(all) : Array.from({ length: 30 }, () => random.pick(all));
  for (const answer of drawn) {
    if (
      wrong.size < OPTIONS - 1 &&
      !right.some((one) => one.toLowerCase() === answer.toLowerCase())
    )
      wrong.add(answer);
  }
  return choiceKey(
    [right[0]!, ...wrong].map((text) => ({ text: asText(text) })),
    [0],
  );
}

function offerChoices(findings: Findings, side: string, answers: string): void {
  findings.choices = [
    {
      option: 'prompt',
      chosen: side,
      values: [
        choiceValue('definition', say('prompt.definition')),
        choiceValue('term', say('prompt.term')),
      ],
    },
    {
      option: 'answers',
      chosen: answers,
      values: [
        choiceValue('typed', say('answers.typed')),
        choiceValue('choices', say('answers.choices')),
      ],
    },
  ];
}

/** Joins each line "Q: …" with the line "A: …" after it. Undefined for a list of another kind. */
function joinLabelled(cards: readonly Card[]): Card[] | undefined {
  const asks = (card?: Card): boolean => QUESTION_LABEL.test(card?.term ?? '');
  const answers = (card?: Card): boolean => ANSWER_LABEL.test(card?.term ?? '');
  if (!cards.some((card, at) => asks(card) && answers(cards[at + 1]))) return undefined;
  return cards.flatMap((card, at) => {
    const next = cards[at + 1];
    if (answers(card)) return asks(cards[at - 1]) ? [] : { ...card, term: '' };
    if (!asks(card)) return card;
    return { ...card, term: card.definition, definition: answers(next) ? next!.definition : '' };
  });
}

/** "Who wrote it?", a gap, or a sum beside its result. */
function isQuestion({ term, definition }: Card): boolean {
  return (
    /[?？]$|_{3}/.test(term) ||
    (/^[\d.,]+(?: ?[-+*x×·/÷:] ?[\d.,]+)+(?: ?=)?$/.test(term) && /^-?\d+$/.test(definition))
  );
}

export function importCards(lines: readonly Card[], findings: Findings): void {
  const joined = joinLabelled(lines);
  const cards = joined ?? lines;
  const whole = cards.filter(({ term, definition }) => term !== '' && definition !== '');
  const asksFirst = joined || whole.filter(isQuestion).length > whole.length / 2;
  const { prompt: side = asksFirst ? 'term' : 'definition', answers = 'typed' } = findings.options;
  const sides = (card: Card): [prompt: string, answer: string] =>
    side === 'term' ? [card.term, card.definition] : [card.definition, card.term];
  const byPrompt = new Map<string, string[]>();
  for (const [prompt, answer] of whole.map(sides))
    byPrompt.set(prompt, [...(byPrompt.get(prompt) ?? []).slice(0, 9), answer]);
  const all = [...new Set(whole.map((card) => sides(card)[1]))];
  if (findings.format !== 'xlsx') findings.format = 'terms';
  findings.keyComesFirst = true;
  offerChoices(findings, side, answers);
  if (
    answers === 'typed' &&
    !findings.options.answers &&
    all.filter(({ length }) => length > LONG_ANSWER).length > all.length / 2
  ) {
    const message = say('terms.longAnswers');
    findings.warn('terms/long-answers', message, whole[0]?.line, findings.choices![1]);
  }
  let category: string | undefined;
  for (const card of cards) {
    const [prompt, answer] = sides(card);
    if (prompt !== '' && answer !== '') {
      const right = [answer, ...byPrompt.get(prompt)!];
      findings.add(
        {
          ...(answers === 'typed' ? typedKey(right) : chosenKey(right, all)),
          prompt: asText(prompt),
          category,
        },
        card.line,
      );
    } else if (card.definition === '' && isHeading(card.term)) {
      category = readCategory(card.term.replaceAll('/', '//'));
    } else if (card.line < (whole[0]?.line ?? 0)) {
      findings.warn('table/title', say('terms.title', { text: quote(prompt + answer) }), card.line);
    } else {
      findings.error(
        'terms/one-side',
        say('terms.oneSide', { text: quote(prompt + answer) }),
        card.line,
      );
    }
  }
}
