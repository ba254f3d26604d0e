import type { Theme } from '@playleaf/core/common-settings';
import type { Change } from '../profile/keeper.ts';
import type { Profile } from '../profile/profile.ts';
import type { Voice } from './wording.ts';

/** What the dialogs that change the hero need of the course. */
export interface Wardrobe extends Voice {
  readonly theme: Theme;
  readonly profile: Profile;
  /** Resolves once the change is stored. */
  changeProfile(edit: (profile: Profile) => Profile): Promise<Change>;
}
