import type { Verdict } from '@playleaf/referee/protocol';
import type { Words } from '../messages/catalogue.ts';
import type { Level } from '../modes/mode-view.ts';
import type { Shortfall } from '../rules/goals.ts';
import type { Recording } from '../sandbox/recording.ts';
import { hintFor } from './hints.ts';

/** The one message that the playground shows above its buttons. */
export interface Notice {
  tone: 'good' | 'bad' | 'plain';
  title?: string;
  /** Python's own words. */
  error?: string;
  sentences: string[];
  line?: number;
  offersNext?: boolean;
}

export function plainNotice(sentence: string, tone: Notice['tone'] = 'plain'): Notice {
  return { tone, sentences: [sentence] };
}

export function failureNotice(recording: Recording, t: Words): Notice | undefined {
  const hint = hintFor(recording);
  const { line, error } = recording;
  const title = line ? t('problemAt', { line }) : t('problem');
  return hint && { tone: 'bad', title, error, sentences: [t(hint)], line };
}

export function uncalledNotice(line: number, t: Words): Notice {
  return { tone: 'bad', title: t('problemAt', { line }), sentences: [t('hintUncalled')], line };
}

export function verdictNotice(verdict: Verdict, level: Level, triesLeft: number, t: Words): Notice {
  const reasons = level.explain(verdict);
  if (verdict.correct) {
    const sentences = verdict.counted ? reasons : [...reasons, t('solvedLate')];
    return { tone: 'good', title: level.solvedTitle ?? t('solved'), sentences, offersNext: true };
  }
  if (triesLeft > 0) return { tone: 'bad', title: t('notYet'), sentences: reasons };
  return {
    tone: 'bad',
    title: t('notYet'),
    sentences: [...reasons, t('outOfTries')],
    offersNext: true,
  };
}

export function shortfallSentences(
  { missing, tooLong, lines }: Shortfall,
  maxLines: number | undefined,
  t: Words,
): string[] {
  const goals = missing.map((construct) => t(`needs_${construct}`));
  if (tooLong) goals.push(t('sizeGoal', { count: maxLines ?? 0, lines }));
  return goals.map((goal) => t('stillToDo', { goal }));
}

export function spokenNotice({ title, error, sentences }: Notice): string {
  return [title, error, ...sentences].filter(Boolean).join('\n').replaceAll('`', '');
}
