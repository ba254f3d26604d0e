// What an event needs and gives.
import { html, nothing, type TemplateResult } from 'lit';
import { canGive, LIMITS, type Adventure } from '../format/adventure.ts';
import { chipList } from './chips.ts';
import type { Desk } from './desk.ts';
import { allThings } from './edits.ts';
import type { Choices, Labelled } from './fields.ts';

function chipsOf(
  { adventure }: Desk,
  things: readonly string[],
): { value: string; name: string; isItem: boolean }[] {
  const isItem = (thing: string): boolean => adventure.items.some(({ name }) => name === thing);
  return things.map((thing) => ({ value: thing, name: thing, isItem: isItem(thing) }));
}

/** Every thing, with the events that give it. */
function needChoices({ adventure, t }: Desk): Choices<string> {
  const gifts = adventure.events.map(canGive);
  return allThings(adventure).map((thing) => {
    const numbers = gifts
      .flatMap((given, index) => (given.includes(thing) ? index + 1 : []))
      .join(', ');
    return [thing, numbers ? t('thingFrom', { thing, numbers }) : thing];
  });
}

export function giftList(
  desk: Desk,
  field: Labelled,
  giverIn: (adventure: Adventure) => { gives: string[] },
): TemplateResult {
  return chipList(desk, {
    ...field,
    chips: chipsOf(desk, giverIn(desk.adventure).gives),
    add: (draft, thing) => giverIn(draft).gives.push(thing),
    remove: (draft, thing) =>
      (giverIn(draft).gives = giverIn(draft).gives.filter((one) => one !== thing)),
  });
}

export function needsFields(desk: Desk, index: number): TemplateResult {
  const { t } = desk;
  const { needs } = desk.adventure.events[index]!;
  const choices = needChoices(desk);
  const pathOf = (way: number): string => `events[${index}].needs[${way}]`;
  const needsIn = (draft: Adventure): string[][] => draft.events[index]!.needs;
  const list = (things: string[], way: number): TemplateResult =>
    chipList(desk, {
      path: pathOf(way),
      label: needs.length > 1 ? t('addNeedTo', { number: way + 1 }) : t('addNeed'),
      help: needs.length === 0 ? t('needsHelp') : undefined,
      chips: chipsOf(desk, things),
      choices,
      add: (draft, thing) => (needsIn(draft)[way] ??= []).push(thing),
      remove: (draft, thing) => {
        const left = things.filter((one) => one !== thing);
        needsIn(draft).splice(way, 1, ...(left.length > 0 || needs.length > 1 ? [left] : []));
      },
    });
  const removeWay = (way: number): void => {
    desk.edit((draft) => needsIn(draft).splice(way, 1));
    void desk.focus(pathOf(0));
  };
  const addWay = (): void => {
    if (!desk.hasRoom(needs, LIMITS.things)) return;
    desk.edit((draft) => needsIn(draft).push([]));
    void desk.focus(pathOf(needs.length));
  };
  const ways = needs.map(
    (things, way) =>
      html`<fieldset class="card">
        <legend>${t('way', { number: way + 1 })}</legend>
        ${list(things, way)}
        <button class="quiet" @click=${() => removeWay(way)}>
          ${t('removeWay', { number: way + 1 })}
        </button>
      </fieldset>`,
  );
  return html`<fieldset>
    <legend>${t('needs')}</legend>
    ${needs.length > 1 ? ways : list(needs[0] ?? [], 0)}
    ${needs.length > 0 ? html`<button class="quiet" @click=${addWay}>${t('addWay')}</button>` : nothing}
  </fieldset>`;
}
