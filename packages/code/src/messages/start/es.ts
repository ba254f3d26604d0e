// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  title: 'Taller de Python',
  blurb: 'Encaja bloques o escribe Python de verdad, ejecútalo y mira qué pasa.',
  help: `Crea un programa y pulsa Ejecutar. Paso avanza línea a línea.
En los bloques, las flechas te mueven, T abre la caja de herramientas, Intro toma o coloca un bloque y M mueve uno.
En el texto, Ctrl+Intro ejecuta, y Escape y luego Tab sale del editor.`,
} satisfies Translation<typeof english>;
