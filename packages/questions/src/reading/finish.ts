// Turns an importer's drafts into a bank: sanitised, checked, and with its problems in order.
import type { Worded } from '@playleaf/core/phrase';
import { ProblemError } from '@playleaf/core/problem';
import type { RichText } from '@playleaf/core/task';
import type { Bank, BankProblem } from '../bank.ts';
import { fingerprint, identityOf } from '../identity.ts';
import { LIMITS } from '../limits.ts';
import { isFullCredit, type Question } from '../model.ts';
import { say } from '../problems/say.ts';
import { hasHtml, mapTexts } from '../rich/map-texts.ts';
import { plainText } from '../rich/plain-text.ts';
import type { Loss, sanitise } from '../rich/sanitise.ts';
import { checkQuestion, type Warn } from './check.ts';
import { quote, type Draft, type Findings } from './findings.ts';

const SAME_POSITION = { atLeast: 8, share: 0.9 };

function lossInWords({ kind, name }: Loss): [code: string, fault: Worded] {
  return kind === 'file'
    ? ['question/missing-file', say('fault.missingFile', { file: quote(name) })]
    : ['question/embed-removed', say('fault.embedded', { name })];
}

function checkLength({ text }: RichText): void {
  const { textLength } = LIMITS;
  if (text.length <= textLength || text.replace(/;base64,[\w+/=]*/g, '').length <= textLength)
    return;
  const message = say('fault.tooLong', { most: textLength });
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
      const said = words
        ? say('aboutQuestion', { question: quote(words), fault })
        : say('aboutUnnamed', { fault });
      findings.problems.push({ code, ...said, severity, ...where });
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
    reporter('error')(error.code, error);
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
      const prompt = quote(plainText(question.prompt));
      const said =
        line === undefined
          ? say('repeatsEarlier', { question: prompt })
          : say('repeatsLine', { question: prompt, line: String(line) });
      problems.push({ code: 'question/repeated', ...said, severity: 'warning', ...where });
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
  const said = say('samePosition', {
    option: middle.at + 1,
    same: String(same.length),
    total: String(keyed.length),
  });
  problems.push({ code: 'bank/same-position', ...said, severity: 'warning', ...same[0]!.where });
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
  const said = say('moreProblems', { count: rest.length });
  const severity = rest.some((problem) => problem.severity === 'error') ? 'error' : 'warning';
  return [...sorted, { code: 'bank/more-problems', ...said, severity }];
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
    const said = say('noQuestions');
    problems.push({ code: 'bank/no-questions', ...said, severity: 'error', line: 1 });
  }
  const questions: Question[] = drafts.map(({ question }) => question);
  return {
    format,
    questions,
    problems: inOrder(problems, questions.length > 0),
    ...(choices && { choices }),
  };
}
