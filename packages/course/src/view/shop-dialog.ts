import type { Dialog } from '@playleaf/shell/frame/dialogs';
import { html, nothing, type TemplateResult } from 'lit';
import type { Change } from '../profile/keeper.ts';
import { playerOf } from '../profile/profile.ts';
import { offerOf, takeOff, wear, wearing } from '../profile/shop.ts';
import { ITEMS, itemsFor, SLOTS, type ItemName } from '../rules/items.ts';
import { COIN, heroPicture, LOCK } from './pictures.ts';
import { sheet } from './sheet.ts';
import type { Wardrobe } from './wardrobe.ts';
import { boostsInWords, type Voice } from './wording.ts';

/** What a press on an item came to. */
export function dealInWords({ t }: Voice, name: ItemName, { before, after }: Change): string {
  const { price, level } = ITEMS[name];
  const values = {
    item: t(name),
    level,
    price: t('coins', { count: price }),
    coins: t('coins', { count: after.coins }),
  };
  const offer = offerOf(after, name);
  if (offer === 'worn') return t(before.owned.includes(name) ? 'putOn' : 'bought', values);
  return t(offer === 'owned' ? 'takenOff' : offer === 'level' ? 'tooEarly' : 'tooDear', values);
}

export function shopDialog(
  wardrobe: Wardrobe,
  onDeal: (name: ItemName, change: Change) => void,
): Dialog<never> {
  const { t, theme } = wardrobe;

  function card(name: ItemName): TemplateResult {
    const { price, level, boosts } = ITEMS[name];
    const offer = offerOf(wardrobe.profile, name);
    const cost = `${t('buy')}, ${t('coins', { count: price })}`;
    const action = {
      worn: t('takeOff'),
      owned: t('wear'),
      level: t('level', { level }),
      dear: cost,
      affordable: cost,
    }[offer];
    const press = async (): Promise<void> =>
      onDeal(
        name,
        await wardrobe.changeProfile((profile) =>
          (offer === 'worn' ? takeOff : wear)(profile, name),
        ),
      );
    return html`<li class="item ${offer}">
      <span class="model">${heroPicture(wearing(wardrobe.profile.avatar, name), theme)}</span>
      <b>${t(name)}</b>
      <small id=${name} class="muted"
        >${boostsInWords(wardrobe, boosts).map((words) => html`<div>${words}</div>`)}</small
      >
      <button
        class=${offer === 'affordable' ? 'primary' : ''}
        aria-label="${t(name)}: ${action}"
        aria-describedby=${name}
        aria-disabled=${offer === 'level' || offer === 'dear' ? 'true' : nothing}
        @click=${(event: MouseEvent) => event.detail < 2 && press()}
      >
        ${action === cost ? html`${COIN}${price}` : html`${offer === 'level' ? LOCK : nothing}${action}`}
      </button>
    </li>`;
  }

  return {
    title: t('shop'),
    spoken: `${t('coins', { count: wardrobe.profile.coins })}. ${t('shopNote')}`,
    wide: true,
    body: () =>
      sheet(
        html`<ul class="chips">
            <li class="purse">${COIN}${t('coins', { count: wardrobe.profile.coins })}</li>
            ${boostsInWords(wardrobe, playerOf(wardrobe.profile).boosts).map((words) => html`<li>${words}</li>`)}
          </ul>
          <p class="muted">${t('shopNote')}</p>
          ${SLOTS.map(
            (slot) =>
              html`<h4>${t(slot)}</h4>
                <ul class="items">
                  ${itemsFor(slot).map(card)}
                </ul>`,
          )}`,
      ),
  };
}
