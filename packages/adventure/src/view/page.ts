import type { Expression } from '../art/portrait.ts';

export interface PageOption {
  label: string;
  /** A second, smaller line. */
  detail?: string;
  /** Whose face to show beside it. */
  person?: string;
  pick(): unknown;
}

/** What the player is being told, and what they can do about it. */
export interface Page {
  person?: string;
  expression?: Expression;
  text: string;
  /** A line from the game itself, beneath the person's words. */
  note?: string;
  options: PageOption[];
}
