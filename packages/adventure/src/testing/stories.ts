import { readAdventure } from '../format/read.ts';

/** A sound story with a quiz, a choice, an item and both endings. Tests plant faults in copies of it. */
export function smallStory() {
  return readAdventure({
    title: 'The bell',
    places: [
      { id: 'hall', name: 'Hall', connections: ['library'], code: 'HHH33' },
      { id: 'library', name: 'Library', look: 'library', code: 'LLL44' },
      { id: 'attic', name: 'Attic', floor: 1, connections: ['hall'], code: 'TTT77' },
    ],
    items: [{ name: 'key', description: 'Cold and heavy.' }],
    events: [
      { id: 'hello', place: 'hall', person: 'Porter', text: 'Find the bell.', gives: ['asked'] },
      {
        id: 'riddle',
        kind: 'quiz',
        place: 'library',
        person: 'Librarian',
        text: 'What has keys but no locks?',
        needs: [['asked']],
        gives: ['key'],
        options: [{ text: 'A piano', correct: true, reply: 'Just so.' }, { text: 'A gate' }],
      },
      {
        id: 'fork',
        kind: 'choice',
        place: 'hall',
        person: 'Porter',
        text: 'Climb or rest?',
        needs: [['key']],
        options: [
          { text: 'Climb', gives: ['brave'], reply: 'Up you go.' },
          { text: 'Rest', gives: ['sleepy'] },
        ],
      },
      {
        id: 'nap',
        place: 'library',
        person: 'Cat',
        text: 'You doze off.',
        needs: [['sleepy']],
        ending: 'lose',
      },
      {
        id: 'bell',
        place: 'attic',
        person: 'Ringer',
        text: 'Ding!',
        needs: [['brave', 'key']],
        ending: 'win',
      },
    ],
  });
}

/** Set SEEDS=10000 for the full run. */
export function seeds(usual: number) {
  const count = Number(process.env.SEEDS ?? usual);
  return Array.from({ length: count }, (_, index) => `seed-${index}`);
}
