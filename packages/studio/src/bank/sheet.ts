// A bank while it is edited: its questions in order, with each problem beside the one it is about.
import type { BankProblem, Choice, Where } from '@playleaf/questions/bank';
import type { Question } from '@playleaf/questions/model';
import type { PlacedBank } from '@playleaf/questions/read';

export interface Item {
  key: number;
  /** Absent where the file's question could not be played. */
  question?: Question;
  /** What was understood of such a question, to start mending from. */
  remains?: Question;
  problems: BankProblem[];
}

export interface Sheet {
  items: Item[];
  /** Problems that are about a whole file. */
  notes: BankProblem[];
  /** The categories that are left out. Questions that have none are in the category ''. */
  skipped: string[];
  /** The question in the open form, and the item that it corrects. A new one has no key. */
  writing?: { key?: number; question: Question };
  /** The text in the open paste box. */
  pasted?: string;
}

export const EMPTY_SHEET: Sheet = { items: [], notes: [], skipped: [] };

const nextKey = ({ items }: Sheet): number =>
  items.reduce((most, { key }) => Math.max(most, key), 0) + 1;

export function sheetOf(questions: readonly Question[]): Sheet {
  const items = questions.map((question, at) => ({ key: at + 1, question, problems: [] }));
  return { ...EMPTY_SHEET, items };
}

const isAboutFile = ({ code, choice, line, place }: BankProblem): boolean =>
  choice !== undefined ||
  /^(bank|file|limit|options)\//.test(code) ||
  (line === undefined && place === undefined);

type Placed = Omit<Item, 'key'> & { where: Where };

/** The last entry that starts at or before the problem's line, in the same sheet or file. */
function entryAt<T extends { where: Where }>(
  entries: T[],
  { place, line = 0 }: Where,
): T | undefined {
  return entries.findLast(({ where }) => where.place === place && (where.line ?? 0) <= line);
}

/** Adds what was read to the end of the sheet. */
export function withReading(sheet: Sheet, bank: PlacedBank): Sheet {
  const placed: Placed[] = bank.questions.map((question, at) => ({
    question,
    where: bank.places[at]!,
    problems: [],
  }));
  const notes: BankProblem[] = [];
  for (const problem of bank.problems) {
    const before = entryAt(placed, problem);
    if (isAboutFile(problem)) notes.push(problem);
    else if (problem.severity === 'warning') (before?.problems ?? notes).push(problem);
    else {
      const where = { place: problem.place, line: problem.line };
      const remains = bank.refused.find(
        (draft) => draft.where.place === where.place && draft.where.line === where.line,
      )?.question;
      const first = placed.findIndex((entry) => entry.where.place === where.place);
      const at = before ? placed.indexOf(before) + 1 : first < 0 ? placed.length : first;
      placed.splice(at, 0, { remains, where, problems: [problem] });
    }
  }
  const key = nextKey(sheet);
  const items = placed.map(({ where, ...item }, at) => ({ ...item, key: key + at }));
  return { ...sheet, items: [...sheet.items, ...items], notes };
}

/** What the teacher can settle about a reading, each once. */
export function choicesOf({ problems, choices = [] }: PlacedBank): Choice[] {
  const all = [...problems.flatMap(({ choice }) => choice ?? []), ...choices];
  return [...new Map(all.map((choice) => [choice.option, choice])).values()];
}

/** Without a key, the question is added at the end. */
export function withQuestion(
  sheet: Sheet,
  key: number | undefined,
  question: Question,
  problems: BankProblem[] = [],
): Sheet {
  const item = { key: key ?? nextKey(sheet), question, problems };
  const items =
    key === undefined
      ? [...sheet.items, item]
      : sheet.items.map((other) => (other.key === key ? item : other));
  return { ...sheet, items };
}

export function withoutItem(sheet: Sheet, key: number): Sheet {
  return { ...sheet, items: sheet.items.filter((item) => item.key !== key) };
}

/** How many questions each category has, in the order in which they first appear. */
export function categoriesOf({ items }: Sheet): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const { question } of items) {
    if (question) sizes.set(question.category ?? '', (sizes.get(question.category ?? '') ?? 0) + 1);
  }
  return sizes;
}

export function chosenQuestions({ items, skipped }: Sheet): Question[] {
  return items.flatMap(({ question }) =>
    question && !skipped.includes(question.category ?? '') ? question : [],
  );
}
