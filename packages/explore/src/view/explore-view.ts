import type { Outcome } from '@playleaf/core/game';
import type { Json } from '@playleaf/core/json';
import { GameView } from '@playleaf/shell/game-view';
import { hudStyles } from '@playleaf/shell/hud/styles';
import { goToList } from '@playleaf/shell/hud/wayfinding';
import { InputController } from '@playleaf/shell/input/input-controller';
import type { Mood } from '@playleaf/shell/sound';
import { Stage } from '@playleaf/shell/stage/stage';
import { html, type TemplateResult } from 'lit';
import type { GuardType } from '../generate/level.ts';
import { disksFor } from '../generate/round.ts';
import { joinPieces, splitLesson, type Piece } from '../lesson/split.ts';
import type { ExploreMessages } from '../messages/catalogue.ts';
import { Expedition } from '../rules/expedition.ts';
import { isAtExit } from '../rules/play.ts';
import type { Action, Occurrence } from '../rules/state.ts';
import type { ExploreSettings } from '../settings.ts';
import { Debrief } from './debrief.ts';
import { happeningsOf, nameOnMap, playSound } from './echoes.ts';
import { exploreStyles, hud } from './hud.ts';
import { Narration, sentences } from './narration.ts';
import { Pilot } from './pilot.ts';
import { knownPlaces } from './places.ts';
import { readingDialog } from './reading.ts';
import { ExploreScene } from './scene/scene.ts';

export type Command = 'fire' | 'wait' | 'go-to' | 'look' | 'journal' | 'pause';

/** The screen of `<play-explore>`. */
export class ExploreView extends GameView<ExploreSettings, ExploreMessages> {
  static override styles = [GameView.styles, hudStyles, exploreStyles];

  expedition!: Expedition;
  pilot!: Pilot;

