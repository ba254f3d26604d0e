import { isJsonObject, type Json } from '@playleaf/core/json';
import { html, type TemplateResult } from 'lit';
import '../editor/element.ts';
import type { Adventure } from '../format/adventure.ts';
import type { MakeContent } from '../rules/content.ts';
import type { AdventureView } from './view.ts';

/** The editor as a learner's assignment. The referee keeps the draft and takes the finished work. */
export class Workshop {
  #draft: Json;

  constructor(
    private readonly view: AdventureView,
    saved: Json | undefined,
  ) {
    const content = view.referee.standing.attempt!.content as MakeContent;
    this.#draft = isJsonObject(saved) ? saved : content.adventure;
  }

  /** Gives what the editor should say if the work was not handed in. */
  readonly #handIn = async (adventure: Adventure): Promise<string> => {
    const { view } = this;
    const { t, settings } = view;
    const count = adventure.events.length;
    if (count < settings.minEvents)
      throw new Error(t('tooShort', { count, least: settings.minEvents }));
    const text = t('handInAsk', { title: adventure.title });
    if (!(await view.confirm({ title: t('handIn'), text, yes: t('handIn'), no: t('notNow') }))) {
      return t('notHandedIn');
    }
    await this.finish();
    return '';
  };

  /** Hands in the draft as it stands, so that finishing early loses no work. */
  async finish(): Promise<void> {
    const { view } = this;
    const { referee } = view;
    await referee.deal(0);
    // A reload between the answer and the end must not hand the work in twice.
    if (referee.slots[0]!.answers === 0) await referee.answer(0, this.#draft);
    await view.end({ outcome: referee.slots[0]!.solved ? 'won' : 'left' });
  }

  render(): TemplateResult {
    const { view } = this;
    return html`<div class="workshop">
      <p class="note">${view.t('brief', { count: view.settings.minEvents })}</p>
      <play-adventure-editor
        embedded
        autosave="off"
        lang=${view.locale}
        .value=${this.#draft}
        .publish=${this.#handIn}
        .publishLabel=${view.t('handIn')}
        @change=${({ detail }: CustomEvent<Adventure>) => view.save((this.#draft = detail))}
      ></play-adventure-editor>
    </div>`;
  }
}
