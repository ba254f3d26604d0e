// Reads what stands between the braces of a GIFT question.
import { isFullCredit, type About, type Key, type MatchingKey } from '../../model.ts';
import type { Dialect } from '../embedded-gap.ts';
import { readWeight, splitOnce } from '../masks.ts';

type Answer = { marker: string; text: string; weight?: number; credit: number; feedback?: string };

function cutAt(body: string, places: readonly number[]): Answer[] {
  const starts = body.slice(0, places[0]).trim() === '' ? places : [-1, ...places];
  return starts.map((start, index) => {
    const marker = body[start] ?? (places.length > 0 && body.includes('~') ? '~' : '=');
    const { credit: weight, rest } = readWeight(body.slice(start + 1, starts[index + 1]));
    const [text, feedback] = splitOnce(rest, '#');
    return { marker, text, weight, credit: weight ?? (marker === '=' ? 1 : 0), feedback };
  });
}

/**
 * Moodle starts an answer at every = and ~, which turns `=2 + 2 = 4` into two answers. Where the
 * layout shows which signs were meant as markers, the others are taken as text.
 */
function splitAnswers(body: string): Answer[] {
  const all = [...body.matchAll(/[=~]/g)].map(({ index }) => index);
  const isSpace = (at: number): boolean => /\s/.test(body[at] ?? ' ');
  const startsLine = (at: number): boolean => at === all[0] || body[at - 1] === '\n';
  const byLines = all.filter(startsLine).length > 1;
  if (!byLines && isSpace((all[0] ?? 0) + 1)) return cutAt(body, all);
  const meant = all.filter(
    (at) =>
      startsLine(at) ||
      (body[at - 1] === '~' && isSpace(at - 2)) ||
      (isSpace(at - 1) && (!isSpace(at + 1) || body.startsWith('= ->', at))) ||
      (!byLines && body[at] === '~'),
  );
  if (meant.length === all.length) return cutAt(body, all);
  const answers = cutAt(body, meant);
  const isSpacedOut =
    meant.length > 1
      ? meant.slice(1).every((at) => isSpace(at - 1) || body[at - 1] === '~')
      : all.slice(1).every((at) => isSpace(at - 1));
  return isSpacedOut && answers.some(({ credit }) => credit > 0) ? answers : cutAt(body, all);
}

function readMatching(answers: readonly Answer[], dialect: Dialect): MatchingKey {
  const pairs = answers.map(({ text, feedback }) => {
    // A pair has no feedback, so its # is text, as in C#.
    const [prompt, answer = ''] = splitOnce(
      feedback === undefined ? text : `${text}#${feedback}`,
      '->',
    );
    return { prompt: dialect.rich(prompt), answer: dialect.plain(answer) };
  });
  return { type: 'matching', pairs };
}

/** `body` is masked, is not empty, and has no general feedback. */
export function readAnswers(
  body: string,
  dialect: Dialect,
): Key & Pick<About, 'feedbackIfRight' | 'feedbackIfWrong'> {
  const rich = (text?: string): ReturnType<Dialect['rich']> | undefined =>
    text ? dialect.rich(text) : undefined;
  if (body.startsWith('#')) {
    const listed = body.slice(1).trimStart();
    const answers = splitAnswers(/^[=~]/.test(listed) ? listed : `=${listed}`).map(
      ({ text, credit, feedback, marker }) => ({
        ...(marker === '~' && text.trim() === '' ? { tolerance: 0 } : dialect.interval(text)),
        credit,
        feedback: rich(feedback),
      }),
    );
    return { type: 'numeric', answers };
  }
  if (/^(?:T|F|TRUE|FALSE)\s*(?:#|$)/i.test(body)) {
    const [wrong, right] = splitOnce(splitOnce(body, '#')[1] ?? '', '#');
    return {
      type: 'truefalse',
      answer: /^t/i.test(body),
      feedbackIfWrong: rich(wrong),
      feedbackIfRight: rich(right),
    };
  }
  const answers = splitAnswers(body);
  if (answers.some(({ marker }) => marker === '~')) {
    const options = answers.map(({ text, credit, feedback }) => ({
      text: dialect.rich(text),
      credit,
      feedback: rich(feedback),
    }));
    const sum = answers.reduce((total, { credit }) => total + Math.max(0, credit), 0);
    const sharesCredit =
      Math.abs(sum - 1) < 0.02 && !answers.some(({ credit }) => isFullCredit(credit));
    const isSingle = answers.some(({ marker }) => marker === '=') && !sharesCredit;
    return { type: isSingle ? 'single' : 'multiple', options };
  }
  const arrows = answers.filter(
    ({ text, feedback, weight }) =>
      weight === undefined && `${text}${feedback ?? ''}`.includes('->'),
  );
  if (
    arrows.length > 1 &&
    arrows.length * 2 > answers.length &&
    arrows.some(({ text }) => text.includes('->'))
  ) {
    return readMatching(answers, dialect);
  }
  return {
    type: 'short',
    answers: answers.map(({ text, credit, feedback }) => ({
      text: dialect.plain(text),
      credit,
      feedback: rich(feedback),
    })),
  };
}