  #pieces: Piece[] = [];
  #narration!: Narration;
  #scene?: ExploreScene;
  #mood?: Mood;
  #isAtGate = false;
  /** What there is to tell of a walk that is still going on. */
  #untold: string[] = [];
  readonly #met = new Set<GuardType>();
  readonly #stage = new Stage(
    this,
    (root, stage) => (this.#scene = new ExploreScene(root, stage, this)),
  );
  readonly #input = new InputController<Command>(this, {
    surface: this.#stage.surface,
    keys: {
      ' ': 'fire',
      '.': 'wait',
      g: 'go-to',
      l: 'look',
      j: 'journal',
      p: 'pause',
      escape: 'pause',
    },
    buttons: { 0: 'fire', 1: 'look', 2: 'journal', 3: 'go-to', 7: 'fire', 9: 'pause' },
    onAction: (command) => this.command(command),
    onDirection: (direction) => {
      if (!this.#isBusy) this.pilot.steer(direction);
      this.#stage.invalidate();
    },
  });

  /** Without a lesson the disks only open the gate. */
  get hasLesson(): boolean {
    return this.#pieces.length > 0;
  }

  get #isBusy(): boolean {
    return this.paused || this.#isAtGate;
  }

  protected override begin(saved: Json | undefined): void {
    const sections = splitLesson(this.settings.lesson ?? '');
    const disks = disksFor(this.settings, sections.length);
    this.#pieces = sections.length > 0 ? joinPieces(sections, disks) : [];
    const expedition = new Expedition(
      { ...this.settings, disks },
      this.seed,
      this.player.boosts,
      saved,
    );
    this.expedition = expedition;
    this.#narration = new Narration(expedition, this.t, this.shellText, this.locale);
    this.pilot = new Pilot({
      expedition,
      takesTurns: () => this.takesTurns,
      isPlaying: () => !this.#isBusy && this.#input.focused,
      vector: () => this.#input.vector,
      isFiring: () => this.#input.isHeld('fire'),
      boost: () => this.player.boosts.speed,
      perform: (...actions) => this.#perform(actions),
      onHalt: (hasArrived) => this.#tell(hasArrived && this.t('arrived'), this.#narration.fight()),
    });
    this.#stage.surface.ariaLabel = this.t('stage');
    if (saved === undefined) this.#reportMap();
  }

  /** A live region is only heard once it is in the page, so the opening waits until now. */
  protected override firstUpdated(): void {
    const { expedition } = this;
    this.#setMood();
    if (this.#standsAtOpenGate()) return void this.#debrief();
    if (expedition.found === 0)
      this.tip(this.t('firstTip', { count: expedition.world.disks.length }));
    this.say(this.#narration.opening());
  }

  command(command: Command): void {
    if (this.#isBusy) return;
    // Keys must work at once after a button on the screen, and after the dialog that it opens.
    this.#stage.surface.focus({ preventScroll: true });
    if (command === 'fire' && this.settings.combat) this.pilot.fire();
    else if (command === 'wait') this.pilot.wait();
    else if (command === 'go-to') void this.#goTo();
    else if (command === 'look') this.#look();
    else if (command === 'journal' && this.hasLesson) void this.#openJournal();
    else if (command === 'pause') this.pause();
  }

  override finishEarly(): void {
    this.#finish('left');
  }

  #perform(actions: Action[]): Occurrence[] {
    const { expedition } = this;
    const occurred: Occurrence[] = [];
    for (const action of actions) {
      // Walking into a wall costs no turn, and no robot moves behind a dialog.
      if (occurred.some(({ type }) => ['bumped', 'disk', 'finished'].includes(type))) break;
      occurred.push(...expedition.act(action));
    }
    this.#scene?.show(occurred, actions[0]!);
    this.save(() => expedition.toSaved());
    const happenings = occurred.flatMap((one) => happeningsOf(expedition, one));
    if (happenings.length > 0) this.report(...happenings);

    const isUrgent = this.takesTurns || occurred.some(({ type }) => type === 'signalled');
    this.#untold.push(this.#narration.news(occurred));
    if (!this.pilot.isFollowing) this.#tell(isUrgent && this.#narration.fight());
    for (const occurrence of occurred) {
      playSound(this.sound, expedition, occurrence);
      this.#answer(occurrence);
    }
    this.#setMood();
    this.requestUpdate();
    return occurred;
  }

  #tell(...more: (string | false)[]): void {
    this.say(sentences(...this.#untold.splice(0), ...more, this.#narration.sights()));
  }

  /** The occurrences that put words or a dialog on the screen. */
  #answer(occurrence: Occurrence): void {
    const { t } = this;
    if (occurrence.type === 'disk') void this.#readDisk(occurrence.found);
    else if (occurrence.type === 'finished') void this.#debrief();
    else if (occurrence.type === 'rescued') this.tip(t('rescued'));
    else if (occurrence.type === 'exit-shut')
      this.tip(t('gateShut', { count: occurrence.missing }));
    else if (occurrence.type === 'noticed' && !this.#met.has(occurrence.robot.type)) {
      this.#met.add(occurrence.robot.type);
      const first = matchMedia('(pointer: coarse)').matches ? 'touchFightTip' : 'fightTip';
      this.tip(t(this.#met.size === 1 ? first : `${occurrence.robot.type}Tip`));
    }
  }

  #setMood(): void {
    const isFighting = this.expedition.state.robots.length > 0;
    const mood = this.#isAtGate ? 'focus' : isFighting ? 'combat' : 'explore';
    if (mood !== this.#mood) this.sound.mood((this.#mood = mood));
  }

  #look(): void {
    this.tip(this.#narration.goal(), this.#narration.surroundings());
  }

  async #goTo(): Promise<void> {
    const place = await this.choose(goToList(this.shellText, knownPlaces(this.expedition, this.t)));
    if (!place) return;
    if (place.path.length === 0 && this.#standsAtOpenGate()) return this.#debrief();
    const isUnwatched = this.reducedMotion || Boolean(this.preferences.speech);
    this.pilot.follow(place.path, this.takesTurns && isUnwatched);
  }

  async #read(title: string, pieces: Piece[], lead?: string): Promise<void> {
    const buttons = [{ label: this.shellText('carryOn'), value: true }];
    await this.dialog(readingDialog({ title, lead, pieces, buttons }));
  }

  async #readDisk(found: number): Promise<void> {
    const total = this.expedition.world.disks.length;
    const title = this.t('diskFound', { found, total });
    void this.saveNow();
    if (this.hasLesson) await this.#read(title, this.#pieces.slice(found - 1, found));
    else if (found < total) this.tip(title);
    if (found === total) this.tip(this.t('gateOpen'));
    this.#tell(this.#narration.fight(), this.#narration.goal());
  }

  /** From the second map on, the whole lesson has been read and stays in the journal. */
  #openJournal(): Promise<void> {
    const { t, expedition } = this;
    const pieces = this.#pieces.slice(0, expedition.state.round > 0 ? undefined : expedition.found);
    const count = this.#pieces.length - pieces.length;
    const missing = count > 0 ? t('notFound', { count }) : undefined;
    return this.#read(t('journal'), pieces, pieces.length === 0 ? t('emptyJournal') : missing);
  }

  #standsAtOpenGate(): boolean {
    const { state, world, hasAllDisks } = this.expedition;
    return hasAllDisks && isAtExit(world, state.hero);
  }

  async #debrief(): Promise<void> {
    const { expedition } = this;
    this.#isAtGate = true;
    this.#setMood();
    const next = await new Debrief(this, expedition, this.#pieces).run();
    if (next === 'won' || next === 'finish') return this.#finish(next === 'won' ? 'won' : 'left');
    this.#isAtGate = false;
    if (next === 'new-map') {
      expedition.goToNewMap();
      this.#stage.rebuild();
      this.#reportMap();
      this.save(() => expedition.toSaved());
      this.tip(this.t('newMap', { number: expedition.state.round + 1 }));
      this.say(this.#narration.opening());
    }
    this.#setMood();
    this.requestUpdate();
  }

  #reportMap(): void {
    this.report({ verb: 'accessed', type: 'level', id: nameOnMap(this.expedition) });
  }

  #finish(outcome: Outcome): void {
    const { score, round, energy } = this.expedition.state;
    if (outcome === 'won') this.sound.effect('win');
    void this.end({ outcome, score }, [
      { label: this.t('mapsExplored'), value: round + 1 },
      { label: this.t('energyLeft'), value: energy },
    ]);
  }

  override render(): TemplateResult {
    return html`${this.#stage.surface} ${hud(this, this.#input)}`;
  }
}
