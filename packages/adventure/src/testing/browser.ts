/** Every element that matches, through shadow roots. */
export function all(root: Element | ShadowRoot, selector: string): HTMLElement[] {
  const inside = root instanceof Element && root.shadowRoot ? all(root.shadowRoot, selector) : [];
  const below = [...root.children].flatMap((child) => [
    ...(child.matches(selector) ? [child as HTMLElement] : []),
    ...all(child, selector),
  ]);
  return [...inside, ...below];
}

export async function until<T>(find: () => T): Promise<NonNullable<T>> {
  for (;;) {
    const found = find();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

export const wordsOf = (element: Element) => element.textContent!.replace(/\s+/g, ' ').trim();

export async function press(root: Element, name: string) {
  const isNamed = (button: HTMLElement) => (button.ariaLabel ?? wordsOf(button)).startsWith(name);
  (await until(() => all(root, 'button').find(isNamed))).click();
  await new Promise((resolve) => setTimeout(resolve));
}
