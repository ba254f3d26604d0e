// The report as CSV. Column names are for programs too, so they are not translated.
import { classList } from '@playleaf/studio/reports/class-list';
import type { ExportName, LearnerLine, TaskLine } from '@playleaf/studio/reports/contract';
import type { Launch } from '../launch/launches.ts';
import { csvLines } from '../records/export.ts';
import type { Services } from '../services.ts';
import { rosterOf } from '../teachers/roster.ts';
import { learnerRecord } from './learner-record.ts';
import { attemptsByLearner, learnerLines } from './learners.ts';
import type { Subject } from './subject.ts';
import { taskLines } from './tasks.ts';
import { inPlainWords } from './words.ts';

/** Without it, Excel reads UTF-8 as its system's code page. */
const BYTE_ORDER_MARK = '\ufeff';

type Columns<Line> = Record<string, (line: Line) => unknown>;

const rounded = (value: number | null): number | null => value && Math.round(value * 100) / 100;
const percent = (share: number | null): number | null => rounded(share && share * 100);

const LEARNERS: Columns<LearnerLine> = {
  name: ({ name }) => name,
  lms_user_id: ({ subject }) => subject,
  status: ({ status }) => status,
  done: ({ done }) => done,
  total: ({ total }) => total,
  grade_percent: ({ grade }) => percent(grade),
  attempts: ({ attempts }) => attempts,
  seconds: ({ seconds }) => seconds,
  last_active: ({ activeAt }) => activeAt,
  gradebook: ({ delivery }) => delivery,
};

const QUESTIONS: Columns<TaskLine> = {
  question: ({ prompt }) => prompt,
  skill: ({ skill }) => skill,
  key: ({ solution }) => solution,
  answers: ({ answers }) => answers,
  right_percent: ({ right, answers }) => percent(right / answers),
  commonest_wrong_answer: ({ wrongAnswers }) => wrongAnswers[0]?.text,
  times_given: ({ wrongAnswers }) => wrongAnswers[0]?.count,
  mean_seconds: ({ meanSeconds }) => rounded(meanSeconds),
  mean_tries: ({ meanTries }) => rounded(meanTries),
  rated_difficulty: ({ rated }) => rated,
  learned_difficulty: ({ learned }) => learned,
  key_looks_wrong: ({ suspect }) => suspect !== null,
};

// prettier-ignore
const ANSWERS = ['name', 'lms_user_id', 'skill', 'attempt', 'question', 'try', 'answer', 'credit', 'counts', 'seconds'];

function sheet<Line>(columns: Columns<Line>, lines: Line[]): string {
  const rows = lines.map((line) => Object.values(columns).map((cell) => cell(line)));
  return csvLines([Object.keys(columns), ...rows]);
}

async function answerRows(
  services: Services,
  linkId: string,
  learner: LearnerLine,
): Promise<unknown[][]> {
  const attempts = learner.attempts > 0 ? await learnerRecord(services, linkId, learner.id!) : [];
  return attempts.toReversed().flatMap(({ skill, number: attempt, tasks }) =>
    tasks.flatMap(({ prompt, answers }) => {
      const about = [learner.name, learner.subject, skill, attempt, inPlainWords([prompt])];
      return answers.map(({ number, words, work, credit, stands, seconds }) => {
        const answer = work?.kind === 'program' ? work.source : inPlainWords(words);
        return [...about, number, answer, rounded(credit), stands, rounded(seconds)];
      });
    }),
  );
}

/** Yields the file in pieces, holding one learner's answers in memory. */
export async function* sheetOf(
  services: Services,
  launch: Launch,
  subject: Subject,
  name: ExportName,
): AsyncGenerator<string> {
  const { linkId } = subject;
  if (name === 'questions') {
    yield BYTE_ORDER_MARK + sheet(QUESTIONS, await taskLines(services, subject));
    return;
  }
  const played = await learnerLines(services, linkId, await attemptsByLearner(services.db, linkId));
  const learners = classList(played, (await rosterOf(services, launch)).members).sort((a, b) =>
    (a.name ?? '').localeCompare(b.name ?? ''),
  );
  if (name === 'learners') {
    yield BYTE_ORDER_MARK + sheet(LEARNERS, learners);
    return;
  }
  yield BYTE_ORDER_MARK + csvLines([ANSWERS]);
  for (const learner of learners) {
    const rows = await answerRows(services, linkId, learner);
    if (rows.length > 0) yield csvLines(rows);
    // SQLite answers at once, so without a turn of the event loop learners at play would wait.
    await new Promise(setImmediate);
  }
}
