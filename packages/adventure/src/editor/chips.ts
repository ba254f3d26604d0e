import { icon } from '@playleaf/shell/icons';
import { html, nothing, type TemplateResult } from 'lit';
import { LIMITS, type Adventure } from '../format/adventure.ts';
import type { Desk } from './desk.ts';
import { about, faultsAt, type Choices, type Labelled } from './fields.ts';

interface ChipList extends Labelled {
  chips: { value: string; name: string; isItem?: boolean }[];
  /** What may be added. Without these, any name may be typed, and the `things` list suggests some. */
  choices?: Choices<string>;
  add(draft: Adventure, value: string): unknown;
  remove(draft: Adventure, value: string): unknown;
}

/** A short list, with a button to remove each entry and a control to add one. */
export function chipList(desk: Desk, list: ChipList): TemplateResult {
  const { t } = desk;
  const { path, label, chips, choices } = list;
  const has = (value: string): boolean => chips.some((chip) => chip.value === value);
  const add = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const given = String(new FormData(form).get('entry'));
    const value = choices ? given : given.trim();
    form.reset();
    if (!value || has(value) || !desk.hasRoom(chips, LIMITS.things)) return;
    desk.edit((draft) => list.add(draft, value));
    desk.tell(t('added', { name: choices?.find(([one]) => one === value)?.[1] ?? value }));
  };
  const remove = (value: string, name: string): void => {
    desk.edit((draft) => list.remove(draft, value));
    desk.tell(t('removed', { name }));
    void desk.focus(path);
  };
  const isInvalid = faultsAt(desk, path).length > 0;
  const control = choices
    ? html`<select
        name="entry"
        id=${path}
        data-field=${path}
        aria-describedby="about-${path}"
        aria-invalid=${isInvalid}
      >
        <option value="">${t('choose')}</option>
        ${choices.filter(([value]) => !has(value)).map(([value, name]) => html`<option value=${value}>${name}</option>`)}
      </select>`
    : html`<input
        type="text"
        name="entry"
        dir="auto"
        autocomplete="off"
        list="things"
        maxlength=${LIMITS.name}
        id=${path}
        data-field=${path}
        aria-describedby="about-${path}"
        aria-invalid=${isInvalid}
      />`;
  return html`<div class="field">
    ${
      chips.length === 0
        ? nothing
        : html`<ul class="chips">
            ${chips.map(
              ({ value, name, isItem }) =>
                html`<li class=${isItem ? 'item' : ''}>
                  ${isItem ? icon('bag') : nothing}<span dir="auto">${name}</span>
                  <button
                    class="icon"
                    aria-label=${t('remove', { name })}
                    @click=${() => remove(value, name)}
                  >
                    ${icon('close')}
                  </button>
                </li>`,
            )}
          </ul>`
    }
    <label class="minor" for=${path}>${label}</label>
    <form class="adder" @submit=${add}>
      ${control}<button aria-label="${t('add')}: ${label}">${t('add')}</button>
    </form>
    ${about(desk, list)}
  </div>`;
}
