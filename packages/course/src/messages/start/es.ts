// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  title: 'Curso',
  blurb: 'Aprende una habilidad, practícala y un puente te llevará a la isla siguiente.',
  help: 'Cada isla es una habilidad. Supera sus juegos para abrir las islas siguientes.\nPuedes repetir un juego, y cuenta tu mejor resultado.\nLos resultados dan monedas y experiencia. Los objetos de la tienda ayudan en los juegos, pero nunca cambian tu nota.\nTab o las flechas pasan de una isla a otra, e Intro abre una.',
} satisfies Translation<typeof english>;
