import { translator, type Translate } from '@playleaf/core/messages';
import english from '../messages/findings.en.ts';
import type { Finding } from './finding.ts';

export function findingInWords(
  { fault, values }: Finding,
  t: Translate<typeof english> = translator<typeof english>(english),
): string {
  const sentence = t(fault, values);
  return fault === 'stuck' && values.count ? `${sentence} ${t('stuckAfter', values)}` : sentence;
}
