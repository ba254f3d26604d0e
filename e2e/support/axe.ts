import type { Frame, Page } from '@playwright/test';
import axe from 'axe-core';

const RULES = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Each WCAG 2.2 AA violation that axe finds, as its rule and the markup at fault. */
export async function violations(scope: Page | Frame): Promise<string[]> {
  if (!(await scope.evaluate(() => 'axe' in window))) await scope.evaluate(axe.source);
  return scope.evaluate(async (runOnly) => {
    const options = { runOnly, iframes: false, resultTypes: ['violations' as const] };
    const found = await (window as unknown as { axe: typeof axe }).axe.run(options);
    return found.violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
    );
  }, RULES);
}
