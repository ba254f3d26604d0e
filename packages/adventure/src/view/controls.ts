import { DIRECTIONS, type Direction } from '@playleaf/core/grid';
import { watchGamepad, type PadState } from '@playleaf/shell/input/gamepad';
import { shelf } from '@playleaf/xapi/shelf';
import type { ReactiveController } from 'lit';
import { SIDES, type Side } from '../rules/walk.ts';
import { buzz } from './cues.ts';
import { Gestures } from './gestures.ts';
import type { Page } from './page.ts';
import type { Play } from './play.ts';

const FOLLOW_PLAN_KEY = 'playleaf:adventure:follow-plan';

const ARROWS: Readonly<Record<string, Direction>> = {
  ArrowUp: 'up',
  ArrowRight: 'right',
  ArrowDown: 'down',
  ArrowLeft: 'left',
};

/** Turns keys, gestures and the gamepad into play, and keeps the focus where the player expects it. */
export class Controls implements ReactiveController {
  readonly gestures = new Gestures({
    swipe: (way) => this.#swipe(way),
    tap: () => this.#tap(),
    doubleTap: () => this.#confirm(),
  });

  #followsPlan = shelf.read(FOLLOW_PLAN_KEY) === true;
  #shownPage?: Page;
  #padWay?: Direction;
  #connection?: AbortController;

  constructor(private readonly play: Play) {
    play.view.addController(this);
  }

  /** Whether the arrow keys mean the plan's directions, and not the player's own sides. */
  get followsPlan(): boolean {
    return this.#followsPlan;
  }

  set followsPlan(value: boolean) {
    this.#followsPlan = value;
    shelf.write(FOLLOW_PLAN_KEY, value);
  }

  sideTowards(direction: Direction): Side {
    const { facing } = this.play.hunt.state.position;
    return SIDES[(DIRECTIONS.indexOf(direction) - DIRECTIONS.indexOf(facing)) & 3]!;
  }

  focus(): void {
    const { isRoaming } = this.play;
    const plan = isRoaming && this.play.isOnFoot ? this.#find('[role=application]') : undefined;
    const target = plan ?? this.#find('.options button') ?? this.#find('play-door-reader');
    target?.focus({ preventScroll: true });
  }

  /** Notes how an option was picked: after a mouse click the arrow keys should walk. */
  picked(event: MouseEvent): void {
    if (this.play.isRoaming) this.play.isOnFoot = (event as PointerEvent).pointerType === 'mouse';
  }

  readonly key = (event: KeyboardEvent): void => {
    const target = event.composedPath()[0] as HTMLElement;
    if (event.ctrlKey || event.metaKey || event.altKey || target.matches('input[type=text]'))
      return;
    const action = this.#actionFor(event.key, target);
    if (!action) return;
    event.preventDefault();
    if (!event.repeat || event.key in ARROWS) action();
  };

  hostConnected(): void {
    this.#connection = new AbortController();
    watchGamepad(this.play.view, (state) => this.#readPad(state), this.#connection.signal);
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.gestures.stop();
    this.play.walker.stop();
    this.play.hush();
  }

  /** A new page takes the focus, unless the player is on a control that is still there. */
  hostUpdated(): void {
    const { page, isRoaming, view } = this.play;
    const isNew = this.#shownPage && page !== this.#shownPage;
    this.#shownPage = page;
    if (!isNew) return;
    this.#find('.sheet')?.scrollTo(0, 0);
    if (isRoaming && this.#focused?.closest('.pad')) return;
    // A dialog that has just closed leaves the view inert until the frame has been drawn again.
    void view.updateComplete.then(() => view.paused || this.focus());
  }

  get #focused(): HTMLElement | undefined {
    return (this.play.view.shadowRoot!.activeElement as HTMLElement | null) ?? undefined;
  }

  #find(selector: string): HTMLElement | undefined {
    return this.#all(selector)[0];
  }

  #all(selector: string): HTMLElement[] {
    const found = this.play.view.renderRoot.querySelectorAll<HTMLElement>(selector);
    return [...found].filter((element) => element.getClientRects().length > 0);
  }

  #actionFor(key: string, target: HTMLElement): (() => void) | undefined {
    const { play } = this;
    const direction = ARROWS[key];
    if (target.role === 'application') {
      if (direction) return () => this.#walk(direction);
      if (key === 'Enter' || key === ' ') return () => this.#act();
    } else if (direction && target.closest('.options')) {
      const way = direction === 'down' || direction === 'right' ? 1 : -1;
      return () => this.#moveAmong(this.#all('.options button'), way);
    }
    return {
      w: () => play.walker.sayWhere(),
      g: () => play.walker.giveDirections(),
      i: () => play.showBag(),
      r: () => play.repeat(),
    }[key.toLowerCase()];
  }

  #walk(direction: Direction): void {
    const own = SIDES[DIRECTIONS.indexOf(direction)]!;
    this.play.walker.step(this.#followsPlan ? this.sideTowards(direction) : own);
  }

  /** Talks to the one person here, or else goes to the options. */
  #act(): void {
    const { play } = this;
    const [only, another] = play.waitingHere;
    if (only && !another && play.isRoaming) void play.pick({ pick: () => play.talk(only) });
    else this.#moveAmong(this.#all('.options button'), 1);
  }

  #name(button: HTMLElement, among: HTMLElement[]): string {
    const label = button.ariaLabel ?? button.innerText;
    const values = { label, number: among.indexOf(button) + 1, total: among.length };
    return among.length > 1 ? this.play.view.t('optionOf', values) : label;
  }

  #moveAmong(buttons: HTMLElement[], way: 1 | -1): void {
    const at = buttons.indexOf(this.#focused!);
    const next = buttons.at(at < 0 ? Math.min(way, 0) : (at + way) % buttons.length);
    next?.focus({ focusVisible: true } as FocusOptions);
    if (next) this.play.view.speak(this.#name(next, buttons));
  }

  /** Swiping reaches the options, then the steps, then the tools. */
  get #swipeable(): HTMLElement[] {
    return ['.options', '.pad', '.tools'].flatMap((group) => this.#all(`${group} button`));
  }

  #swipe(way: 1 | -1): void {
    buzz('move');
    this.#moveAmong(this.#swipeable, way);
  }

  #tap(): void {
    const buttons = this.#swipeable;
    const focused = buttons.find((button) => button === this.#focused);
    this.play.repeat();
    if (focused) this.play.view.speak(this.#name(focused, buttons));
  }

  #confirm(): void {
    const buttons = this.#swipeable;
    buzz('confirm');
    (buttons.find((button) => button === this.#focused) ?? buttons[0])?.click();
  }

  /** The frame works the buttons. On the plan, the stick walks, A talks and B goes to the options. */
  #readPad({ vector, pressed }: PadState): void {
    const [x, y] = [Math.round(vector.x), Math.round(vector.y)];
    const way = y ? (y > 0 ? 'down' : 'up') : x ? (x > 0 ? 'right' : 'left') : undefined;
    const isNew = way !== this.#padWay;
    this.#padWay = way;
    if (this.#focused?.role !== 'application') return;
    if (way && isNew) this.#walk(way);
    if (pressed.includes(0)) this.#act();
    if (pressed.includes(1)) this.#moveAmong(this.#all('.options button'), 1);
  }
}
