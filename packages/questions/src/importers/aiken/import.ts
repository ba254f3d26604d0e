// Aiken as people type it. Everything is plain text: a tag in an option is shown as typed.
import { ProblemError } from '@playleaf/core/problem';
import { literalPattern } from '../../marking/typed-text.ts';
import { asText, type Key } from '../../model.ts';
import { say } from '../../problems/say.ts';
import { quote, type Findings } from '../../reading/findings.ts';
import { choiceKey, readBoolean } from '../choices.ts';
import { KEY_LINE } from './key-line.ts';
import { dealKeys, rightOptions, takeKeyList } from './key.ts';
import { LeadIn, numberOf, type Lead } from './lead-in.ts';
import { dropNotes, withoutNotes } from './notes.ts';
import {
  findRuns,
  splitInline,
  startsLikeOption,
  withMarksRead,
  type Line,
  type Run,
} from './options.ts';
import { letterList, mayCountItems } from './plain-list.ts';

const FEEDBACK_LINE =
  /^(?:feedback|explanation|rationale|reason|erklärung|explicación|explication|пояснение) ?: ?(.*)$/i;

const OPTIONS_LINE = /^[*_]{0,2}(?:options?|choices)[*_]{0,2} ?:[*_]{0,2}$/i;

/** The lines of one question. `key` is what follows "ANSWER:". */
type Entry = { lead: Line[]; run?: Run; key?: string; feedback?: string; line: number };

function readLines(source: string): Line[] {
  return source.split('\n').flatMap((raw, at) => {
    const text = raw.trim();
    const indent = text ? raw.slice(0, raw.indexOf(text)) : '';
    return splitInline(text).map((part) => ({ text: part, indent, number: at + 1 }));
  });
}

/** Takes an explanation off the front of the lines. It runs to an empty line, where one follows. */
function takeFeedback(lines: Line[]): string | undefined {
  const at = lines.findIndex(({ text }) => text !== '');
  const first = FEEDBACK_LINE.exec(lines[at]?.text ?? '')?.[1];
  if (first === undefined) return undefined;
  const stop = lines.findIndex(
    (line, index) =>
      index > at &&
      (line.text === '' || numberOf(line) !== undefined || startsLikeOption(line.text)),
  );
  const end = stop < 0 ? lines.length : startsLikeOption(lines[stop]!.text) ? at + 1 : stop;
  const rest = lines.splice(0, end).slice(at + 1);
  return [first, ...rest.map(({ text }) => text)].join(' ').trim();
}

/** Cuts the file at its key lines, and each part at its runs of options. Returns the leftover too. */
function readEntries(lines: readonly Line[]): { entries: Entry[]; leftover: Line[] } {
  const entries: Entry[] = [];
  const add = (entry: Entry): void => {
    if (entries.length > 0) entries.at(-1)!.feedback ??= takeFeedback(entry.lead);
    entries.push(entry);
  };
  const addPart = (part: Line[], key?: string, line = 0): Line[] => {
    if (entries.at(-1)?.key !== undefined) dropNotes(part);
    const runs = findRuns(part, key !== undefined);
    runs.forEach((run, at) =>
      add({
        lead: part.slice(runs[at - 1]?.end ?? 0, run.start),
        run,
        line: part[run.start]!.number,
      }),
    );
    const rest = part.slice(runs.at(-1)?.end ?? 0);
    if (entries.length > 0) entries.at(-1)!.feedback ??= takeFeedback(rest);
    if (key === undefined) return rest;
    const list = letterList(rest, key);
    if (runs.length > 0 && rest.every(({ text }) => text === '')) entries.at(-1)!.key = key;
    else if (list) add({ lead: rest.slice(0, list.run.start), ...list, line });
    else add({ lead: rest, key, line });
    return [];
  };
  let from = 0;
  for (const [at, { text, number }] of lines.entries()) {
    const match = KEY_LINE.exec(text);
    // "Options:" and "Answers:" may also introduce the options.
    const next = lines[at + 1];
    const isBare = match?.[1]?.trim() === '';
    const introduces = (isBare || OPTIONS_LINE.test(text)) && /^\(?a[.)]./i.test(next?.text ?? '');
    if (introduces) lines[at]!.text = '';
    if (!match || introduces) continue;
    const isBelow = isBare && /^\(?[a-j][.)]?$/i.test(next?.text ?? '');
    const key = isBelow ? next!.text : withoutNotes(match[1] ?? match[2]!);
    addPart(lines.slice(from, at), key, number);
    from = at + (isBelow ? 2 : 1);
  }
  return { entries, leftover: addPart(lines.slice(from)) };
}

