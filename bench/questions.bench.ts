import { toJson } from '@playleaf/questions/exporters/json';
import { readQuestions } from '@playleaf/questions/read';
import { parse } from 'gift-pegjs';
import { ms, percentile, type Row } from './measure.ts';

const COUNT = 10_000;
const OPTIONS = ['The nucleus', 'The cell wall', 'A ribosome', 'The vacuole'];

const prompt = (at: number): string => `Which part of cell number ${at} does this job?`;
const options = (write: (text: string, place: number) => string): string =>
  OPTIONS.map(write).join('');
const repeat = (count: number, write: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => write(at)).join('\n');
const material = (text: string): string =>
  `<material><mattext texttype="text/html">&lt;p&gt;${text}&lt;/p&gt;</mattext></material>`;

const gift = (count: number): string =>
  repeat(
    count,
    (at) =>
      `::Q${at}:: ${prompt(at)} {\n${options((text, place) => `${place === at % 4 ? '=' : '~'}${text}\n`)}}\n`,
  );

const moodleXml = (count: number, lead: string): string =>
  `<quiz>${repeat(count, (at) => {
    const answers = options(
      (text, place) =>
        `<answer fraction="${place === at % 4 ? 100 : 0}"><text><![CDATA[<p>${text}</p>]]></text></answer>`,
    );
    return `<question type="multichoice"><questiontext format="html"><text><![CDATA[<p>${lead} ${prompt(at)}</p>]]></text></questiontext>${answers}</question>`;
  })}</quiz>`;

const FILES: Record<string, (count: number) => string | Promise<string>> = {
  gift,
  aiken: (count) =>
    repeat(
      count,
      (at) =>
        `${prompt(at)}\n${options((text, place) => `${'ABCD'[place]}. ${text}\n`)}ANSWER: ${'ABCD'[at % 4]}\n`,
    ),
  csv: (count) =>
    `Question,A,B,C,D,Correct answer\n${repeat(count, (at) => `${prompt(at)},${OPTIONS.join()},${(at % 4) + 1}`)}`,
  terms: (count) => repeat(count, (at) => `word${at}\tthe meaning of word ${at}`),
  json: async (count) => toJson((await readQuestions(gift(count))).questions),
  'moodle-xml': (count) => moodleXml(count, '<b>Cells.</b>'),
  'moodle-xml, each with styled HTML': (count) =>
    moodleXml(count, '<span style="color: red">Cells.</span>'),
  qti: (count) =>
    `<questestinterop>${repeat(count, (at) => {
      const labels = options(
        (text, place) => `<response_label ident="${place}">${material(text)}</response_label>`,
      );
      const rule = `<respcondition><conditionvar><varequal respident="r">${at % 4}</varequal></conditionvar><setvar>100</setvar></respcondition>`;
      return `<item ident="${at}"><presentation>${material(prompt(at))}<response_lid ident="r"><render_choice>${labels}</render_choice></response_lid></presentation><resprocessing>${rule}</resprocessing></item>`;
    })}</questestinterop>`,
};

async function medianMs(runs: number, work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return percentile(times, 0.5);
}

async function timeReading(text: string, count: number): Promise<number> {
  const bytes = new TextEncoder().encode(text);
  return medianMs(3, async () => {
    const { questions } = await readQuestions(bytes);
    if (questions.length !== count)
      throw new Error(`Read ${questions.length} of ${count} questions.`);
  });
}

export async function measure(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [format, write] of Object.entries(FILES)) {
    const text = await write(COUNT);
    const time = await timeReading(text, COUNT);
    const double = await timeReading(await write(2 * COUNT), 2 * COUNT);
    rows.push({
      measure: `Read 10,000 questions: ${format}`,
      result: `${ms(time)} (20,000: ${ms(double)})`,
      baseline:
        format === 'gift' ? `gift-pegjs ${ms(await medianMs(1, () => parse(text)))}` : undefined,
      target: 'under 1000 ms',
      met: time < 1000,
    });
  }
  return rows;
}
