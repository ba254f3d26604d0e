import type { Worded } from '@playleaf/core/phrase';
import { ProblemError } from '@playleaf/core/problem';
import type { Course } from '@playleaf/course/format/course';
import { draftCourse } from '@playleaf/course/format/draft';
import { readCourse } from '@playleaf/course/format/read';
import { placedProblem } from '@playleaf/questions/bank';

/** A course file, or a course drafted from a question file. `notes` say which questions were left out. */
export async function courseFrom(file: File): Promise<{ course: Course; notes: Worded[] }> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = new TextDecoder().decode(bytes);
  if (/^\s*\{/.test(text) && /"skills"\s*:/.test(text))
    return { course: readCourse(text), notes: [] };
  const { readQuestions } = await import('@playleaf/questions/read');
  const { questions, problems } = await readQuestions(bytes);
  if (questions.length === 0)
    throw new ProblemError(problems[0]!.code, placedProblem(problems[0]!));
  const notes = problems.filter(({ severity }) => severity === 'error').map(placedProblem);
  return { course: draftCourse(questions), notes };
}
