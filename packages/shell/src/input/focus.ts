/** The element that really has the focus, if it is somewhere inside `host`'s shadow root. */
export function focusedElement(host: Element): HTMLElement | undefined {
  let element = host.shadowRoot?.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element instanceof HTMLElement ? element : undefined;
}

/** The controls inside `root` that Tab would reach, through shadow roots, and every radio button. */
export function controlsIn(root: Element | ShadowRoot): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>('*')].flatMap((element) => {
    if (element.shadowRoot) return controlsIn(element.shadowRoot);
    const isControl = element.matches('button, input, select, textarea, summary, a[href]');
    return isControl && !element.matches(':disabled') && element.getClientRects().length > 0
      ? [element]
      : [];
  });
}
