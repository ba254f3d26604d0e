import { ask } from './ask.ts';
import { confirmDialog } from './choices.ts';
import type { PlayFrame } from './frame.ts';

/** The grade measures knowledge, so a game that ends early offers its questions plainly. */
export async function offerRemaining(frame: PlayFrame): Promise<void> {
  const { referee, text, dialogs } = frame;
  for (;;) {
    const open = referee.slots.flatMap(({ answers }, slot) => (answers === 0 ? [slot] : []));
    if (open.length === 0) return;
    const offer = confirmDialog({
      title: text('remainingTitle'),
      text: text('remaining', { count: open.length }),
      yes: text('answerRemaining'),
      no: text('skipRemaining'),
    });
    if (!(await dialogs.open({ ...offer, dismiss: false }))) return;
    for (const [index, slot] of open.entries()) {
      const title = text('remainingQuestion', { number: index + 1, total: open.length });
      if (!(await ask(frame, slot, { title }))) break;
    }
  }
}