function keyWithoutOptions(
  { lead, key = '' }: Entry,
  { prompt, line }: Lead,
  findings: Findings,
): Key {
  const answer = readBoolean(key);
  const isCutOff = lead.some(({ text }) => startsLikeOption(text));
  if (answer !== undefined && !isCutOff) return { type: 'truefalse', answer };
  if (isCutOff || /^\(?[a-f]?\)?$/i.test(key)) {
    const message = say('aiken.fewOptions', { question: quote(prompt) });
    throw new ProblemError('aiken/no-options', message);
  }
  if (mayCountItems(lead, key)) {
    const message = say('aiken.listOrAnswer', { question: quote(prompt), key: quote(key) });
    findings.warn('aiken/doubtful-key', message, line);
  }
  return { type: 'short', answers: [{ text: literalPattern(key), credit: 1 }] };
}

/** A star on one option and a key line that names another cannot both be right. */
function reportOtherMark({ options }: Run, right: number[], lead: Lead, findings: Findings): void {
  const marked = options.filter(({ isMarked }) => isMarked);
  const other = options.find(({ isMarked }, at) => isMarked && !right.includes(at));
  if (!other || marked.length === options.length) return;
  const message = say('twoKeys', {
    question: quote(lead.prompt),
    mine: quote(options[right[0]!]!.text),
    other: quote(other.text),
  });
  findings.warn('aiken/doubtful-key', message, lead.line);
}

function readKey(entry: Entry, lead: Lead, listed: string | undefined, findings: Findings): Key {
  const { prompt } = lead;
  const { run } = entry;
  if (!run) return keyWithoutOptions(entry, lead, findings);
  const key = entry.key || listed;
  const options = key ? run.options : withMarksRead(run.options);
  const right = key
    ? rightOptions(key, run, prompt)
    : options.flatMap(({ isMarked }, at) => (isMarked ? at : []));
  if (right.length === 0) {
    throw new ProblemError('aiken/no-key', say('aiken.noKey', { question: quote(prompt) }));
  }
  reportOtherMark(run, right, lead, findings);
  return choiceKey(
    options.map(({ text }) => ({ text: asText(text) })),
    right,
  );
}

export function importAiken(source: string, findings: Findings): void {
  const lines = readLines(source);
  const listed = takeKeyList(lines);
  const { entries, leftover } = readEntries(lines);
  const leadIn = new LeadIn(findings);
  const questions = entries.map((entry) => {
    const lead = leadIn.read(entry.lead);
    const instructions = lead && leadIn.instructions.take();
    return { entry, lead, instructions, category: leadIn.category };
  });
  const keys = dealKeys(
    listed,
    questions.map(({ lead }) => lead?.number),
  );
  for (const [at, { entry, lead, instructions, category }] of questions.entries()) {
    findings.attempt(
      lead?.line ?? entry.line,
      () => {
        if (!lead) throw new ProblemError('question/no-prompt', say('aiken.noPrompt'));
        const about = {
          prompt: asText(lead.prompt),
          instructions,
          feedback: entry.feedback ? asText(entry.feedback) : undefined,
          category,
        };
        findings.add({ ...readKey(entry, lead, keys[at], findings), ...about }, lead.line);
      },
      () => [
        { prompt: asText(lead?.prompt ?? ''), category },
        entry.run?.options.map(({ text }) => text) ?? [],
      ],
    );
  }
  leadIn.end(leftover);
}
