import { gameKinds } from '@playleaf/shell/games';
import { upgradeHolder } from './data-play.ts';
import { TOOLS } from './elements.ts';

const WANTED = ['[data-play]', ...Object.keys(TOOLS).map((name) => `play-${name}`)].join();
const complaints = new WeakMap<Element, Element>();

/** Other scripts use `data-play` for their own ends, so only what looks like ours is corrected. */
function complain(holder: Element, kinds: readonly string[]): void {
  if (complaints.has(holder) || holder.localName !== 'div') return;
  if (
    !holder.matches('[data-questions], [data-config], [data-activity], [data-seed]') &&
    holder.firstElementChild?.localName !== 'pre'
  )
    return;
  const sentence = document.createElement('p');
  sentence.role = 'alert';
  sentence.textContent = `"data-play" must be one of ${kinds.join(', ')}, not "${holder.getAttribute('data-play')}".`;
  complaints.set(holder, sentence);
  holder.prepend(sentence);
}

/** Readies the holders and tools in `root`. */
export function scan(root: Element): void {
  const kinds = [...gameKinds(), ...Object.keys(TOOLS), 'xapi'];
  for (const element of [root, ...root.querySelectorAll(WANTED)]) {
    if (!element.matches(WANTED) || (element as HTMLElement).isContentEditable) continue;
    const kind = element.getAttribute('data-play')?.trim().toLowerCase();
    if (kind === undefined) void TOOLS[element.localName.slice('play-'.length)]!();
    else if (!kinds.includes(kind)) complain(element, kinds);
    else {
      complaints.get(element)?.remove();
      upgradeHolder(element, `play-${kind}`);
    }
  }
}

export function watchPage(): void {
  new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes) {
      for (const node of type === 'attributes' ? [target] : addedNodes)
        if (node instanceof Element) scan(node);
    }
  }).observe(document, { childList: true, subtree: true, attributeFilter: ['data-play'] });
  scan(document.documentElement);
}
