// `<div data-play="maze">` is the form that survives an LMS's editor. It gets the real tag inside it.

const mirrors = new WeakMap<Element, { element: Element; observer: MutationObserver }>();

function copyData(from: Element, to: Element, name: string): void {
  if (!name.startsWith('data-') || name === 'data-play') return;
  const value = from.getAttribute(name);
  if (value === null) to.removeAttribute(name);
  else to.setAttribute(name, value);
}

export function upgradeHolder(holder: Element, tag: string): void {
  const earlier = mirrors.get(holder);
  if (earlier?.element.localName === tag) return;
  earlier?.observer.disconnect();
  earlier?.element.replaceWith(...earlier.element.childNodes);
  // A copy of a holder, or one that another copy of this script has seen, has its tag already.
  const element =
    [...holder.children].find((child) => child.localName === tag) ?? document.createElement(tag);
  for (const name of holder.getAttributeNames()) copyData(holder, element, name);
  if ((holder as HTMLElement).style.height) (element as HTMLElement).style.height = '100%';
  const gather = (): void => {
    element.append(...[...holder.childNodes].filter((node) => node !== element));
    if (element.parentNode !== holder) holder.append(element);
  };
  gather();
  const observer = new MutationObserver((changes) => {
    for (const { attributeName } of changes)
      if (attributeName) copyData(holder, element, attributeName);
    if (changes.some(({ type }) => type === 'childList')) {
      // New content in place of the tag replaces the old.
      if (element.parentNode !== holder) element.replaceChildren();
      gather();
      observer.takeRecords();
    }
  });
  mirrors.set(holder, { element, observer });
  observer.observe(holder, { attributes: true, childList: true });
}
