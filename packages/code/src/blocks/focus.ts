// Blockly's focus manager listens on the window and reads `document.activeElement`. From inside a
// shadow root it would hear too little and see only the outermost host, which leaves the arrow keys
// dead. So it is given no listeners of its own, and is told here which element really has the focus.
import * as Blockly from 'blockly/core';

let listener: EventListener | undefined;

function tell(focused: EventTarget | null | undefined): void {
  listener?.(new FocusEvent('focusout', { relatedTarget: focused }));
}

/** Call before the first workspace is made. */
export function takeOverFocus(): void {
  if (listener) return;
  const manager = new Blockly.FocusManager((type, given) => {
    if (type === 'focusout') listener = given;
  });
  Blockly.FocusManager.getFocusManager = () => manager;
}

export function reportFocus(container: HTMLElement, signal: AbortSignal): void {
  container.addEventListener('focusin', ({ target }) => tell(target), { signal });
  container.addEventListener('focusout', ({ relatedTarget }) => tell(relatedTarget), { signal });
}
