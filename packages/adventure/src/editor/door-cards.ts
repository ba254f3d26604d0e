import { Random } from '@playleaf/core/random';
import { uuid } from '@playleaf/referee/uuid';
import { css, html, nothing, render, type TemplateResult } from 'lit';
import { encode } from 'uqr';
import type { Adventure, Place } from '../format/adventure.ts';
import { doorPayload, normalCode, withDoorCodes } from '../rules/door-codes.ts';
import { floorName } from '../rules/floor-name.ts';
import { hasNfc, nfcReader } from '../view/door-scanning.ts';
import { inBraille } from './braille.ts';
import type { Desk } from './desk.ts';

const TAG_WAIT_MS = 30_000;

/** Cards are black on white wherever they show, as scanners need. */
export const cardStyles = css`
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(14em, 100%), 1fr));
    gap: 1em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .door-card {
    display: grid;
    justify-items: center;
    padding: 1em;
    border: 3px solid #000;
    border-radius: 1em;
    background: #fff;
    color: #000;
    text-align: center;
    break-inside: avoid;
    forced-color-adjust: none;
  }
  .door-card b {
    font-size: 1.35em;
  }
  .door-card svg {
    inline-size: min(11em, 100%);
  }
  .door-card .code {
    font: 700 2em monospace;
    letter-spacing: 0.15em;
  }
  @media print {
    .cards {
      grid-template-columns: 1fr 1fr;
      font: 15pt sans-serif;
    }
  }
`;

/** Gives codes to the doors that lack one, by a chance that no seed gives away. */
export function withSecretCodes(adventure: Adventure): Adventure {
  return { ...adventure, places: withDoorCodes(adventure.places, new Random(uuid())) };
}

function card({ t }: Desk, { name, floor, code = '' }: Place): TemplateResult {
  const { size, data } = encode(doorPayload(code), { ecc: 'Q', border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return html`<div class="door-card">
    <b dir="auto">${name}</b><span>${floorName(floor, t)}</span>
    <svg
      viewBox="0 0 ${size} ${size}"
      role="img"
      aria-label=${t('qr', { place: name })}
      shape-rendering="crispEdges"
    >
      <path d=${squares.join('')} />
    </svg>
    <span class="code" dir="ltr">${code}</span>
    <span class="code" dir="ltr" aria-hidden="true">${inBraille(normalCode(code))}</span>
  </div>`;
}

/** Prints from a frame of its own, so that the page around the editor stays off the paper. */
function printCards(desk: Desk, places: readonly Place[]): void {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true });
  document.body.append(frame);
  const view = frame.contentWindow as typeof window;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(cardStyles.cssText);
  view.document.adoptedStyleSheets = [sheet];
  view.document.title = desk.adventure.title;
  render(
    html`<div class="cards">${places.map((place) => card(desk, place))}</div>`,
    view.document.body,
  );
  view.addEventListener('afterprint', () => setTimeout(() => frame.remove()));
  view.print();
}

async function writeTag(desk: Desk, code: string): Promise<void> {
  desk.tell(desk.t('holdTag'));
  try {
    await nfcReader()!.write(doorPayload(code), { signal: AbortSignal.timeout(TAG_WAIT_MS) });
    desk.tell(desk.t('tagWritten'));
  } catch {
    desk.tell(desk.t('tagFailed'), true);
  }
}

export function cardsPanel(desk: Desk): TemplateResult {
  const { t, adventure } = desk;
  const coded = adventure.places.filter(({ code }) => normalCode(code ?? ''));
  const isComplete = coded.length === adventure.places.length;
  const makeCodes = (): void => {
    const places = adventure.places.map((place) =>
      isComplete ? { ...place, code: undefined } : place,
    );
    desk.replace(withSecretCodes({ ...adventure, places }));
    desk.tell(t('codesMade'));
  };
  return html`<div class="form">
    <p>${t('cardsText')}</p>
    <div class="row">
      <button class=${isComplete ? '' : 'primary'} @click=${makeCodes}>
        ${t(isComplete ? 'newCodes' : 'makeCodes')}
      </button>
      ${coded.length > 0 ? html`<button class="primary" @click=${() => printCards(desk, coded)}>${t('print')}</button>` : nothing}
    </div>
    <ul class="cards">
      ${coded.map(
        (place) =>
          html`<li>
            ${card(desk, place)}
            ${hasNfc() ? html`<button class="quiet" @click=${() => writeTag(desk, place.code!)}>${t('writeTag', { place: place.name })}</button>` : nothing}
          </li>`,
      )}
    </ul>
  </div>`;
}
