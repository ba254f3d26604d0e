/** What a part does: carry the tune, or one of four ways to accompany it. */
export const ROLES = ['lead', 'bass', 'chords', 'arpeggio', 'offbeat'] as const;
export type Role = (typeof ROLES)[number];

interface Range {
  /** The MIDI note of the bottom row in C, when leading and when accompanying. */
  lead: number;
  backing: number;
  /** How it accompanies. */
  role: Exclude<Role, 'lead'>;
}

/** The percussion is tuned, as toms, crotales and angklungs are, so any of these can lead. */
export const RANGES = {
  bells: { lead: 72, backing: 60, role: 'arpeggio' },
  cymbals: { lead: 72, backing: 60, role: 'chords' },
  drums: { lead: 60, backing: 48, role: 'bass' },
  shakers: { lead: 72, backing: 72, role: 'offbeat' },
  piano: { lead: 72, backing: 48, role: 'bass' },
  guitar: { lead: 60, backing: 48, role: 'arpeggio' },
  mandolin: { lead: 72, backing: 60, role: 'offbeat' },
  violin: { lead: 72, backing: 60, role: 'chords' },
} satisfies Record<string, Range>;

export type Instrument = keyof typeof RANGES;
export const INSTRUMENTS = Object.keys(RANGES) as Instrument[];
