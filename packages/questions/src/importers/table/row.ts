// One row of a table as a question.
import { ProblemError } from '@playleaf/core/problem';
import type { KeyStyle } from '../../bank.ts';
import { literalPattern } from '../../marking/typed-text.ts';
import { asHtml, asText, type About, type Key } from '../../model.ts';
import { say } from '../../problems/say.ts';
import { notPlayable, quote, type Findings } from '../../reading/findings.ts';
import { escapeHtml, toHtml } from '../../rich/plain-text.ts';
import { choiceKey, readBoolean, readMark } from '../choices.ts';
import { readCategory, readDifficulty, readTags } from '../labels.ts';
import { readInterval, readKeyNumber } from '../numbers.ts';
import { readInStyle, resolveKey, type Keyed } from './keys.ts';
import { readKind, type Kind } from './kinds.ts';
import { splitAtBars, splitList, splitWrong } from './lists.ts';
import type { Role, Roles } from './names.ts';
import type { Row } from './rows.ts';

export interface Entry extends Keyed {
  line: number;
  prompt: string;
  /** Every key cell that is filled in. `key` is these as one list. */
  keys: string[];
  wrong: string[];
  cell(role: Role): string;
}

/** With `beside`, the key cell is an option of its own. With `marked`, right options carry a star. */
export type RowStyle = KeyStyle | 'beside' | 'marked';

/** "A) red", "B) green": the labels go, since options are shuffled. */
function withoutLabels(options: string[]): string[] {
  const label = (at: number): RegExp =>
    new RegExp(`^\\(?${String.fromCharCode(97 + at)}(?:\\) ?|[.:] )(?=\\S)`, 'i');
  const isLabelled =
    /^\(?a[.):]/i.test(options[0] ?? '') &&
    options.length <= 26 &&
    options.every((text, at) => text === '' || label(at).test(text));
  return isLabelled ? options.map((text, at) => text.replace(label(at), '')) : options;
}

