// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  title: 'Musikwerkstatt',
  blurb:
    'Eine Band, die nie zweimal dasselbe spielt. Hör zu, schreib deine eigene Melodie oder trainiere dein Gehör.',
  help: [
    'Die Zeit läuft von links nach rechts, höhere Zeilen sind höhere Töne.',
    'Tippe auf ein Feld, oder nimm die Pfeiltasten und die Leertaste. Jedes Feld erklingt, wenn du es erreichst, mit einer Note lauter.',
    'Im Raster startet und stoppt P die Musik.',
    'Komponieren: L sperrt eine Note oder gibt sie frei, Strg+Z macht rückgängig.',
    'Echo: P spielt die Phrase, M spielt deine.',
  ].join('\n'),
} satisfies Translation<typeof english>;
