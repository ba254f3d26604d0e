import type { Theme } from '@playleaf/core/common-settings';
import { define } from '@playleaf/shell/define';
import { icon } from '@playleaf/shell/icons';
import type { Avatar } from '@playleaf/shell/player';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { styleMap } from 'lit/directives/style-map.js';
import { heroPicture, LOCK, stars } from '../view/pictures.ts';
import { chartOf, PLOT, type Chart } from './layout.ts';
import { MAP_LOOKS } from './looks.ts';
import { mapStyles } from './map.styles.ts';
import type { Area } from './scenery.ts';
import { world, type Island } from './world.ts';

export interface Place extends Island {
  name: string;
  needs: readonly string[];
  /** Unset, none are shown. */
  stars?: number;
  /** All that the picture tells of it, in words, beginning with its name. */
  label: string;
}

/** Below this width the tree runs down the screen. */
const NARROW = 740;
const SCALE = { min: 0.62, max: 1.35 };
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/**
 * A tree of skills as a map, with a button on each island.
 *
 * @fires pick - `detail` is the id of the skill that was pressed.
 */
export class CourseMap extends LitElement {
  static override styles = [controlStyles, mapStyles];
  static override properties = {
    places: { attribute: false },
    theme: {},
    here: {},
    avatar: { attribute: false },
    label: {},
    plan: { type: Boolean },
  };

  places: readonly Place[] = [];
  theme: Theme = 'forest';
  /** The id of the skill that is marked, and kept in view. */
  here?: string;
  /** Stands on that skill. */
  avatar?: Avatar;
  label = '';
  /** Shows every bridge, as a teacher planning the course needs. */
  plan = false;

  readonly #observer = new ResizeObserver(() => this.requestUpdate());
  #chart?: { key: string; chart: Chart };
  #centredOn?: string;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#centredOn = undefined;
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  #chartFor(isNarrow: boolean): Chart {
    const key = JSON.stringify([isNarrow, this.places.map(({ id, needs }) => [id, needs])]);
    if (this.#chart?.key !== key)
      this.#chart = { key, chart: chartOf(this.places, isNarrow ? 'down' : 'across') };
    return this.#chart.chart;
  }

  /** The chart, how much it is enlarged, and the sea around it that fills the rest of the element. */
  #frame(): { chart: Chart; scale: number; area: Area } {
    const { clientWidth: width, clientHeight: height } = this;
    const isNarrow = width < NARROW && !this.plan;
    const chart = this.#chartFor(isNarrow);
    const margin = this.plan ? { x: 10, y: 10 } : { x: isNarrow ? 0 : 20, y: isNarrow ? 84 : 60 };
    const [needsX, needsY] = [chart.width + 2 * margin.x, chart.height + 2 * margin.y];
    const fit = Math.min(width / needsX, isNarrow ? 1 : height / needsY);
    const textSize = parseFloat(getComputedStyle(this).fontSize) / 16 || 1;
    const scale = Math.max(SCALE.min * textSize * (this.plan ? 0.88 : 1), Math.min(fit, SCALE.max));
    const size = {
      width: Math.max(needsX, width / scale),
      height: Math.max(needsY, height / scale),
    };
    return {
      chart,
      scale,
      area: { x: (chart.width - size.width) / 2, y: (chart.height - size.height) / 2, ...size },
    };
  }

  /** Arrow keys go to the nearest island in their direction. */
  #steer(event: KeyboardEvent, from: Place, { places }: Chart): void {
    const [dx, dy] = ARROWS[event.key] ?? [];
    if (dx === undefined || dy === undefined || event.altKey) return;
    const start = places.get(from.id)!;
    const costs = this.places.map(({ id }) => {
      const [x, y] = [places.get(id)!.x - start.x, places.get(id)!.y - start.y];
      const ahead = x * dx + y * dy;
      return ahead > PLOT.width / 4 ? ahead + 2 * Math.abs(x * dy + y * dx) : Infinity;
    });
    const least = Math.min(...costs);
    if (least === Infinity) return;
    event.preventDefault();
    this.renderRoot.querySelectorAll('button')[costs.indexOf(least)]!.focus();
  }

  #button(place: Place, chart: Chart): TemplateResult {
    const { id, name, label, state } = place;
    return html`<button
      class=${state}
      aria-label=${label}
      aria-current=${id === this.here ? 'true' : nothing}
      @click=${() => this.dispatchEvent(new CustomEvent('pick', { detail: id }))}
      @keydown=${(event: KeyboardEvent) => this.#steer(event, place, chart)}
    >
      <span class="sign">
        <span class="name" dir="auto"
          >${state === 'locked' ? LOCK : state === 'passed' ? icon('tick') : nothing}<span
            >${name}</span
          ></span
        >
        ${place.stars === undefined || state === 'locked' ? nothing : stars(place.stars)}
      </span>
    </button>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const marked = this.renderRoot.querySelector<HTMLElement>('li:has([aria-current])');
    const key = `${this.here} ${this.clientWidth} ${this.#chart?.key}`;
    if (!marked || key === this.#centredOn) return;
    this.#centredOn = key;
    // Not scrollIntoView, which would move the page too.
    this.scrollTo(
      marked.offsetLeft - this.clientWidth / 2,
      marked.offsetTop - this.clientHeight / 2,
    );
  }

  override render(): TemplateResult {
    const { places, theme, plan, avatar } = this;
    const { chart, scale, area } = this.#frame();
    const look = MAP_LOOKS[theme];
    const at = (id: string): ReturnType<typeof styleMap> => {
      const { x, y } = chart.places.get(id)!;
      return styleMap({ left: `${(x - area.x) * scale}px`, top: `${(y - area.y) * scale}px` });
    };
    const isBuilt = (id: string): boolean =>
      plan || places.some((place) => place.id === id && place.state === 'passed');
    const pictured = JSON.stringify([
      theme,
      plan,
      area,
      places.map(({ landmark, state }) => [landmark, state]),
    ]);
    const style = {
      width: `${Math.floor(area.width * scale)}px`,
      height: `${Math.floor(area.height * scale)}px`,
      '--unit': `${scale}px`,
      '--sea': look.sea,
      '--deep': look.deep,
    };
    return html`<div class="sea" style=${styleMap(style)}>
      ${guard([chart, pictured], () => world(chart, places, look, area, isBuilt))}
      ${avatar && chart.places.has(this.here!) ? html`<span class="hero" style=${at(this.here!)}>${heroPicture(avatar, theme)}</span>` : nothing}
      <ol aria-label=${this.label}>
        ${places.map((place) => html`<li style=${at(place.id)}>${this.#button(place, chart)}</li>`)}
      </ol>
    </div>`;
  }
}

define('play-course-map', CourseMap);
