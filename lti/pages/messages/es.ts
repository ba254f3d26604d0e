// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type en from './en.ts';

export default {
  opening: 'Abriendo el juego…',
  needsScript: 'Playleaf necesita JavaScript. Actívalo y vuelve a abrir la actividad.',
  newWindowTitle: 'Este juego necesita su propia ventana',
  newWindowText: 'Tu navegador no permite iniciar sesión dentro de esta página.',
  newWindowButton: 'Abrir en una ventana nueva',
  refusedTitle: 'No se pudo abrir el juego',
  refusedText: 'Vuelve a abrirlo desde tu curso. Si no funciona, enseña esto a tu docente:',
  notSetUpTitle: 'Aquí todavía no hay ningún juego',
  notSetUpText: 'Tu docente aún no ha preparado esta actividad. Inténtalo más tarde.',
  notFoundTitle: 'No hay nada en esta dirección',
} satisfies Translation<typeof en>;
