import { readSettings, withoutSecrets } from '@playleaf/core/settings';
import { describe, expect, it } from 'vitest';
import { codeGame } from '../../game.ts';
import { codeSettings } from '../../settings.ts';
import { generatePuzzle } from '../generate/puzzle.ts';

const type = codeGame.taskTypes['code-puzzle'];
const LOOP = 'for i in range(3):\n    block1.move_up()';

function deal(given, slot = 0) {
  const settings = codeGame.prepare(readSettings(codeSettings, { mode: 'puzzle', ...given }), []);
  const { spec } = codeGame.task({ settings, seed: 'a', secret: 'b', bank: [] }, slot, []);
  const mark = (sent) => type.mark(spec, type.readResponse(spec, sent, 'b'));
  return { settings, spec, mark, source: spec.level.solution, commands: spec.level.commands };
}

describe('a puzzle task', () => {
  it("deals the generator's level for the seed, then others", () => {
    expect(deal({ solution: LOOP }).spec.level).toEqual(
      generatePuzzle({ solution: LOOP, seed: 'a' }),
    );
    expect(deal({ solution: LOOP }, 1).spec.level.rows).not.toEqual(
      deal({ solution: LOOP }).spec.level.rows,
    );
  });

  it('keeps the solution and its trace from the browser', () => {
    const { settings, spec } = deal({ solution: LOOP });
    expect(
      JSON.stringify([type.show(spec, 'b'), withoutSecrets(codeSettings, settings)]),
    ).not.toMatch(/move_up|range|tick/);
  });

  it('marks by replaying the trace, whatever the browser claims', () => {
    const { mark, source, commands } = deal({ solution: LOOP });
    expect(mark({ source, commands }).credit).toBe(1);
    expect(mark({ source, commands: commands.slice(1), solved: true, credit: 1 })).toMatchObject({
      credit: 0,
      detail: { way: 'shut' },
    });
    expect(mark({ source, commands: [...commands, commands[0]] })).toMatchObject({
      credit: 0,
      detail: { way: 'fault' },
    });
    expect(mark({ source: '', commands }).credit).toBe(0);
    expect(() => mark({ solved: true })).toThrow(
      expect.objectContaining({ code: 'code/bad-response' }),
    );
  });

  it('checks required constructs in the source', () => {
    const { mark, source, commands } = deal({ solution: LOOP, requires: 'for' });
    const unrolled = '# for\nblock1.move_up()\n'.repeat(3);
    expect(mark({ source, commands }).credit).toBe(1);
    expect(mark({ source: unrolled, commands })).toMatchObject({
      credit: 0,
      detail: { way: 'open', missing: ['for'] },
    });
    expect(deal({ solution: LOOP }).mark({ source: unrolled, commands }).credit).toBe(1);
  });

  it('requires the concepts of a synthesised solution, and synthesises what is required', () => {
    expect(deal({ concepts: 'sequence for if while' }).spec.goals.requires).toEqual([
      'for',
      'while',
      'if',
    ]);
    const { mark, source, commands } = deal({ requires: 'while' });
    expect(mark({ source, commands }).credit).toBe(1);
  });

  it("records a locked puzzle's own program with the pulls, and refuses a trace that skips them", () => {
    const { spec, mark, source, commands } = deal({
      solution: 'if lever1.position == "up":\n    door1.open()',
      locked: true,
    });
    expect(
      type.xapiResponse(spec, type.readResponse(spec, { source: 'other', commands }, 'b')),
    ).toBe(`# pulled lever1\n${source}`);
    expect(mark({ source, commands }).credit).toBe(1);
    expect(mark({ source, commands: commands.slice(1) })).toMatchObject({
      credit: 0,
      detail: { way: 'mismatch' },
    });
  });

  it('refuses a bad solution when the activity is saved', () => {
    expect(() => deal({ solution: 'door1.open()\ndoor1.open()' })).toThrow(
      /^Line 2 of the solution/,
    );
  });
});
