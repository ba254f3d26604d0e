// Turns an importer's drafts into a bank: sanitised, checked, and with its problems in order.
import { ProblemError } from '@playleaf/core/problem';
import type { RichText } from '@playleaf/core/task';
import type { Bank, BankProblem } from '../bank.ts';
import { fingerprint, identityOf } from '../identity.ts';
import { LIMITS } from '../limits.ts';
import { isFullCredit, type Question } from '../model.ts';
import { hasHtml, mapTexts } from '../rich/map-texts.ts';
import { plainText } from '../rich/plain-text.ts';
import type { Loss, sanitise } from '../rich/sanitise.ts';
import { checkQuestion, type Warn } from './check.ts';
import { quote, type Draft, type Findings } from './findings.ts';

const SAME_POSITION = { atLeast: 8, share: 0.9 };

function lossInWords({ kind, name }: Loss): [code: string, fault: string] {
  return kind === 'file'
    ? [
        'question/missing-file',
        `uses ${quote(name)}, which did not come with the file. Use an export that includes it, or its full web address.`,
      ]
    : [
        'question/embed-removed',
        `has embedded content (${name}) that cannot be shown. Use a picture or a link instead.`,
      ];
}

function checkLength({ text }: RichText): void {
  const { textLength } = LIMITS;
  if (text.length <= textLength || text.replace(/;base64,[\w+/=]*/g, '').length <= textLength)
    return;
  const message = `has a text of more than ${textLength.toLocaleString('en')} characters. Shorten it.`;
  throw new ProblemError('question/too-long', message);
}

/** A passage, or a gap's options, may be shared by many questions. */
function once(clean: typeof sanitise): typeof sanitise {
  const done = new Map<RichText, RichText>();
  return (text, options) => {
    if (text.format === 'html' && !done.has(text)) done.set(text, clean(text, options));
    return done.get(text) ?? text;
  };
}

function finishDraft(
  { question, where }: Draft,
  findings: Findings,
  clean?: typeof sanitise,
): Draft[] {
  let { prompt } = question;
  const reporter =
    (severity: BankProblem['severity']): Warn =>
    (code, fault) => {
      const words = plainText({ ...prompt, text: prompt.text.slice(0, 2000) });
      const message = `${words ? quote(words) : 'The question'} ${fault}`;
      findings.problems.push({ code, message, severity, ...where });
    };
  try {
    const losses = new Map<string, Loss>();
    const options = {
      baseUrl: findings.options.baseUrl,
      onLoss: (loss: Loss) => losses.set(loss.name, loss),
    };
    const safe = mapTexts(question, (text) => {
      findings.embed(text.text);
      checkLength(text);
      return clean ? clean(text, options) : text;
    });
    prompt = safe.prompt;
    for (const loss of [...losses.values()].slice(0, 5)) reporter('warning')(...lossInWords(loss));
    return [{ question: checkQuestion(safe, reporter('warning')), where }];
  } catch (error) {
    if (!(error instanceof ProblemError) || error.code.startsWith('limit/')) throw error;
    reporter('error')(error.code, error.message);
    findings.refused.push({ question, where });
    return [];
  }
}

/** Lookalikes are kept, each with an id of its own so that reports can tell them apart. */
function separateRepeats(drafts: Draft[], problems: BankProblem[]): void {
  const seen = new Map<string, Draft & { count: number }>();
  for (const { question, where } of drafts) {
    const identity = identityOf(question);
    // Engines hash only the start of a very long string, and pictures all start alike.
    const key = identity.length > 2000 ? fingerprint(identity) : identity;
    const first = seen.get(key);
    if (!first) {
      seen.set(key, { question, where, count: 1 });
      continue;
    }
    if (JSON.stringify(question) === JSON.stringify(first.question)) {
      const { line } = first.where;
      const other = line === undefined ? 'an earlier question' : `the question in line ${line}`;
      const message = `${quote(plainText(question.prompt))} repeats ${other}. Both are kept.`;
      problems.push({ code: 'question/repeated', message, severity: 'warning', ...where });
    }
    question.id = `${fingerprint(identity)}-${++first.count}`;
  }
}

function warnOfSamePosition(drafts: Draft[], problems: BankProblem[]): void {
  const keyed = drafts.flatMap(({ question, where }) =>
    question.type === 'single'
      ? { where, at: question.options.findIndex(({ credit }) => isFullCredit(credit)) }
      : [],
  );
  if (keyed.length < SAME_POSITION.atLeast) return;
  const middle = keyed.toSorted((a, b) => a.at - b.at)[keyed.length >> 1]!;
  const same = keyed.filter(({ at }) => at === middle.at);
  if (same.length < keyed.length * SAME_POSITION.share) return;
  const message = `The right answer is option ${middle.at + 1} in ${same.length} of ${keyed.length} choice questions. Options are shuffled in play, so this is fine if you meant it; if not, check the key.`;
  problems.push({ code: 'bank/same-position', message, severity: 'warning', ...same[0]!.where });
}

function inOrder(problems: BankProblem[], hasQuestions: boolean): BankProblem[] {
  const rank = ({ severity, choice }: BankProblem): number =>
    !hasQuestions && severity === 'error' ? 0 : choice ? 1 : 2;
  const places = new Map(
    [...new Set(problems.map(({ place }) => place))].map((place, at) => [place, at]),
  );
  const sorted = problems.toSorted(
    (a, b) =>
      rank(a) - rank(b) ||
      places.get(a.place)! - places.get(b.place)! ||
      (a.line ?? 0) - (b.line ?? 0),
  );
  const rest = sorted.splice(LIMITS.problems);
  if (rest.length === 0) return sorted;
  const message = `There are ${rest.length.toLocaleString('en')} more problems. Mend these first.`;
  const severity = rest.some((problem) => problem.severity === 'error') ? 'error' : 'warning';
  return [...sorted, { code: 'bank/more-problems', message, severity }];
}

export async function finish(findings: Findings): Promise<Bank> {
  const needsSanitiser = findings.drafts.some(({ question }) => hasHtml(question));
  const clean = needsSanitiser ? once((await import('../rich/sanitise.ts')).sanitise) : undefined;
  const drafts = findings.drafts.flatMap((draft) => finishDraft(draft, findings, clean));
  const { format, problems, choices } = findings;
  findings.kept = drafts;
  separateRepeats(drafts, problems);
  if (!findings.keyComesFirst) warnOfSamePosition(drafts, problems);
  if (drafts.length === 0 && !problems.some(({ severity }) => severity === 'error')) {
    const message =
      'The file holds no questions. Check that it is the right file, and that the export included them.';
    problems.push({ code: 'bank/no-questions', message, severity: 'error', line: 1 });
  }
  const questions: Question[] = drafts.map(({ question }) => question);
  return {
    format,
    questions,
    problems: inOrder(problems, questions.length > 0),
    ...(choices && { choices }),
  };
}
