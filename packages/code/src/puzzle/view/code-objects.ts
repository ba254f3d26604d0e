import type { CodeObject, Member } from '../../modes/mode-view.ts';
import type { Words } from '../messages/catalogue.ts';
import { isActor, type Actor, type Puzzle } from '../rules/level.ts';
import { literal, type Survey } from './survey.ts';

const SLIDES = ['move_up', 'move_down', 'move_left', 'move_right'] as const;

function commandsOf({ takes }: Actor, t: Words): Member[] {
  if (takes === 'pull') return [];
  if (takes === 'rotate')
    return [{ name: takes, kind: 'command', choices: ['left', 'right'], help: t('help_rotate') }];
  const names = takes === 'move' ? SLIDES : [takes];
  return names.map((name) => ({ name, kind: 'command', help: t(`help_${name}`) }));
}

/** What the editors offer as blocks and completions. */
export function codeObjectsOf({ items }: Puzzle, survey: Survey, t: Words): CodeObject[] {
  const position = (help: string): Member => ({ name: 'position', kind: 'attribute', help });
  const isMoving: Member = { name: 'is_moving', kind: 'attribute', help: t('helpIsMoving') };
  const actors = items.filter(isActor).map((actor) => {
    const positions = survey.list(actor.positions?.map(literal) ?? [], 'disjunction');
    const attributes = [
      ...(actor.takes === 'stop' ? [isMoving] : []),
      position(t(`position_${actor.takes}`, { positions })),
    ];
    return { name: actor.name, members: [...commandsOf(actor, t), ...attributes] };
  });
  const plates = items.flatMap((item) =>
    item.kind === 'plate' ? [{ name: item.name, members: [position(t('positionPlate'))] }] : [],
  );
  return [...actors, ...plates].sort((a, b) =>
    a.name.localeCompare(b.name, 'en', { numeric: true }),
  );
}
