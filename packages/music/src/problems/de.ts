// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  instruments: '„instruments“ muss welche von {known} nennen, nicht „{given}“.',
  unknownGoal: '„goals“ muss welche von {known} nennen, nicht „{given}“.',
  noNumber: 'In „goals“ steht {name} ohne Zahl.',
  goalNumber: 'In „goals“ braucht {name} hier eine Zahl von {min} bis {max}.',
  goalsTooLong:
    '„goals“ braucht {columns} Spalten. Erhöhen Sie „steps“ oder verlangen Sie weniger.',
  badPiece: '„{path}“ lässt sich nicht lesen ({detail}).',
} satisfies Translation<typeof english>;
