// What the stories tell the panels.
export const STATEMENT = 'playleaf/statement';
export const EMBED_CODE = 'playleaf/embed-code';

/** The code for one place, or why there is none. */
export type PlaceCode = { place: string; code?: string; problem?: string };
