import { isJsonObject } from '@playleaf/core/json';
import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** What a player chose for every game on this site. Unset, the activity's settings apply. */
export interface Preferences {
  sound?: boolean;
  /** Built-in speech, for players who use no screen reader. */
  speech?: boolean;
  rate?: number;
  voice?: string;
  /** Nothing moves until the player does, whatever the activity's `pace`. */
  turns?: boolean;
  large?: boolean;
  contrast?: boolean;
}

const KEY = 'playleaf:preferences';
const hosts = new Set<ReactiveControllerHost>();
let current: Preferences | undefined;

function read(): Preferences {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    return isJsonObject(stored) ? stored : {};
  } catch {
    return {};
  }
}

/** Shares the preferences among all games of the page, and updates its host when one changes. */
export class PreferencesController implements ReactiveController {
  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  get value(): Preferences {
    return (current ??= read());
  }

  set(change: Preferences): void {
    current = { ...this.value, ...change };
    try {
      localStorage.setItem(KEY, JSON.stringify(current));
    } catch {
      // Storage throws in an LMS's frame. The choice then lasts as long as the page.
    }
    for (const host of hosts) host.requestUpdate();
  }

  hostConnected(): void {
    hosts.add(this.host);
  }

  hostDisconnected(): void {
    hosts.delete(this.host);
  }
}
