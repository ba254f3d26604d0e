import type { Outcome } from '@playleaf/core/game';
import { isFloor, type Direction } from '@playleaf/core/grid';
import type { Json } from '@playleaf/core/json';
import { GameView } from '@playleaf/shell/game-view';
import { hudStyles } from '@playleaf/shell/hud/styles';
import { goToList } from '@playleaf/shell/hud/wayfinding';
import { InputController } from '@playleaf/shell/input/input-controller';
import { Stage } from '@playleaf/shell/stage/stage';
import { html, type TemplateResult } from 'lit';
import type { MazeMessages } from '../messages/catalogue.ts';
import { compassPath, type Destination } from '../rules/places.ts';
import { isLost, scoreOf, tally } from '../rules/progress.ts';
import type { MazeAction, Turn } from '../rules/rules.ts';
import { hasSeen } from '../rules/sight.ts';
import type { MazeSettings } from '../settings.ts';
import { picture } from './art/pictures.ts';
import { happeningsOf, playSounds } from './feedback.ts';
import { hud, lessonFor, mazeHudStyles } from './hud.ts';
import { placesToGo, skillsMenu } from './menus.ts';
import { Narration } from './narration.ts';
import { MazeScene } from './scene/scene.ts';
import { Session } from '../rules/session.ts';
import { Walker } from './walker.ts';

type Command = 'explore' | 'places' | 'look' | 'skills' | 'pause';

/** Joins the maze's rules to the player's input, the questions, the picture and the narration. */
export class MazeView extends GameView<MazeSettings, MazeMessages> {
  static override styles = [GameView.styles, hudStyles, mazeHudStyles];

  session!: Session;
  narration!: Narration;
  #walker!: Walker;
  #scene?: MazeScene;
  #compass?: Direction;
  #isLeaving = false;

