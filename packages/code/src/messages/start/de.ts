// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  title: 'Python-Spielplatz',
  blurb: 'Stecke Blöcke zusammen oder tippe echtes Python, starte es und sieh zu, was passiert.',
  help: `Baue ein Programm und drücke Ausführen. Mit Schritt geht es Zeile für Zeile weiter.
Bei den Blöcken bewegen dich die Pfeiltasten, T öffnet den Werkzeugkasten, Enter nimmt oder setzt einen Block und M verschiebt einen.
Im Text führt Strg+Enter aus. Mit Escape und dann Tab verlässt du den Editor.`,
} satisfies Translation<typeof english>;
