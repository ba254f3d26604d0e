/**
 * Where a game goes back to when another game, such as a course, shows it. Its tag then starts at
 * once, offers the way back, and fires no `play-ready` or `play-complete`: those are the host's.
 */
export interface Home {
  /** The name of the button that leads back. */
  label: string;
  leave(): void;
}
