import { ContextConsumer } from '@lit/context';
import { samePoint, type Direction, type Point } from '@playleaf/core/grid';
import { playerContext } from '@playleaf/shell/contexts';
import { define } from '@playleaf/shell/define';
import { icon } from '@playleaf/shell/icons';
import { InputController } from '@playleaf/shell/input/input-controller';
import { DEFAULT_PLAYER } from '@playleaf/shell/player';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { html, LitElement, nothing, render, type TemplateResult } from 'lit';
import { isActor, isReward, type Actor, type PuzzleItem } from '../rules/level.ts';
import { lookOf } from './art/look.ts';
import { boardStyles } from './board.styles.ts';
import { Camera } from './camera.ts';
import { STRIDE, type Cast, type Director } from './director.ts';
import { sceneStyles } from './scene.styles.ts';
import { Scene } from './scene.ts';

/** A key that is tapped takes one step, so the second step waits a little longer. */
const REPEAT_DELAY = 210;

type Action = 'use' | 'go-to' | 'look' | 'zoom';

/** A puzzle's picture, with the keys, taps and buttons that walk the avatar through it. */
export class PuzzleBoard extends LitElement {
  static override properties = { isListOpen: { state: true } };
  static override styles = [controlStyles, boardStyles, sceneStyles];

  isListOpen = false;

  readonly #cast: Cast;
  readonly #director: Director;
  readonly #scene: Scene;
  readonly #camera: Camera;
  readonly #input: InputController<Action>;
  readonly #surface = document.createElement('div');
  readonly #player = new ContextConsumer(this, { context: playerContext, subscribe: true });