export function readEntry({ cells, line }: Row, roles: Roles, order?: readonly number[]): Entry {
  const all = (role: Role): string[] =>
    roles.flatMap((one, column) => (one === role ? (cells[column] ?? '') : []));
  const cell = (role: Role): string => cells[roles.indexOf(role)] ?? '';
  const keys = all('key').filter(Boolean);
  const listed = order?.length ? order.map((column) => cells[column] ?? '') : all('option');
  const options = withoutLabels([...listed, ...splitList(cell('optionList'))]);
  const wrong = all('wrong');
  const isListed = wrong.length === 1 && !keys.some((key) => /[|[]/.test(key));
  return {
    line,
    prompt: cell('prompt'),
    key: keys.join(';'),
    keys,
    options,
    wrong: (isListed ? splitWrong(wrong[0]!) : wrong).filter(Boolean),
    cell,
  };
}

/** Beside options and a key, the types "text" and "number" tell what the options hold. */
export function kindOf({ cell, key, options, wrong }: Entry): Kind | undefined {
  const isChoice = key !== '' && (wrong.length > 0 || options.filter(Boolean).length > 1);
  return isChoice && /^(?:text|number)$/i.test(cell('type')) ? undefined : readKind(cell('type'));
}

function choice(texts: readonly string[], right: readonly number[], entry: Entry): Key {
  const type = readKind(entry.cell('type')) === 'multiple' ? 'multiple' : undefined;
  return choiceKey(
    texts.map((text) => ({ text: asText(text) })),
    right,
    type,
  );
}

function noKey({ prompt }: Entry): ProblemError {
  return new ProblemError('question/no-key', say('table.noKey', { question: quote(prompt) }));
}

function typedKey(entry: Entry, findings: Findings): Key {
  const kind = readKind(entry.cell('type'));
  const options = entry.options.filter(Boolean);
  const pointsAtOption = options.length > 0 && resolveKey(entry, 'position') !== undefined;
  const answers = [
    ...new Set([...(pointsAtOption ? [] : entry.keys.flatMap(splitAtBars)), ...options]),
  ].filter(Boolean);
  const [first] = answers;
  if (first === undefined) throw noKey(entry);
  const isWord = first.length > 1 || kind === 'truefalse';
  const truth =
    kind === 'truefalse' && /^[01]$/.test(first)
      ? first === '1'
      : isWord
        ? readBoolean(first)
        : undefined;
  if (truth !== undefined && kind !== 'short' && answers.length === 1)
    return { type: 'truefalse', answer: truth };
  if (kind === 'truefalse') {
    throw new ProblemError(
      'table/bad-key',
      say('table.notTruth', { question: quote(entry.prompt), key: quote(first) }),
    );
  }
  const isNumeric = kind
    ? kind === 'numeric'
    : answers.every((text) => /^-?(?:0|[1-9]\d{0,11})(?:[.,]\d+)?$/.test(text));
  if (!isNumeric)
    return {
      type: 'short',
      answers: answers.map((text) => ({ text: literalPattern(text), credit: 1 })),
    };
  const margin = entry.cell('tolerance');
  const tolerance = margin
    ? { tolerance: Math.abs(readKeyNumber(margin, findings, entry.line)) }
    : {};
  return {
    type: 'numeric',
    answers: answers.map((text) => ({
      ...readInterval(text, findings, entry.line),
      ...tolerance,
      credit: 1,
    })),
  };
}

function rightOptions(entry: Entry, style: RowStyle): number[] {
  if (style === 'first') return [0];
  if (entry.key === '' || style === 'beside' || style === 'marked') throw noKey(entry);
  const right = readInStyle(entry, style);
  if (right) return right;
  const truth = readBoolean(entry.key);
  const sameTruth =
    truth === undefined ? -1 : entry.options.findIndex((text) => readBoolean(text) === truth);
  if (sameTruth >= 0) return [sameTruth];
  const message = say('table.badKey', { key: quote(entry.key), question: quote(entry.prompt) });
  throw new ProblemError('table/bad-key', message);
}

export function readRowKey(entry: Entry, style: RowStyle, findings: Findings): Key {
  const kind = kindOf(entry);
  if (kind === 'unplayable')
    throw notPlayable(say('kind.other', { type: quote(entry.cell('type')) }), entry.prompt);
  const others = [...entry.options.filter(Boolean), ...entry.wrong];
  const isChoice = kind === 'choice' || kind === 'multiple';
  if (kind === 'short' || kind === 'numeric' || (others.length === 0 && !isChoice))
    return typedKey(entry, findings);
  if (entry.wrong.length > 0 || style === 'beside') {
    if (entry.keys.length === 0) throw noKey(entry);
    return choice([...entry.keys, ...others], [...entry.keys.keys()], entry);
  }
  const marks = entry.options.map(readMark);
  if (entry.key === '' && style !== 'first' && marks.some(({ isMarked }) => isMarked)) {
    return choice(
      marks.map(({ text }) => text),
      marks.flatMap(({ isMarked }, at) => (isMarked ? at : [])),
      entry,
    );
  }
  const right = rightOptions(entry, style);
  const answer =
    kind === 'truefalse' && right.length === 1 ? readBoolean(entry.options[right[0]!]!) : undefined;
  return answer === undefined ? choice(entry.options, right, entry) : { type: 'truefalse', answer };
}

export function readRowAbout({ prompt, cell }: Entry): About {
  const optional = (role: Role): About['feedback'] => (cell(role) ? asText(cell(role)) : undefined);
  const labels = readTags(
    cell('tags')
      .split(/[,;]/)
      .map((tag) => tag.trim()),
  );
  const picture = cell('image') && `<p><img src="${escapeHtml(cell('image'))}"></p>`;
  return {
    prompt: picture ? asHtml(`<p>${toHtml(asText(prompt))}</p>${picture}`) : asText(prompt),
    instructions: optional('instructions'),
    feedback: optional('feedback'),
    category: readCategory(cell('category')),
    tags: labels.tags,
    difficulty: readDifficulty(cell('difficulty')) ?? labels.difficulty,
  };
}
