import { createElement as h, useSyncExternalStore, type ReactNode } from 'react';
import { AddonPanel, Button } from 'storybook/internal/components';
import { STORY_CHANGED } from 'storybook/internal/core-events';
import { addons, types } from 'storybook/manager-api';
import { EMBED_CODE, STATEMENT, type PlaceCode } from './channel.ts';

type Statement = { id: string; verb: { id: string }; object: { id: string } };

const BOXED = {
  whiteSpace: 'pre-wrap',
  overflowWrap: 'anywhere',
  maxHeight: 180,
  overflow: 'auto',
} as const;

/** A panel that keeps hearing its event while another panel is open, and empties for a new story. */
function addPanel<Sent, Kept>(
  title: string,
  event: string,
  take: (kept: Kept[], sent: Sent) => Kept[],
  show: (item: Kept) => ReactNode,
  empty: string,
): void {
  const watchers = new Set<() => void>();
  let kept: Kept[] = [];
  const keep = (next: Kept[]): void => {
    kept = next;
    for (const watcher of watchers) watcher();
  };
  const watch = (watcher: () => void): (() => void) => {
    watchers.add(watcher);
    return () => watchers.delete(watcher);
  };
  addons.getChannel().on(event, (sent: Sent) => keep(take(kept, sent)));
  addons.getChannel().on(STORY_CHANGED, () => keep([]));
  const Content = (): ReactNode => {
    const items = useSyncExternalStore(watch, () => kept);
    return h('div', { style: { padding: 16 } }, items.length > 0 ? items.map(show) : empty);
  };
  addons.add(event, {
    type: types.PANEL,
    title,
    render: ({ active = false }) => h(AddonPanel, { active, children: h(Content) }),
  });
}

function showStatement(statement: Statement): ReactNode {
  const summary = h(
    'summary',
    null,
    h('b', null, statement.verb.id.split('/').pop()),
    ` ${statement.object.id.split('#').pop()}`,
  );
  return h(
    'details',
    { key: statement.id },
    summary,
    h('pre', { style: BOXED }, JSON.stringify(statement, null, 2)),
  );
}

function showCode({ place, code, problem }: PlaceCode): ReactNode {
  const copy =
    code &&
    h(
      Button,
      {
        ariaLabel: `Copy the code for ${place}`,
        onClick: () => navigator.clipboard.writeText(code),
      },
      'Copy',
    );
  return h(
    'section',
    { key: place, 'aria-label': place },
    h('h3', null, `${place} `, copy),
    h('pre', { style: BOXED }, code ?? problem),
  );
}

addons.setConfig({ panelPosition: 'right' });
addons.register('playleaf', () => {
  addPanel<PlaceCode[], PlaceCode>(
    'Embed code',
    EMBED_CODE,
    (_, codes) => codes,
    showCode,
    'This story has no embed code.',
  );
  addPanel<Statement, Statement>(
    'xAPI',
    STATEMENT,
    (kept, statement) => [statement, ...kept],
    showStatement,
    'Press Start. Each statement shows here.',
  );
});
