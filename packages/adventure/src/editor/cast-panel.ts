import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { drawScene } from '../art/scene.ts';
import {
  freshName,
  likelihoodAt,
  LIMITS,
  type Adventure,
  type CastMember,
} from '../format/adventure.ts';
import { floorName } from '../rules/floor-name.ts';
import type { Desk } from './desk.ts';
import { renameMember, type CastList } from './edits.ts';
import { labelled, numberField, picker, proseField, valueOf } from './fields.ts';

/** Renaming rewrites the story, so it waits until the whole name has been typed. */
function nameField(desk: Desk, list: CastList, index: number): TemplateResult {
  const members = desk.adventure[list];
  const { name } = members[index]!;
  const path = `${list}[${index}].name`;
  const change = (event: Event): void => {
    const typed = valueOf(event).trim();
    if (typed && !members.some((other, at) => at !== index && other.name === typed)) {
      return desk.edit((draft) => renameMember(draft, list, index, typed));
    }
    (event.target as HTMLInputElement).value = name;
    desk.tell(desk.t('nameTaken', { name }), true);
  };
  return labelled(
    desk,
    { path, label: desk.t('name') },
    html`<input
      type="text"
      dir="auto"
      autocomplete="off"
      id=${path}
      data-field=${path}
      aria-describedby="about-${path}"
      maxlength=${LIMITS.name}
      .value=${name}
      @change=${change}
    />`,
  );
}

/** One row of the assistant's table: a number for each place, floor by floor. */
function likelihoodFields(
  desk: Desk,
  path: string,
  memberIn: (adventure: Adventure) => CastMember,
): TemplateResult {
  const { t, adventure } = desk;
  const floors = [...new Set(adventure.places.map(({ floor }) => floor))].sort((a, b) => a - b);
  const field = (
    { id, name, floor }: Adventure['places'][number],
    at: number,
    on: number,
  ): unknown =>
    floor !== on
      ? nothing
      : numberField(desk, {
          path: `${path}.likelihood[${at}]`,
          label: name || t('unnamed'),
          value: likelihoodAt(memberIn(adventure), id),
          min: 0,
          max: LIMITS.likelihood,
          set: (draft, value) => {
            const { likelihood } = memberIn(draft);
            if (value) likelihood[id] = value;
            else Reflect.deleteProperty(likelihood, id);
          },
        });
  return html`<section class="form" aria-labelledby="likelihood">
    <h3 id="likelihood">${t('likelihood')}</h3>
    <p class="muted hint">${t('likelihoodHelp')}</p>
    ${floors.map(
      (floor) =>
        html`<fieldset>
          <legend>${floorName(floor, t)}</legend>
          <div class="numbers">${adventure.places.map((place, at) => field(place, at, floor))}</div>
        </fieldset>`,
    )}
  </section>`;
}

/** The people, or the items. */
export function castPanel(desk: Desk, list: CastList): TemplateResult {
  const { t, adventure } = desk;
  const members = adventure[list];
  const index = desk.selected(list);
  const member = members[index];
  const memberIn = (draft: Adventure): CastMember => draft[list][index]!;
  const add = (): void => {
    if (!desk.hasRoom(members, LIMITS.cast)) return;
    const name = freshName(
      t(`new.${list}`),
      members.map((one) => one.name),
      ' ',
    );
    desk.edit((draft) => draft[list].push({ name, description: '', likelihood: {} }));
    void desk.focus(`${list}[${members.length}].name`);
  };
  const addButton = html`<button data-field=${list} @click=${add}>${t(`add.${list}`)}</button>`;
  if (!member) return addButton;
  const remove = (): void => {
    desk.edit((draft) => draft[list].splice(index, 1));
    desk.tell(t('removed', { name: member.name }));
    void desk.focus(list);
  };
  const [haunt] = adventure.places.toSorted(
    (a, b) => likelihoodAt(member, b.id) - likelihoodAt(member, a.id),
  );
  return html`<div class="split">
    <div class="overview">
      ${picker(desk, { path: `${list}.selected`, label: t('editing'), value: String(index), choices: members.map(({ name }, at) => [String(at), name || t('unnamed')]), pick: (at) => desk.select(list, Number(at)) })}
      <div class="banner">
        ${drawScene(haunt?.look ?? 'room', list === 'people' ? member.name : undefined)}
      </div>
      ${keyed(`${list}${index}`, nameField(desk, list, index))}
      ${proseField(desk, { path: `${list}[${index}].description`, label: t('description'), value: member.description, set: (draft, text) => (memberIn(draft).description = text) })}
      <div class="row">
        ${addButton}<button class="quiet" @click=${remove}>${t(`delete.${list}`)}</button>
      </div>
    </div>
    ${likelihoodFields(desk, `${list}[${index}]`, memberIn)}
  </div>`;
}