  constructor(cast: Cast, director: Director) {
    super();
    const { expedition, host, t } = cast;
    const look = lookOf(expedition.puzzle, host.theme);
    const waits = expedition.puzzle.items.some(({ kind }) => kind === 'moving-block');
    const surface = this.#surface;
    this.#cast = cast;
    this.#director = director;
    this.#scene = new Scene(expedition, look, waits || cast.goals.requires.includes('while'));
    this.#camera = new Camera(this, surface, expedition.puzzle.rows);
    this.#input = new InputController<Action>(this, {
      surface,
      keys: { enter: 'use', ' ': 'use', g: 'go-to', l: 'look', z: 'zoom' },
      buttons: { 0: 'use', 2: 'look', 3: 'zoom' },
      onAction: (action) => this.#act(action),
      onDirection: (way) => this.#steer(way),
    });
    director.changed = () => this.requestUpdate();
    Object.assign(surface, {
      className: 'surface',
      tabIndex: 0,
      role: 'application',
      ariaLabel: t('board'),
    });
    surface.setAttribute('aria-describedby', 'help');
    surface.style.background = look.palette.dark;
    surface.addEventListener('click', (event) => this.#tap(event));
  }

  override focus(options?: FocusOptions): void {
    this.#surface.focus(options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#director.halt();
  }

  get #pace(): number {
    return matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : STRIDE;
  }

  #steer(first: Direction): void {
    const ways = [first];
    const next = (): Direction | undefined => ways.pop() ?? this.#input.direction;
    void this.#director.walk(next, (steps) => (steps === 0 ? REPEAT_DELAY : STRIDE));
  }

  #act(action: Action): void {
    const { expedition, narration, host } = this.#cast;
    const isOnTile = samePoint(expedition.at, expedition.codingTile);
    if (action === 'go-to') this.#openList(true);
    else if (action === 'zoom') this.#zoom();
    else if (action === 'use' && expedition.opening) this.#walkOut();
    else if (action === 'look' || !isOnTile) host.say(narration.surroundings());
    else if (expedition.puzzle.program === undefined) host.show('code');
    else host.run();
  }

  #tap({ clientX, clientY }: MouseEvent): void {
    const { narration, host, expedition } = this.#cast;
    const { left, top } = this.#surface.firstElementChild!.getBoundingClientRect();
    const { tile: size } = this.#camera;
    const tile = { x: Math.floor((clientX - left) / size), y: Math.floor((clientY - top) / size) };
    const item = narration.itemAt(tile);
    if (item?.kind === 'lever') this.#goTo(item);
    else if (item && isActor(item) && !expedition.pathTo(tile)) {
      this.#director.focus = item;
      this.requestUpdate();
      host.say(
        narration
          .describe(item)
          .split(/(?<=\.) /)[0]!
          .replaceAll('`', ''),
      );
    } else if (item?.kind === 'coding-tile' && samePoint(tile, expedition.at)) this.#act('use');
    else this.#goTo(tile);
  }

  #goTo(target: Point | PuzzleItem): void {
    if (this.isListOpen) this.#openList(false);
    void this.#director.goTo(target, this.#pace);
  }

  #walkOut(): void {
    // The button is about to go.
    this.focus({ preventScroll: true });
    void this.#director.walkOut(this.#pace);
  }

  #zoom(): void {
    this.#camera.zoomed = !this.#camera.zoomed;
    this.#director.beat = 0;
    this.requestUpdate();
  }

  #openList(isOpen: boolean): void {
    this.isListOpen = isOpen;
    if (!isOpen) return this.focus({ preventScroll: true });
    void this.updateComplete.then(() =>
      this.renderRoot.querySelector<HTMLElement>('.places button')?.focus(),
    );
  }

  #closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    this.#openList(false);
  }

  #places(): TemplateResult {
    const { expedition, narration, t } = this.#cast;
    const { puzzle, rewardsLeft } = expedition;
    const things = [...puzzle.items.filter(({ kind }) => kind === 'coding-tile'), ...rewardsLeft];
    const places = [
      ...things.map((item) => ({ target: item, name: narration.nameOf(item) })),
      { target: puzzle.exit, name: t('name_exit') },
    ];
    return html`<ul class="places" aria-label=${t('goTo')} @keydown=${this.#closeOnEscape}>
      ${places.map(({ target, name }) => {
        const path = expedition.pathTo(target);
        const note = path ? t('steps', { count: path.length }) : t('noWay');
        return html`<li>
          <button class="quiet" @click=${() => this.#goTo(target)}>
            ${name} <span class="muted">${note}</span>
          </button>
        </li>`;
      })}
    </ul>`;
  }

  #leverButton(lever: Actor): TemplateResult {
    const { narration, t } = this.#cast;
    const label = t('pullLever', { name: lever.name, position: narration.positionOf(lever) });
    return html`<button aria-label=${label} @click=${() => this.#goTo(lever)}>
      ${icon('bolt')}${lever.name}
    </button>`;
  }

  protected override updated(): void {
    const { moment, focus, beat } = this.#director;
    const { avatar } = this.#player.value ?? DEFAULT_PLAYER;
    const stride = moment.mood === 'walking' ? STRIDE : 0;
    const style = `${this.#camera.style(focus)} --beat: ${beat}ms; --stride: ${stride}ms`;
    const scene = this.#camera.tile > 0 ? this.#scene.render({ ...moment, avatar }) : nothing;
    render(
      html`<div class="world" aria-hidden="true" .style=${style}>${scene}</div>`,
      this.#surface,
    );
  }

  protected override render(): TemplateResult {
    const { expedition, t } = this.#cast;
    const { puzzle, collected, opening } = expedition;
    const haul = { found: collected.size, count: puzzle.items.filter(isReward).length };
    const levers = puzzle.items.filter(isActor).filter(({ kind }) => kind === 'lever');
    const offer = this.#director.canWalk
      ? html`<button class="primary" @click=${this.#walkOut}>${t('walkOut')}</button>`
      : nothing;
    return html`
      <div class="bar">
        <span class="haul" role="img" aria-label=${t('rewards', haul)}
          >${icon('star')}${haul.found}/${haul.count}</span
        >
        ${opening ? offer : levers.map((lever) => this.#leverButton(lever))}
        <button
          class="icon"
          aria-label=${t('zoom')}
          title=${t('zoom')}
          aria-pressed=${this.#camera.zoomed}
          @click=${this.#zoom}
        >
          ${icon('eye')}
        </button>
        <button
          class="icon"
          aria-label=${t('goTo')}
          title=${t('goTo')}
          aria-expanded=${this.isListOpen}
          @click=${() => this.#openList(!this.isListOpen)}
        >
          ${icon('pin')}
        </button>
      </div>
      ${this.isListOpen ? this.#places() : nothing} ${this.#surface}
      <p id="help" hidden>${t('boardHelp')}</p>
    `;
  }
}

define('play-puzzle-board', PuzzleBoard);
