// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  title: 'Kurs',
  blurb: 'Lerne ein Thema, übe es, und eine Brücke führt zur nächsten Insel.',
  help: 'Jede Insel ist ein Thema. Bestehe ihre Spiele, um die nächsten Inseln zu öffnen.\nDu darfst jedes Spiel wiederholen. Dein bestes Ergebnis zählt.\nErgebnisse bringen Münzen und Erfahrung. Dinge aus dem Laden helfen im Spiel, ändern aber nie deine Note.\nMit Tab oder den Pfeiltasten wechselst du die Insel, mit Enter öffnest du sie.',
} satisfies Translation<typeof english>;
