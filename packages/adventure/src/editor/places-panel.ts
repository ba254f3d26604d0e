import { html, nothing, type TemplateResult } from 'lit';
import { drawFloor } from '../art/floor-plan.ts';
import { LIMITS, LOOKS, type Adventure, type Place } from '../format/adventure.ts';
import { neighbours } from '../rules/connections.ts';
import { floorName } from '../rules/floor-name.ts';
import { drawPlan } from '../rules/plan.ts';
import { chipList } from './chips.ts';
import type { Desk } from './desk.ts';
import { addPlace, deletePlace, disconnect } from './edits.ts';
import { numberField, picker, proseField, selectField, textField } from './fields.ts';

const MEASURES = {
  x: [0, LIMITS.across],
  y: [0, LIMITS.across],
  width: [1, LIMITS.size],
  height: [1, LIMITS.size],
} as const;

function connectionList(desk: Desk, index: number): TemplateResult {
  const { places } = desk.adventure;
  const { id, connections } = places[index]!;
  const nameOf = (other: string): string =>
    places.find((place) => place.id === other)?.name || other;
  const joined = new Set([...neighbours(places).get(id)!, ...connections]);
  return chipList(desk, {
    path: `places[${index}].connections`,
    label: desk.t('addConnection'),
    chips: [...joined].map((other) => ({ value: other, name: nameOf(other) })),
    choices: places.filter((other) => other.id !== id).map((other) => [other.id, nameOf(other.id)]),
    add: (draft, other) => draft.places[index]!.connections.push(other),
    remove: (draft, other) => disconnect(draft, id, other),
  });
}

function placeForm(desk: Desk, index: number): TemplateResult {
  const { t } = desk;
  const placeIn = ({ places }: Adventure): Place => places[index]!;
  const place = placeIn(desk.adventure);
  const path = `places[${index}]`;
  const measures = (Object.keys(MEASURES) as (keyof typeof MEASURES)[]).map((name) => {
    const [min, max] = MEASURES[name];
    return numberField(desk, {
      path: `${path}.${name}`,
      label: t(name),
      value: place[name],
      min,
      max,
      set: (draft, value) => (placeIn(draft)[name] = value),
    });
  });
  const startHere = (): void => {
    desk.edit(({ places }) => places.unshift(...places.splice(index, 1)));
    desk.tell(t('startsHere'));
    void desk.focus('places[0].name');
  };
  const remove = (): void => {
    desk.edit((draft) => deletePlace(draft, index));
    desk.tell(t('removed', { name: place.name }));
    void desk.focus('places');
  };
  return html`<div class="form">
    <div class="columns">
      ${textField(desk, { path: `${path}.name`, label: t('name'), help: index === 0 ? t('startsHere') : undefined, value: place.name, set: (draft, name) => (placeIn(draft).name = name) })}
      ${numberField(desk, { path: `${path}.floor`, label: t('floor'), value: place.floor, min: LIMITS.lowestFloor, max: LIMITS.highestFloor, set: (draft, floor) => (placeIn(draft).floor = floor ?? 0) })}
      ${selectField(desk, { path: `${path}.look`, label: t('look'), value: place.look, choices: LOOKS.map((look) => [look, t(`look.${look}`)]), set: (draft, look) => (placeIn(draft).look = look) })}
    </div>
    ${proseField(desk, { path: `${path}.description`, label: t('description'), help: t('placeHelp'), value: place.description, set: (draft, text) => (placeIn(draft).description = text) })}
    <fieldset>
      <legend>${t('connections')}</legend>
      ${connectionList(desk, index)}
    </fieldset>
    <fieldset>
      <legend>${t('layout')}</legend>
      <p class="muted hint">${t('layoutHelp')}</p>
      <div class="columns narrow">${measures}</div>
    </fieldset>
    ${textField(desk, { path: `${path}.code`, label: t('code'), value: place.code ?? '', most: LIMITS.code, set: (draft, code) => (placeIn(draft).code = code || undefined) })}
    <div class="row">
      ${index > 0 ? html`<button @click=${startHere}>${t('startHere')}</button>` : nothing}
      <button class="quiet" @click=${remove}>${t('deletePlace')}</button>
    </div>
  </div>`;
}

/** The selected place's floor as players will see it, beside its form. */
export function placesPanel(desk: Desk): TemplateResult {
  const { t } = desk;
  const { places } = desk.adventure;
  const index = desk.selected('places');
  const place = places[index];
  const add = (): void => {
    if (!desk.hasRoom(places, LIMITS.places)) return;
    desk.edit((draft) => addPlace(draft, t('newPlace'), index));
    void desk.focus(`places[${places.length}].name`);
  };
  const startAfresh = (): void => {
    desk.edit((draft) => {
      while (draft.places.length > 0) deletePlace(draft, 0);
      addPlace(draft, t('newPlace'));
    });
    desk.tell(t('newBuildingMade'));
    void desk.focus('places[0].name');
  };
  const buttons = html`<div class="row">
    <button data-field="places" @click=${add}>${t('addPlace')}</button>
    <button class="quiet" @click=${startAfresh}>${t('newBuilding')}</button>
  </div>`;
  if (!place) return buttons;
  const plan = drawFloor(drawPlan(places), place.floor, {
    current: place.id,
    onPick: (picked) => desk.select('places', places.indexOf(picked)),
  });
  return html`<div class="split">
    <div class="overview">
      ${picker(desk, { path: 'places.selected', label: t('editing'), value: String(index), choices: places.map((one, at) => [String(at), `${one.name || t('unnamed')} · ${floorName(one.floor, t)}`]), pick: (at) => desk.select('places', Number(at)) })}
      <div class="blueprint">${plan}</div>
      ${buttons}
    </div>
    ${placeForm(desk, index)}
  </div>`;
}
