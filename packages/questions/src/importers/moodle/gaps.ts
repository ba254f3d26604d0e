// Moodle's questions with gaps: cloze, "select missing words" and "drag and drop into text".
import { ProblemError } from '@playleaf/core/problem';
import { asHtml, GAP_MARKER, gapMarker, type About, type ClozeKey, type Gap } from '../../model.ts';
import { LIMITS } from '../../limits.ts';
import { say } from '../../problems/say.ts';
import { guessRichText } from '../../rich/guess.ts';
import { htmlToText } from '../../rich/sanitise.ts';
import { choiceKey } from '../choices.ts';
import { EMBEDDED_START, readEmbeddedGap, withoutMarkers, type Dialect } from '../embedded-gap.ts';
import { mask, unmask } from '../masks.ts';
import { readInterval } from '../numbers.ts';
import { child, children, textOf } from '../xml/tree.ts';
import type { Texts } from './texts.ts';

type Cloze = ClozeKey & Pick<About, 'prompt'>;

/** The index of the brace that closes a gap, which may hold balanced braces of LaTeX. */
function endOfGap(text: string, from: number): number {
  const braces = /\\.|[{}]/g;
  braces.lastIndex = from;
  let depth = 0;
  for (let match = braces.exec(text); match; match = braces.exec(text)) {
    if (match[0] === '{') depth++;
    // Moodle wants a closing brace escaped, but not the opening one that goes with it.
    else if (match[0] === '\\}') depth = Math.max(0, depth - 1);
    else if (match[0] === '}' && depth-- === 0) return match.index;
  }
  return text.indexOf('}', from);
}

function maskGap(body: string): string {
  return body
    .replace(
      /\\([}#~])|&#(?=x?[\da-f]+;)/gi,
      (whole, letter?: string) => mask(letter ?? '') || `&${mask('#')}`,
    )
    .replace(/\\(["/])/g, '$1');
}

export function readCloze(texts: Texts): Cloze {
  const source = withoutMarkers(texts.source(texts.promptElement));
  const plain = (masked: string): string =>
    htmlToText(unmask(masked).replace(/<(?!\/?(?:span|b|i|em|strong|br|p|su[bp])\b)/gi, '&lt;'));
  const dialect: Dialect = {
    plain,
    rich: (masked) => texts.rich(texts.promptElement, unmask(masked).trim()),
    interval: (masked) => readInterval(plain(masked), texts.findings, texts.question.line),
  };
  const gaps: Gap[] = [];
  let [prompt, from] = ['', 0];
  for (
    let at = source.indexOf('{');
    at >= 0 && gaps.length <= LIMITS.answers;
    at = source.indexOf('{', Math.max(from, at + 1))
  ) {
    if (!EMBEDDED_START.test(source.slice(at + 1, at + 40))) continue;
    const end = endOfGap(source, at + 1);
    if (end < 0)
      throw new ProblemError(
        'moodle/unclosed-gap',
        say('moodle.unclosedGap', { number: gaps.length + 1 }),
      );
    prompt += source.slice(from, at) + gapMarker(gaps.length);
    gaps.push(readEmbeddedGap(maskGap(source.slice(at + 1, end)), dialect));
    from = end + 1;
  }
  return { type: 'cloze', gaps, prompt: texts.prompt(prompt + source.slice(from)) };
}

/** `[[2]]` stands for the second choice, and offers all the choices of its group. */
export function readWordGaps(texts: Texts): Cloze {
  const { question } = texts;
  const choices = [...children(question, 'selectoption'), ...children(question, 'dragbox')]
    .slice(0, LIMITS.answers + 1)
    .map((choice) => {
      const source = textOf(choice);
      const text = /&\w+;/.test(source) ? asHtml(source) : guessRichText(source);
      return { text, group: textOf(child(choice, 'group')) };
    });
  const gaps: Gap[] = [];
  const prompt = texts.source(texts.promptElement).replace(GAP_MARKER, (marker, number: string) => {
    const right = choices[Number(number) - 1];
    if (!right)
      throw new ProblemError('question/no-key', say('moodle.noChoice', { marker, number }));
    if (gaps.length > LIMITS.answers) return marker;
    const group = choices.filter((choice) => choice.group === right.group);
    const same = group.flatMap(({ text }, at) => (text.text === right.text.text ? at : []));
    gaps.push({
      ...choiceKey(
        group.map(({ text }) => ({ text })),
        same,
        'single',
      ),
      weight: 1,
    });
    return gapMarker(gaps.length - 1);
  });
  return { type: 'cloze', gaps, prompt: texts.prompt(prompt) };
}