  readonly #stage: Stage = new Stage(this, (root, stage) => {
    const look = {
      theme: this.settings.theme,
      avatar: this.player.avatar,
      reducedMotion: this.reducedMotion,
    };
    return (this.#scene = new MazeScene(root, stage, this.session, {
      ...look,
      compass: () => this.#compass,
      advance: (seconds) => this.#advance(seconds),
    }));
  });

  readonly input: InputController<Command> = new InputController<Command>(this, {
    surface: this.#stage.surface,
    keys: { e: 'explore', g: 'places', l: 'look', k: 'skills', p: 'pause', escape: 'pause' },
    buttons: { 0: 'explore', 1: 'look', 2: 'skills', 3: 'places', 9: 'pause' },
    onAction: (command) => this.#isPlaying && this.#obey(command),
    onDirection: (direction) => this.#isPlaying && this.#walker.press(direction),
  });

  get #isPlaying(): boolean {
    return !this.paused && !this.#isLeaving;
  }

  protected begin(saved: Json | undefined): void {
    const session = (this.session = new Session(
      this.settings,
      this.seed,
      this.referee.slots,
      this.player.boosts,
      saved,
    ));
    this.narration = new Narration(session.world.maze, this.t, this.shellText);
    this.#walker = new Walker({
      session,
      held: () => this.input.directions,
      step: (direction, isLed) => this.#step(direction, isLed),
      arrive: ({ type }) =>
        this.say(
          `${type === 'unexplored' ? this.t('allExplored') : ''} ${this.narration.here(session.turn)}`,
        ),
      takesTurns: () => this.takesTurns,
      isInstant: () => this.reducedMotion,
    });
    this.#stage.surface.ariaLabel = this.t('board');
    this.#stage.surface.addEventListener('click', (event) => this.#walkToPointer(event));
    this.#act({ type: 'look' });
  }

  override firstUpdated(): void {
    if (isLost(this.session.state)) return this.#finish('lost');
    this.say(`${this.t('welcome')} ${this.narration.here(this.session.turn)}`);
  }

  override finishEarly(): void {
    this.#finish('left');
  }

  async openSkills(): Promise<void> {
    const skill = await this.choose(skillsMenu(this.session.state, this.t, this.settings.theme));
    if (skill) {
      this.#act({ type: 'buy', skill });
      this.tip(this.t('bought', { skill: this.t(skill), does: this.t(`${skill}Does`) }));
    }
    await this.#refocus();
  }

  async openPlaces(): Promise<void> {
    const { world, state } = this.session;
    this.#walker.stop();
    const place = await this.choose(
      goToList(this.shellText, placesToGo(world.maze, state, this.narration, this.settings.theme)),
    );
    await this.#refocus();
    if (place) this.#walkTo(place.value);
  }

  /** A dialog gives the focus back to the button that opened it, but the keys belong to the maze. */
  async #refocus(): Promise<void> {
    await this.updateComplete;
    this.focus({ preventScroll: true });
  }

  #obey(command: Command): void {
    const { turn, state } = this.session;
    if (command === 'explore') this.#walkTo({ type: 'unexplored' });
    if (command === 'look')
      this.say(`${this.narration.here(turn)} ${this.narration.status(state)}`);
    if (command === 'places') void this.openPlaces();
    if (command === 'skills') void this.openSkills();
    if (command === 'pause') this.pause();
  }

  #walkTo(to: Destination): void {
    this.#walker.walkTo(to);
    this.#stage.invalidate();
  }

  #walkToPointer({ offsetX, offsetY }: MouseEvent): void {
    const { world, state } = this.session;
    const at = this.#scene?.tileAt({ x: offsetX, y: offsetY });
    if (at && this.#isPlaying && isFloor(world.maze.rows, at) && hasSeen(world.maze, state, at))
      this.#walkTo({ type: 'tile', at });
  }

  #advance(seconds: number): boolean {
    if (!this.#isPlaying) return false;
    const isWalking = this.#walker.advance(seconds);
    // Monsters hold still while the player's attention is elsewhere in the page.
    const isLive = !this.takesTurns && this.input.focused;
    if (isLive && this.#isPlaying && this.session.wait(seconds))
      this.#react(this.#act({ type: 'tick' }));
    return isWalking || isLive;
  }

  #step(direction: Direction, isLed: boolean): void {
    const { session, narration, t } = this;
    const lesson = lessonFor(session.state);
    const turn = this.#act({ type: 'move', direction }, isLed && this.reducedMotion);
    const has = (type: string): boolean => turn.events.some((event) => event.type === type);
    if (has('bumped')) this.say(t('wall'));
    if (has('coin') && !isLed) this.say(t('pickedCoin'));
    if (this.#react(turn)) return;
    if (!isLed)
      this.say(
        `${has('bumped') || has('entered') ? narration.here(turn) : narration.afterStep(turn)} ${narration.compass(turn.state)}`,
      );
    const next = lessonFor(session.state);
    if (this.settings.tutorial && !isLed && next && next !== lesson) this.say(t(next));
    if (has('moved') && this.takesTurns && session.wait(session.stepSeconds))
      this.#react(this.#act({ type: 'tick' }));
  }

  #act(action: MazeAction, isSilentStep = false): Turn {
    const { session } = this;
    const { maze } = session.world;
    const turn = session.act(action);
    const happenings = happeningsOf(maze, turn);
    if (happenings.length > 0) this.report(...happenings);
    playSounds(this.sound, maze, turn, isSilentStep);
    this.#scene?.celebrate(turn.events);
    this.#compass = turn.state.skills.compass > 0 ? compassPath(maze, turn.state)[0] : undefined;
    if (action.type !== 'tick') this.save(() => session.saved);
    this.requestUpdate();
    return turn;
  }

  /** Tells what came into view, and starts what was met. Returns whether anything was. */
  #react({ state, events }: Turn): boolean {
    const sightings = this.narration.sightings(state, events);
    if (sightings.length > 0 && this.#walker.destination?.type === 'unexplored')
      this.#walker.stop();
    this.say(sightings.join(' '));
    this.#giveTips(events);
    const meeting = events.find((event) => event.type === 'met' || event.type === 'at-exit');
    if (!meeting) return false;
    this.#walker.stop();
    if (meeting.type === 'met') void this.#meet(meeting.slot);
    if (meeting.type === 'at-exit') void this.#reachExit(meeting.isOpen);
    return true;
  }

  #giveTips(events: Turn['events']): void {
    const tips = events.flatMap((event) => {
      if (event.type === 'exit-opened') return [this.t('exitOpen')];
      return event.type === 'affordable' ? [this.t('canBuy', { skill: this.t(event.skill) })] : [];
    });
    if (tips.length > 0) this.tip(tips.join(' '));
  }

  async #meet(slot: number): Promise<void> {
    const { session } = this;
    const { kind } = session.world.maze.items[slot]!;
    let events: Turn['events'] = [];
    const verdict = await this.ask(slot, {
      title: this.t(`met-${kind}`),
      picture: picture(kind, this.settings.theme, slot),
      onVerdict: ({ credit }, { difficulty }) => {
        const before = session.state;
        const turn = this.#act({ type: 'answer', slot, credit, difficulty });
        events = turn.events;
        return this.narration.consequences(before, turn);
      },
    });
    if (!verdict) this.#act({ type: 'put-off', slot });
    if (isLost(session.state)) return this.#finish('lost');
    this.#giveTips(events);
    this.say(this.narration.here(session.turn));
  }

  async #reachExit(isOpen: boolean): Promise<void> {
    const { t, session } = this;
    if (!isOpen)
      return this.tip(
        t('exitLocked', { count: tally(session.world.maze, session.state, 'key').waiting }),
      );
    const count = this.referee.slots.filter(({ answers }) => answers === 0).length;
    if (count > 0) {
      const choices = [
        { value: false, label: t('stay') },
        { value: true, label: t('leaveNow') },
      ];
      if (!(await this.choose({ title: t('leaveTitle'), text: t('leave', { count }), choices })))
        return;
    }
    this.#isLeaving = true;
    // The sparks get their moment before the result covers them.
    if (!this.reducedMotion) await new Promise((resolve) => setTimeout(resolve, 900));
    this.#finish('won');
  }

  #finish(outcome: Outcome): void {
    const { t } = this;
    const { state, seconds } = this.session;
    const time = `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
    if (outcome !== 'left') this.sound.effect(outcome === 'won' ? 'win' : 'lose');
    void this.end({ outcome, score: scoreOf(state, outcome === 'won', seconds) }, [
      { label: t('coinsFound'), value: state.earned },
      { label: t('experience'), value: state.experience },
      { label: t('time'), value: time },
    ]);
  }

  override render(): TemplateResult {
    return html`${this.#stage.surface} ${hud(this)}`;
  }
}
