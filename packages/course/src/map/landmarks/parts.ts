import { svg, type TemplateResult } from 'lit';
import type { MapLook } from '../looks.ts';

/** A landmark stands on 0, 0, is about 80 high, and takes its outline from the group around it. */
export type Drawing = (look: MapLook) => TemplateResult;

export const shade = (path: string): TemplateResult =>
  svg`<path d=${path} fill="#1a1426" opacity=".16" stroke="none" />`;
export const door = ({ beam }: MapLook, x = 0): TemplateResult =>
  svg`<path d="M${x - 6} 0v-11a6 6 0 0 1 12 0V0z" fill=${beam} />`;
export const pane = ({ window }: MapLook, x: number, y: number): TemplateResult =>
  svg`<path d="M${x - 3.5} ${y}v-6a3.5 3.5 0 0 1 7 0v6z" fill=${window} stroke-width="1.5" />`;
