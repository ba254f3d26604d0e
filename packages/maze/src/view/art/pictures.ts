// The game's art as small pictures for the panels and dialogs.
import type { Theme } from '@playleaf/core/common-settings';
import { line, oval, paintCanvas, polygon, shape, type Paint } from '@playleaf/shell/art/paint';
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { RoomKind } from '../../generate/features.ts';
import type { TriggerKind } from '../../generate/triggers.ts';
import type { Skill } from '../../rules/state.ts';
import { paintMonster } from './monsters.ts';
import { paintFurniture, paintMosaic } from './rooms.ts';
import { paintArrow, paintChest, paintCoin, paintExit, paintKey } from './things.ts';

export type Subject = TriggerKind | RoomKind | Skill | 'coin' | 'exit' | 'centre' | 'unexplored';

const zoomed =
  (zoom: number, x: number, y: number, paint: Paint): Paint =>
  (pen) => {
    pen.transform(zoom, 0, 0, zoom, 32 - x * zoom, 32 - y * zoom);
    paint(pen);
  };

function painter(subject: Subject, theme: Theme, slot: number): Paint {
  switch (subject) {
    case 'key':
      return paintKey;
    case 'treasure':
      return zoomed(1.15, 32, 36, (pen) => paintChest(pen, theme, 'waiting'));
    case 'enemy':
      return (pen) => paintMonster(pen, theme, slot, 0);
    case 'coin':
      return zoomed(2.2, 32, 32, paintCoin);
    case 'exit':
      return zoomed(0.72, 32, 48, (pen) => paintExit(pen, theme, true));
    case 'centre':
      return zoomed(0.31, 100, 100, (pen) => paintMosaic(pen, theme));
    case 'unexplored':
      return zoomed(1.8, 32, 27, paintArrow);
    case 'heart':
      return (pen) =>
        shape(
          pen,
          'M32 56S6 41 6 24a13 13 0 0 1 26-4 13 13 0 0 1 26 4c0 17-26 32-26 32z',
          '#ff6478',
          3,
        );
    case 'speed':
      return (pen) => {
        shape(pen, 'M22 10h18v24q18 4 18 20H20z', '#b0713a', 3);
        shape(pen, 'M28 30Q8 32 3 12q16 2 25 18z', '#fff', 2.5);
      };
    case 'light':
      return (pen) => {
        polygon(pen, [23, 34, 41, 34, 35, 61, 29, 61], '#8a5528', 3);
        shape(pen, 'M32 36C10 30 26 16 34 3C38 16 54 30 32 36z', '#ff8a2b', 2.5);
        oval(pen, 32, 26, 5, 7, '#fff0a0');
      };
    case 'compass':
      return (pen) => {
        oval(pen, 32, 32, 27, 27, '#ffd24d', 3);
        oval(pen, 32, 32, 20, 20, '#fdf6e3', 2);
        polygon(pen, [44, 19, 37, 37, 27, 28], '#ee4d5f');
        line(pen, 'M32 32L22 43', '#44506e', 5);
      };
    default:
      return (pen) => paintFurniture(pen, theme, subject, true);
  }
}

export function picture(subject: Subject, theme: Theme, slot = 0): TemplateResult {
  const paint = (): HTMLCanvasElement => {
    const canvas = paintCanvas(64, 64, painter(subject, theme, slot), 1.5);
    canvas.ariaHidden = 'true';
    canvas.style.cssText = 'width: 1.6em; height: 1.6em; flex: none';
    return canvas;
  };
  return html`${guard([subject, theme, slot], paint)}`;
}
