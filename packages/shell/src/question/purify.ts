import {
  ALLOWED_ATTRIBUTES,
  ALLOWED_TAGS,
  allowedStyles,
  DROPPED_WHOLE,
} from '@playleaf/questions/rich/allowed';
import createPurifier from 'dompurify';

const purifier = createPurifier(window);
const ATTRIBUTES = [...new Set(Object.values(ALLOWED_ATTRIBUTES).flat())];

/** Styles are set one by one, since a strict content security policy ignores the attribute. */
function restyle(element: HTMLElement): void {
  const styles = allowedStyles(element.getAttribute('style') ?? '');
  element.removeAttribute('style');
  for (const [property, value] of styles) {
    const readable = `light-dark(${value}, color-mix(in srgb, ${value} 45%, white))`;
    element.style.setProperty(property, property === 'color' ? readable : value);
  }
}

/** A wide table or a long line of code scrolls by itself, also by keyboard. */
function wrapInScroller(element: Element): void {
  const scroller = Object.assign(document.createElement('div'), {
    className: 'scroller',
    tabIndex: 0,
  });
  element.replaceWith(scroller);
  scroller.append(element);
}

/** A teacher's HTML as nodes that are safe to show. `picture` names images with no description. */
export function purify(html: string, picture: string): DocumentFragment {
  const fragment =
    purifier.sanitize(html, {
      ALLOWED_TAGS,
      ALLOWED_ATTR: ATTRIBUTES,
      FORBID_CONTENTS: DROPPED_WHOLE,
      ALLOW_DATA_ATTR: false,
      ALLOW_ARIA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    }) ?? document.createDocumentFragment();
  fragment.querySelectorAll<HTMLElement>('[style]').forEach(restyle);
  fragment.querySelectorAll('table, pre').forEach(wrapInScroller);
  for (const link of fragment.querySelectorAll('a')) {
    // Following a link must not end the game.
    Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' });
  }
  for (const image of fragment.querySelectorAll('img')) {
    image.alt ||= picture;
    image.referrerPolicy = 'no-referrer';
  }
  for (const media of fragment.querySelectorAll<HTMLMediaElement>('audio, video')) {
    Object.assign(media, { controls: true, preload: 'none' });
  }
  return fragment;
}
