import { DIRECTIONS } from '@playleaf/core/grid';
import { loadTranslator } from '@playleaf/core/messages';
import { html, render } from 'lit';
import type { RobotBoard } from '../../generate/robot-board.ts';
import { catalogue, type Words } from '../../messages/catalogue.ts';
import type { RobotDetail, RobotShown } from '../../rules/robot.ts';
import { shortfallSentences } from '../../view/notice.ts';
import type { CodeObject, Level, LevelHost } from '../mode-view.ts';
import { RobotScene } from './scene.ts';
import { ROBOT_PRELUDE } from './prelude.ts';

function robotObject(t: Words): CodeObject {
  return {
    name: 'robot',
    members: [
      { name: 'up', kind: 'command', help: t('robotUp') },
      { name: 'down', kind: 'command', help: t('robotDown') },
      { name: 'left', kind: 'command', help: t('robotLeft') },
      { name: 'right', kind: 'command', help: t('robotRight') },
      { name: 'can_move', kind: 'sense', choices: [...DIRECTIONS], help: t('robotCanMove') },
      { name: 'on_disk', kind: 'sense', help: t('robotOnDisk') },
    ],
  };
}

function summaryOf({ rows, start, exit }: RobotBoard, t: Words): string {
  const size = { columns: rows[0]!.length, rows: rows.length };
  return t('boardSummary', {
    ...size,
    x: start.x + 1,
    y: start.y + 1,
    diskX: exit.x + 1,
    diskY: exit.y + 1,
  });
}

/** All that the picture shows, so that a route can be planned without it. */
function boardInWords(board: RobotBoard, t: Words, locale: string): HTMLElement {
  const list = new Intl.ListFormat(locale);
  const rows = board.rows.map((row, y) => {
    const boxes = [...row.matchAll(/#/g)].map(({ index }) => String(index + 1));
    const values = { row: y + 1, count: boxes.length, columns: list.format(boxes) };
    return html`<li>${t(boxes.length > 0 ? 'rowBoxes' : 'rowFree', values)}</li>`;
  });
  const details = document.createElement('details');
  render(
    html`<summary>${t('boardInWords')}</summary>
      <p>${summaryOf(board, t)}</p>
      <ul>
        ${rows}
      </ul>`,
    details,
  );
  return details;
}

export default async function openRobot(
  { board, goals }: RobotShown,
  host: LevelHost,
): Promise<Level> {
  const t = await loadTranslator(catalogue, host.locale);
  const scene = Object.assign(new RobotScene(), { board, host, t, summary: summaryOf(board, t) });
  return {
    brief: [t('robotBrief')],
    objects: [robotObject(t)],
    ...goals,
    prelude: ROBOT_PRELUDE,
    panel: boardInWords(board, t, host.locale),
    board: {
      element: scene,
      world: () => board,
      reset: () => scene.reset(),
      play: (command, ms) => scene.play(command, ms),
      settle: () => scene.settle(),
      respond: ({ source, commands }) => ({ source, commands }),
    },
    explain(verdict) {
      const detail = verdict.detail as RobotDetail;
      return [
        t(`drive_${detail.drive}`),
        ...scene.crashInWords(),
        ...shortfallSentences(detail, goals.maxLines, t),
      ];
    },
  };
}
