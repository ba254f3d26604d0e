import { outlineIcon } from '@playleaf/shell/icons';
import type { TemplateResult } from 'lit';

const PATHS = {
  play: 'M8 5l11 7-11 7z',
  stop: 'M7 7h10v10H7z',
  next: 'M6 6l9 6-9 6zM19 6v12',
  repeat: 'M4 12a5 5 0 015-5h10l-3-3m4 8a5 5 0 01-5 5H5l3 3',
  dice: 'M7 4h10a3 3 0 013 3v10a3 3 0 01-3 3H7a3 3 0 01-3-3V7a3 3 0 013-3zM8.5 8.5h0M12 12h0m3.5 3.5h0',
  undo: 'M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-2',
  redo: 'M15 5l5 5-5 5m5-5H10a5 5 0 000 10h2',
  lock: 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 017 0v3',
  clear: 'M5 7h14M10 7V4h4v3M7 7l1 13h8l1-13',
  sparkle: 'M10 4l2 6 6 2-6 2-2 6-2-6-6-2 6-2zM19 3v4m-2-2h4',
  download: 'M12 4v11m-5-5l5 5 5-5M5 20h14',
  share: 'M9 8l-5 4 5 4m6-8l5 4-5 4',
  ear: 'M4 10v4h4l5 4V6l-5 4zM16.5 9a4 4 0 010 6M19 6a8 8 0 010 12',
  tick: 'M5 13l5 5 9-11',
  cross: 'M6 6l12 12M18 6L6 18',
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  return outlineIcon(PATHS[name], name);
}
