import type { DealtTask, Verdict } from '@playleaf/referee/protocol';
import { html, nothing } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { asProblem } from '../events.ts';
import { inLanguage } from '../problems/in-language.ts';
import '../question/question-form.ts';
import type { PlayQuestionForm } from '../question/question-form.ts';
import type { PlayFrame } from './frame.ts';

export interface Asking {
  title?: string;
  picture?: unknown;
  /** False takes away "Not now". */
  canLeave?: boolean;
  /** Hears the verdict at once, before the learner reads it. What it returns shows beneath. */
  onVerdict?(verdict: Verdict, task: DealtTask): string | undefined;
}

/** Deals a slot's question and takes one answer. Gives undefined if the learner put it off. */
export async function ask(
  frame: PlayFrame,
  slot: number,
  asking: Asking,
): Promise<Verdict | undefined> {
  const { referee, text, locale, dialogs, narrator } = frame;
  const task = await frame.insist(() => referee.deal(slot));
  const form = createRef<PlayQuestionForm>();
  const asked = performance.now();
  let busy = false;
  let verdict: Verdict | undefined;
  let note = '';
  let problem = '';
  let sending: Promise<void> | undefined;

  const send = async (response: unknown): Promise<void> => {
    [busy, problem] = [true, ''];
    frame.requestUpdate();
    try {
      verdict = await referee.answer(slot, response, (performance.now() - asked) / 1000);
    } catch (error) {
      if (await frame.leaveIfOver(asProblem(error))) return;
      problem = (await inLanguage(asProblem(error), frame.locale)).text;
      narrator.speak(problem);
    }
    busy = false;
    frame.requestUpdate();
    if (!verdict) return;
    note = [asking.onVerdict?.(verdict, task), verdict.counted ? '' : text('notCounted')]
      .filter(Boolean)
      .join(' ');
    void frame.saver.flush();
    frame.sound.effect(verdict.correct ? 'right' : 'wrong');
    await frame.updateComplete;
    await form.value?.updateComplete;
    dialogs.focus();
    const panel = form.value?.shadowRoot?.querySelector('[part~=verdict]');
    const box = dialogs.top;
    // Only the dialog scrolls, never the page, and no farther than the verdict's first line.
    if (panel && box)
      box.scrollTop += panel.getBoundingClientRect().top - box.getBoundingClientRect().top - 16;
    narrator.speak(`${form.value?.spokenVerdict ?? ''} ${note}`);
  };

  const closed = dialogs.open({
    title: asking.title ?? text('question'),
    picture: asking.picture,
    dismiss: asking.canLeave === false ? false : text('notNow'),
    wide: true,
    body: (close) => html`
      <play-question-form
        ${ref(form)}
        .task=${task}
        .verdict=${verdict}
        .locale=${locale}
        ?busy=${busy}
        @answer=${(event: CustomEvent<unknown>) => {
          if (!busy && !verdict) sending = send(event.detail);
        }}
      ></play-question-form>
      ${problem ? html`<p class="bad" role="alert">${problem}</p>` : nothing}
      ${
        verdict
          ? html`<div class="buttons sticky">
              <p class="note" id="note">${note}</p>
              <button class="primary" data-focus aria-describedby="note" @click=${() => close()}>
                ${text('carryOn')}
              </button>
            </div>`
          : nothing
      }
    `,
  });
  await frame.updateComplete;
  await form.value?.updateComplete;
  form.value?.focus();
  narrator.speak(form.value?.spoken ?? '');
  await closed;
  await sending;
  return verdict;
}
