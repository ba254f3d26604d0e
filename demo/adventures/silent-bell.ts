import type { Adventure } from '@playleaf/adventure/format/adventure';
import { readAdventure } from '@playleaf/adventure/format/read';
import { generateAdventure } from '@playleaf/adventure/generate/adventure';

const { places } = generateAdventure({ seed: 'silent bell' });

/** A mystery that is solved by ear, in the sample school. Its quizzes are about sound. */
export const SILENT_BELL: Adventure = readAdventure({
  title: 'The silent bell',
  places,
  people: [
    { name: 'Caretaker', description: 'Jingles with forty keys, and retires today.' },
    { name: 'Cook', description: 'Never stops stirring.' },
    { name: 'Secretary', description: 'Types while talking.' },
    { name: 'Librarian', description: 'Whispers, even outdoors.' },
    { name: 'Technician', description: 'Smells faintly of oil.' },
    { name: 'Head teacher', description: 'Is trying very hard to look innocent.' },
  ],
  items: [
    { name: 'oily glove', description: 'Thick leather, with metal dust in the seams.' },
    { name: 'braille note', description: 'One line of dots on stiff card.' },
    { name: 'recording', description: 'Tap, tap, scrape. Tap, tap, scrape.' },
    { name: 'curl of brass', description: 'As thin as a fingernail, and freshly cut.' },
    { name: 'roof key', description: 'Long, cold and a little muddy.' },
    { name: 'clapper', description: 'As heavy as a melon. New letters run around its rim.' },
  ],
  events: [
    {
      id: 'silence',
      place: 'entrance',
      person: 'Caretaker',
      text: 'Listen. Hear that? Nothing! Forty years I have rung the school bell, and on my very last day somebody has stolen its clapper. The cook and the secretary were both in early. Ask them what they heard, would you?',
      gives: ['asked to help'],
    },
    {
      id: 'pots',
      kind: 'quiz',
      place: 'canteen',
      person: 'Cook',
      text: 'A detective, are you? Then prove that you have ears. I strike my huge soup pot, and then my tiny milk pan. Which gives the deeper note?',
      needs: [['asked to help']],
      gives: ['oily glove'],
      options: [
        {
          text: 'The huge soup pot',
          correct: true,
          reply:
            'Big things shake slowly, and slow is low. Now then: at dawn I heard two people on the stairs, puffing, and one of them dropped this.',
        },
        { text: 'The tiny milk pan', reply: 'Ting! Think of a mouse, and then of a cow.' },
        { text: 'They sound the same', reply: 'Not in my kitchen. Size matters to a note.' },
      ],
    },
    {
      id: 'note',
      place: 'office',
      person: 'Secretary',
      text: 'Me? I heard nothing. Nothing at all! Oh, very well. This card was tied to the bell rope. When you have seen the cook as well, take it up one floor to the library.',
      needs: [['asked to help']],
      gives: ['braille note'],
    },
    {
      id: 'reading',
      kind: 'choice',
      place: 'library',
      person: 'Librarian',
      text: 'Let me run a finger over it. "Only borrowed. Back by noon." Curious! And all morning something has been tapping above my ceiling. The music teacher recorded it, and the science teacher could test that glove. You have time for one.',
      needs: [['braille note', 'oily glove']],
      options: [
        { text: 'Follow the sound', reply: 'Top floor. Listen for the piano.', gives: ['by ear'] },
        { text: 'Test the glove', reply: 'One floor up. Follow your nose.', gives: ['by science'] },
      ],
    },
    {
      id: 'tapping',
      place: 'music',
      person: 'Music teacher',
      text: 'Tap, tap, scrape. It ruined my choir practice! That is a small hammer on a chisel, and the ring after it is a perfect E flat, just like our bell. It came up through the floor, from the workshop.',
      needs: [['by ear']],
      gives: ['recording'],
      sound: 'hit',
    },
    {
      id: 'dust',
      place: 'lab',
      person: 'Science teacher',
      text: 'My magnet ignores the dust, so it is not iron. And feel this, caught in the cuff: brass, cut by a chisel. Only one room has chisels, and it is just across the corridor.',
      needs: [['by science']],
      gives: ['curl of brass'],
    },
    {
      id: 'hammer',
      kind: 'quiz',
      place: 'workshop',
      person: 'Technician',
      text: 'You have no proof! Well, you have a little. I will talk if you can tell me this. A bell is ringing, and I grab it with both hands. Why does it fall silent?',
      needs: [['recording'], ['curl of brass']],
      gives: ['confession'],
      options: [
        {
          text: 'Your hands stop it vibrating',
          correct: true,
          reply: 'No shaking, no sound. All right, I had the clapper. But it has gone now.',
        },
        { text: 'Your hands warm the metal', reply: 'It rings just as well in July.' },
        {
          text: 'The air can no longer get in',
          reply: 'Touch your throat and hum. What do you feel?',
        },
      ],
    },
    {
      id: 'promise',
      kind: 'choice',
      place: 'workshop',
      person: 'Technician',
      text: 'It is not what you think. Give us ten more minutes and you will understand. Or run and tell the caretaker now, and it is all spoiled. Can you keep a secret?',
      needs: [['confession']],
      options: [
        {
          text: 'Keep the secret',
          reply: 'Good. Go right up to the roof garden.',
          gives: ['roof key'],
        },
        {
          text: 'Tell the caretaker at once',
          reply: 'Oh. Well, I cannot stop you.',
          gives: ['told'],
        },
      ],
    },
    {
      id: 'spoiled',
      place: 'entrance',
      person: 'Caretaker',
      text: 'The technician? After all these years! That does it. I am going home, and they can keep their bell. You hear the front door slam. Upstairs, three hundred people wait for a party that will never start.',
      needs: [['told']],
      sound: 'door',
      ending: 'lose',
    },
    {
      id: 'rehearsal',
      kind: 'quiz',
      place: 'garden',
      person: 'Head teacher',
      text: 'Hush! The whole school is hiding behind the lavender. We all sing when the bell rings. The old pupils are waiting in the park, about a kilometre away. How long will the sound take to reach them?',
      needs: [['roof key']],
      gives: ['clapper'],
      sound: 'unlock',
      options: [
        {
          text: 'About three seconds',
          correct: true,
          reply:
            'Then we count to three. Here, the polish is just dry. You should be the one to carry it down.',
        },
        { text: 'No time at all', reply: 'Think of thunder, which always comes after the flash.' },
        { text: 'About a minute', reply: 'A fast car could beat that. Sound is far quicker.' },
      ],
    },
    {
      id: 'noon',
      place: 'entrance',
      person: 'Caretaker',
      text: 'My clapper! But what are these letters? "Forty years, and never once late. Thank you." Oh. Oh, my. Give me a moment. Now take the rope with me, detective, and pull! The bell booms, and on the roof three hundred voices begin to sing.',
      needs: [['clapper']],
      ending: 'win',
    },
  ],
});
