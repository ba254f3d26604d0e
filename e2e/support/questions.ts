// Answers the question on screen from its bank, with real key presses.
import { expect, type Locator, type Page } from '@playwright/test';
import { patternInWords } from '@playleaf/questions/marking/typed-text';
import { isFullCredit, type GapKey, type Question } from '@playleaf/questions/model';
import { readQuestions, type QuestionSource } from '@playleaf/questions/read';
import { showQuestion, type ShownGap, type ShownQuestion } from '@playleaf/questions/shown';

/** A page, a frame, or the part of one that holds the game. */
type Scope = Pick<Page, 'locator'>;

/** The questions of a file, given as its text or bytes. */
export async function bankOf(source: QuestionSource): Promise<Question[]> {
  const { questions, problems } = await readQuestions(source);
  if (questions.length === 0) throw new Error(problems[0]?.message);
  return questions;
}

/** The form of a question that is waiting for its answer. */
export function openQuestion(scope: Scope): Locator {
  return scope.locator('play-question-form:has(button.primary):visible');
}

/** What is shown, whatever its order. */
function likeness(shown: ShownQuestion): string {
  const parts = shown.type === 'cloze' ? shown.gaps : [shown];
  const options = parts.flatMap((part) => ('options' in part ? part.options : []));
  const texts = [...options.map(({ text }) => text), ...('prompts' in shown ? shown.prompts : [])];
  return JSON.stringify([shown.type, shown.prompt.text, texts.map(({ text }) => text).sort()]);
}

function textToType(key: Extract<GapKey, { answers: unknown }>, right: boolean): string {
  if (!right) return key.type === 'numeric' ? '-987654321' : 'no idea';
  const answer = key.answers.find(({ credit }) => isFullCredit(credit))!;
  return 'text' in answer ? patternInWords(answer.text) : String(answer.value ?? 0);
}

function placesToChoose(
  key: Extract<GapKey, { options: unknown }>,
  shown: ShownGap,
  right: boolean,
): number[] {
  const byCredit = key.options.toSorted((a, b) =>
    right ? b.credit - a.credit : a.credit - b.credit,
  );
  const chosen =
    right && key.type === 'multiple'
      ? byCredit.filter(({ credit }) => credit > 0)
      : byCredit.slice(0, 1);
  const options = 'options' in shown ? shown.options : [];
  return chosen.map(({ text }) => options.findIndex((option) => option.text.text === text.text));
}

/** `within` is a drop-down list, or holds radio buttons or checkboxes. */
async function choose(within: Locator, places: number[]): Promise<void> {
  if (await within.evaluate((element) => element.localName === 'select')) {
    await within.press('Home');
    for (let step = 0; step <= places[0]!; step++) await within.press('ArrowDown');
    return;
  }
  const boxes = within.getByRole('radio').or(within.getByRole('checkbox'));
  for (const place of places) await boxes.nth(place).press('Space');
}

async function fillPart(
  control: Locator,
  key: GapKey,
  shown: ShownGap,
  right: boolean,
): Promise<void> {
  if ('options' in key) await choose(control, placesToChoose(key, shown, right));
  else await control.pressSequentially(textToType(key, right));
}

async function fill(
  form: Locator,
  question: Question,
  shown: ShownQuestion,
  right: boolean,
): Promise<void> {
  if (question.type === 'truefalse') {
    await choose(form, [question.answer === right ? 0 : 1]);
  } else if (question.type === 'matching' && shown.type === 'matching') {
    const lists = form.getByRole('combobox').or(form.getByRole('radiogroup'));
    for (const [row, prompt] of shown.prompts.entries()) {
      const { answer } = question.pairs.find((pair) => pair.prompt.text === prompt.text)!;
      const place = shown.options.findIndex(({ text }) => (text.text === answer) === right);
      await choose(lists.nth(row), [place]);
    }
  } else if (question.type === 'cloze' && shown.type === 'cloze') {
    for (const [at, gap] of question.gaps.entries()) {
      const control = form.locator(`[slot='gap-${at + 1}']`).locator('select, .chips, [type=text]');
      await fillPart(control, gap, shown.gaps[at]!, right);
    }
  } else {
    const control = 'options' in question ? form : form.getByRole('textbox');
    await fillPart(control, question as GapKey, shown as ShownGap, right);
  }
}

/**
 * Waits for a question, answers it rightly or wrongly, and waits until the answer is taken.
 * The caller presses Continue. Returns the question that was asked.
 */
export async function answerQuestion(
  scope: Scope,
  bank: readonly Question[],
  { right = true }: { right?: boolean } = {},
): Promise<Question> {
  const form = openQuestion(scope);
  const handle = (await form.elementHandle())!;
  const shown = await handle.evaluate(
    async (element: HTMLElementTagNameMap['play-question-form']) => {
      await element.updateComplete;
      return element.task!.shown as ShownQuestion;
    },
  );
  const question = bank.find((one) => likeness(showQuestion(one, '')) === likeness(shown));
  if (!question) throw new Error(`The bank does not hold "${shown.prompt.text}".`);
  await fill(form, question, shown, right);
  const submit = (await form.locator('button.primary').elementHandle())!;
  await submit.press('Enter');
  await expect.poll(() => submit.isVisible()).toBe(false);
  return question;
}

/** Ends the game from its pause menu and takes the offer of the remaining questions. */
export async function skipToQuestions(scope: Pick<Page, 'getByRole'>): Promise<void> {
  await scope.getByRole('button', { name: 'Pause and help' }).click();
  for (const name of ['Paused', 'Finish now']) {
    await scope.getByRole('dialog', { name }).getByRole('button', { name: 'Finish now' }).click();
  }
  await scope.getByRole('button', { name: 'Answer the questions' }).click();
}
