import type { Referee } from '@playleaf/referee/referee';
import { readProfile, type Profile } from './profile.ts';

export interface Change {
  before: Profile;
  after: Profile;
}

/** Changes the stored profile in turn. Each change reads it afresh, as another tab may have written it. */
export class Keeper {
  /** As it is stored. */
  profile: Profile = readProfile(null);
  #last: Promise<unknown> = Promise.resolve();

  constructor(private readonly referee: Pick<Referee, 'readProfile' | 'writeProfile'>) {}

  change(edit: (profile: Profile) => Profile): Promise<Change> {
    const done = this.#last.then(async () => {
      const before = readProfile(await this.referee.readProfile());
      const after = edit(before);
      if (JSON.stringify(after) !== JSON.stringify(before)) await this.referee.writeProfile(after);
      this.profile = after;
      return { before, after };
    });
    this.#last = done.catch(() => undefined);
    return done;
  }
}
