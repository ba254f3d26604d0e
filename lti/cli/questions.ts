import { createReadStream } from 'node:fs';
import { ProblemError } from '@playleaf/core/problem';
import {
  problemInWords,
  type Bank,
  type BankProblem,
  type Choice,
  type ReadOptions,
} from '@playleaf/questions/bank';
import { giftCaveats, toGift } from '@playleaf/questions/exporters/gift';
import { toJson } from '@playleaf/questions/exporters/json';
import { LIMITS } from '@playleaf/questions/limits';
import { QUESTION_TYPES, type Question } from '@playleaf/questions/model';
import { readQuestions } from '@playleaf/questions/read';
import { OPTION_VALUES } from '@playleaf/questions/reading/options';
import { plainText } from '@playleaf/questions/rich/plain-text';
import { summarise } from '@playleaf/questions/summary';
import { solutionInWords } from '@playleaf/questions/wording';
import { Command, Option } from 'commander';

type Flags = ReadOptions & { json?: boolean; to?: 'gift' | 'json' };

const FORMAT_NAMES: Readonly<Record<Bank['format'], string>> = {
  gift: 'GIFT',
  aiken: 'Aiken',
  'moodle-xml': 'Moodle XML',
  qti: 'QTI 1.2',
  csv: 'a table',
  xlsx: 'a workbook',
  terms: 'a term list',
  json: 'Playleaf JSON',
  unknown: 'an unknown format',
};

const OPTION_HELP: Readonly<Record<keyof typeof OPTION_VALUES, string>> = {
  format: 'The format. Unset, it is told from the content.',
  key: 'How a table names the right answer.',
  header: 'Whether the first row holds column names.',
  prompt: 'Which side of a term list is shown.',
  answers: 'Whether a term is typed or chosen from among the others.',
  decimal: 'What marks decimals in a key such as 1,250.',
};

/** Stops just past the limit, so that a huge file is refused without being read. */
async function readStart(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
    chunks.push(chunk as Buffer);
    if ((size += (chunk as Buffer).length) > LIMITS.fileBytes) break;
  }
  return Buffer.concat(chunks);
}

async function readBank(file: string, options: ReadOptions): Promise<Bank> {
  const bytes = await readStart(file).catch(({ code }: NodeJS.ErrnoException) => {
    const reason =
      { ENOENT: 'does not exist', EISDIR: 'is a folder' }[String(code)] ?? 'cannot be opened';
    return new ProblemError('file/unreadable', `"${file}" ${reason}. Name a question file.`);
  });
  if (bytes instanceof Uint8Array) return readQuestions(bytes, options);
  return {
    format: 'unknown',
    questions: [],
    problems: [{ code: bytes.code, message: bytes.message, severity: 'error' }],
  };
}

function questionLines(question: Question, index: number): string[] {
  const { type, prompt, options, correct } = summarise(question);
  const answers =
    'options' in question
      ? options.map((option) => `${correct.includes(option) ? '✓' : '·'} ${option}`)
      : solutionInWords(question).map((text) => `✓ ${plainText(text)}`);
  return [
    `${index + 1}. [${type}] ${prompt.replaceAll('\n', '\n   ')}`,
    ...answers.map((line) => `   ${line}`),
    '',
  ];
}

function choiceLines({ option, chosen, values }: Choice): string[] {
  return values.map(
    ({ value, label }) => `   --${option} ${value}: ${label}${value === chosen ? ' (used)' : ''}`,
  );
}

function problemLines(problem: BankProblem): string[] {
  const heading = `${problem.severity === 'error' ? 'Error' : 'Warning'} (${problem.code})`;
  return [
    `${heading} ${problemInWords(problem)}`,
    ...(problem.choice ? choiceLines(problem.choice) : []),
  ];
}

function totals({ format, questions, problems }: Bank): string {
  const counted = (count: number, thing: string): string =>
    `${count} ${thing}${count === 1 ? '' : 's'}`;
  const types = QUESTION_TYPES.flatMap((type) => {
    const count = questions.filter((question) => question.type === type).length;
    return count > 0 ? `${count} ${type}` : [];
  });
  const found =
    questions.length > 0
      ? `${counted(questions.length, 'playable question')} (${types.join(', ')})`
      : 'No playable question';
  return `${found}${format === 'unknown' ? '' : `, read as ${FORMAT_NAMES[format]}`}. ${counted(problems.length, 'problem')}.`;
}

/** A file's text must not steer the terminal. */
function printable(lines: readonly string[]): string {
  return `${lines.join('\n').replace(/(?![\n\t])\p{Cc}/gu, ' ')}\n`;
}

async function run(file: string, { json, to, ...options }: Flags): Promise<void> {
  const bank = await readBank(file, options);
  const { format, questions, problems, choices = [] } = bank;
  const notes = [...problems.flatMap(problemLines), totals(bank)];
  if (json) {
    const report = { format, questions: questions.map(summarise), problems };
    // Phrases are for screens that translate, and their keys may change.
    const withoutPhrases = (key: string, value: unknown): unknown =>
      key === 'phrase' ? undefined : value;
    process.stdout.write(`${JSON.stringify(report, withoutPhrases, 2)}\n`);
  } else if (to) {
    if (questions.length > 0)
      process.stdout.write(to === 'gift' ? toGift(questions) : toJson(questions));
    process.stderr.write(printable([...notes, ...(to === 'gift' ? giftCaveats(questions) : [])]));
  } else {
    process.stdout.write(
      printable([...questions.flatMap(questionLines), ...notes, ...choices.flatMap(choiceLines)]),
    );
  }
  if (questions.length === 0) process.exitCode = 1;
}

export function questionsCommand(): Command {
  const command = new Command('questions')
    .description(
      'Check a question file and show how it is read. Exits 1 if nothing in it is playable.',
    )
    .argument(
      '<file>',
      'GIFT, Aiken, Moodle XML, a Canvas export, a table, a term list or JSON; - for standard input.',
    )
    .option('--json', 'Print the report as JSON.')
    .addOption(
      new Option('--to <format>', 'Print the questions in another format.')
        .choices(['gift', 'json'])
        .conflicts('json'),
    )
    .option('--encoding <name>', 'Such as windows-1250. Unset, it is told from the content.')
    .option('--separator <text>', 'What stands between cells, such as ";" or tab.');
  for (const [name, help] of Object.entries(OPTION_HELP)) {
    command.addOption(
      new Option(`--${name} <value>`, help).choices(
        OPTION_VALUES[name as keyof typeof OPTION_HELP],
      ),
    );
  }
  return command.action(run);
}
