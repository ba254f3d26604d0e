import { html, nothing, type TemplateResult } from 'lit';
import { drawScene } from '../art/scene.ts';
import {
  EVENT_KINDS,
  LIMITS,
  newOption,
  SOUNDS,
  type Adventure,
  type Option,
  type StoryEvent,
} from '../format/adventure.ts';
import type { Desk } from './desk.ts';
import { addEventAfter, allThings, changeKind, deleteEvent } from './edits.ts';
import { about, checkField, proseField, selectField, textField, type Choices } from './fields.ts';
import { eventName } from './outline.ts';
import { giftList, needsFields } from './things.ts';

function follow(desk: Desk, index: number, option?: number): void {
  const { events } = desk.adventure;
  const giver = events[index]!.options[option ?? -1] ?? events[index]!;
  if (!desk.hasRoom(events, LIMITS.events) || !desk.hasRoom(giver.gives, LIMITS.things)) return;
  desk.edit((draft) => addEventAfter(draft, index, option));
  void desk.focus(`events[${events.length}].kind`);
}

function optionFields(desk: Desk, index: number, at: number): TemplateResult {
  const { t } = desk;
  const optionIn = (adventure: Adventure): Option => adventure.events[index]!.options[at]!;
  const { text, reply, correct = false } = optionIn(desk.adventure);
  const isQuiz = desk.adventure.events[index]!.kind === 'quiz';
  const path = `events[${index}].options[${at}]`;
  const number = { number: at + 1 };
  const remove = (): void => {
    desk.edit((draft) => draft.events[index]!.options.splice(at, 1));
    void desk.focus(`events[${index}].options`);
  };
  return html`<div class="card">
    ${textField(desk, { path: `${path}.text`, label: t('option', number), value: text, most: LIMITS.text, set: (draft, value) => (optionIn(draft).text = value) })}
    ${textField(desk, { path: `${path}.reply`, label: t('reply', number), value: reply, most: LIMITS.text, set: (draft, value) => (optionIn(draft).reply = value) })}
    ${
      isQuiz
        ? checkField(desk, {
            path: `${path}.correct`,
            label: t('correct', number),
            value: correct,
            set: (draft, value) => (optionIn(draft).correct = value || undefined),
          })
        : giftList(desk, { path: `${path}.gives`, label: t('addOptionGift', number) }, optionIn)
    }
    <div class="row">
      ${isQuiz ? nothing : html`<button class="quiet" @click=${() => follow(desk, index, at)}>${t('followOption', number)}</button>`}
      <button class="quiet" @click=${remove}>${t('removeOption', number)}</button>
    </div>
  </div>`;
}

function optionsFields(desk: Desk, index: number): TemplateResult {
  const { t } = desk;
  const { kind, options } = desk.adventure.events[index]!;
  const path = `events[${index}].options`;
  const add = (): void => {
    if (!desk.hasRoom(options, LIMITS.options)) return;
    desk.edit((draft) => draft.events[index]!.options.push(newOption()));
    void desk.focus(`${path}[${options.length}].text`);
  };
  return html`<fieldset>
    <legend>${t('options')}</legend>
    ${options.map((_, at) => optionFields(desk, index, at))}
    <button data-field=${path} aria-describedby="about-${path}" @click=${add}>
      ${t('addOption')}
    </button>
    ${about(desk, { path, help: kind === 'quiz' ? t('fromBank') : undefined })}
  </fieldset>`;
}

function soundChoices({ t }: Desk, sound = ''): Choices<string> {
  const isFile = sound !== '' && !SOUNDS.some((one) => one === sound);
  const builtIn = SOUNDS.map((one) => [one, t(`sound.${one}`)] as const);
  return [['', t('noSound')], ...builtIn, ...(isFile ? [[sound, sound] as const] : [])];
}

export function eventForm(desk: Desk, index: number): TemplateResult {
  const { t, adventure } = desk;
  const eventIn = ({ events }: Adventure): StoryEvent => events[index]!;
  const event = eventIn(adventure);
  const path = `events[${index}]`;
  const place = adventure.places.find(({ id }) => id === event.place);
  const places = adventure.places.map(({ id, name }) => [id, name || t('unnamed')] as const);
  const remove = (): void => {
    desk.edit((draft) => deleteEvent(draft, index));
    desk.tell(t('removed', { name: eventName(adventure, index, t) }));
    void desk.focus('events');
  };
  return html`<section class="form" aria-labelledby="event-heading">
    <div class="banner">
      ${drawScene(place?.look ?? 'room', event.person || undefined, event.ending === 'lose' ? 'sorry' : 'smile')}
      <h3 id="event-heading">${t('event', { number: index + 1 })}</h3>
    </div>
    <div class="columns">
      ${selectField(desk, { path: `${path}.kind`, label: t('kind'), value: event.kind, choices: EVENT_KINDS.map((kind) => [kind, t(kind)]), set: (draft, kind) => changeKind(eventIn(draft), kind) })}
      ${selectField(desk, { path: `${path}.place`, label: t('place'), value: place?.id ?? '', choices: place ? places : [['', t('choose')], ...places], set: (draft, id) => (eventIn(draft).place = id) })}
      ${textField(desk, { path: `${path}.person`, label: t('person'), value: event.person, list: 'people', set: (draft, name) => (eventIn(draft).person = name) })}
    </div>
    ${proseField(desk, { path: `${path}.text`, label: t(event.kind === 'dialog' ? 'text' : 'question'), value: event.text, set: (draft, text) => (eventIn(draft).text = text) })}
    ${event.kind === 'dialog' ? nothing : optionsFields(desk, index)} ${needsFields(desk, index)}
    <fieldset>
      <legend>${t('gives')}</legend>
      ${giftList(desk, { path: `${path}.gives`, label: t('addGift'), help: t('givesHelp') }, eventIn)}
    </fieldset>
    <div class="columns">
      ${selectField<'' | 'win' | 'lose'>(desk, {
        path: `${path}.ending`,
        label: t('ending'),
        value: event.ending ?? '',
        choices: [
          ['', t('noEnding')],
          ['win', t('win')],
          ['lose', t('lose')],
        ],
        set: (draft, ending) => (eventIn(draft).ending = ending || undefined),
      })}
      ${selectField(desk, { path: `${path}.sound`, label: t('sound'), value: event.sound ?? '', choices: soundChoices(desk, event.sound), set: (draft, sound) => (eventIn(draft).sound = sound || undefined) })}
    </div>
    <div class="row">
      <button class="primary" data-field="${path}.play" @click=${() => desk.play(index)}>
        ${t('playFrom')}
      </button>
      ${event.ending ? nothing : html`<button @click=${() => follow(desk, index)}>${t('follow')}</button>`}
      <button class="quiet" @click=${remove}>${t('deleteEvent')}</button>
    </div>
    <datalist id="people">
      ${adventure.people.map(({ name }) => html`<option value=${name}></option>`)}
    </datalist>
    <datalist id="things">
      ${allThings(adventure).map((thing) => html`<option value=${thing}></option>`)}
    </datalist>
  </section>`;
}
