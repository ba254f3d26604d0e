import { describe, expect, it } from 'vitest';
import { checkAdventure } from '../rules/check.ts';
import { smallStory } from '../testing/stories.ts';
import { inBraille } from './braille.ts';
import { addEventAfter, changeKind, deleteEvent, deletePlace, renameMember } from './edits.ts';
import { adventureCode } from './embed-code.ts';
import { layOut, neighbourOf } from './graph-layout.ts';
import { History } from './history.ts';
import { storyLinks } from './outline.ts';
import { generateAdventure } from '../generate/adventure.ts';
import { OFFSETS } from '@playleaf/core/grid';

describe('edits', () => {
  it('renames an item wherever it is given or needed', () => {
    const story = smallStory();
    renameMember(story, 'items', 0, 'wand');
    expect(story.events[1]!.gives).toEqual(['wand']);
    expect(story.events[4]!.needs).toEqual([['brave', 'wand']]);
    expect(checkAdventure(story)).toEqual([]);
  });

  it('joins a new event to an option, and leaves no token behind when it is deleted', () => {
    const story = smallStory();
    addEventAfter(story, 2, 1);
    expect(storyLinks(story)).toContainEqual({ from: 2, to: 5, items: [], byOption: true });
    deleteEvent(story, 5);
    expect(story).toEqual(smallStory());
  });

  it('keeps what the options gave when a choice becomes a dialog', () => {
    const choice = smallStory().events[2]!;
    changeKind(choice, 'dialog');
    expect(choice).toMatchObject({ gives: ['brave', 'sleepy'], options: [] });
  });

  it("leaves a deleted place's events for the checker to point out", () => {
    const story = smallStory();
    deletePlace(story, 1);
    expect(checkAdventure(story).map(({ fault, field }) => `${fault} ${field.index}`)).toEqual([
      'no-place 1',
      'no-place 3',
    ]);
  });
});

describe('History', () => {
  it('undoes a run of typing at once, and forgets the redo after a new edit', () => {
    const history = new History('');
    for (const text of ['a', 'ab']) history.push(text, 'title');
    history.push('ab!');
    history.undo();
    history.undo();
    expect([history.present, history.canUndo]).toEqual(['', false]);
    history.redo();
    history.push('abc', 'title');
    expect(history.canRedo).toBe(false);
    history.undo();
    expect(history.present).toBe('ab');
  });
});

describe('the graph', () => {
  it('lets the arrow keys reach every event', () => {
    for (let seed = 0; seed < 15; seed++) {
      const story = generateAdventure({ seed, difficulty: 'hard' });
      const links = storyLinks(story);
      // One event more than the story has, which nothing links to.
      const layout = layOut(story.events.length + 1, links);
      const reached = new Set([0]);
      for (const index of reached) {
        for (const way of Object.values(OFFSETS))
          reached.add(neighbourOf(layout, links, index, way) ?? 0);
      }
      expect(reached.size).toBe(story.events.length + 1);
    }
  });
});

describe('door cards and embed code', () => {
  it('marks numbers in braille, and letters that could be read as digits', () => {
    expect(inBraille('C34DK7X')).toBe('⠉⠼⠉⠙⠰⠙⠅⠼⠛⠭');
    expect(inBraille('Ü1')).toBe('');
  });

  it('keeps an address from breaking out of its attribute', async () => {
    const code = await adventureCode(smallStory(), {
      arrival: 'walk',
      script: 'p.js',
      questions: '"><b>',
    });
    expect(code).toContain('data-questions="&quot;&gt;&lt;b&gt;"');
  });
});
