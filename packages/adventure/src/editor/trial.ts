import { registerGame } from '@playleaf/shell/register-game';
import { html, type TemplateResult } from 'lit';
import type { Desk } from './desk.ts';

registerGame('adventure', () => import('../entry.ts'));

/** A trial is not a play of whatever surrounds the editor, so its events go no farther. */
const contain = (event: Event): void => event.stopPropagation();

/** The real game, started at one event, with a way back to that event's form. */
export function trial(desk: Desk, locale: string, questions: unknown): TemplateResult {
  const { adventure, playingFrom, t } = desk;
  const back = (): void => {
    desk.playingFrom = undefined;
    void desk.focus(`events[${adventure.events.findIndex(({ id }) => id === playingFrom)}].play`);
  };
  return html`<div
    class="trial"
    @play-ready=${contain}
    @play-statement=${contain}
    @play-complete=${contain}
    @play-error=${contain}
  >
    <button data-field="back" @click=${back}>${t('backToEditing')}</button>
    <play-adventure
      resume="off"
      lang=${locale}
      start-at=${playingFrom!}
      .adventure=${adventure}
      .questions=${questions}
    ></play-adventure>
  </div>`;
}
