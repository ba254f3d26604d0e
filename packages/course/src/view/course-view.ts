import { ContextProvider } from '@lit/context';
import type { Theme } from '@playleaf/core/common-settings';
import { isJsonObject, type Json } from '@playleaf/core/json';
import { playerContext } from '@playleaf/shell/contexts';
import { GameView } from '@playleaf/shell/game-view';
import { loadEntry } from '@playleaf/shell/games';
import type { Home } from '@playleaf/shell/home';
import { html, type TemplateResult } from 'lit';
import '../map/map.ts';
import type { CourseMessages } from '../messages/catalogue.ts';
import { Keeper, type Change } from '../profile/keeper.ts';
import { levelOf, playerOf, type Profile } from '../profile/profile.ts';
import { payRewards } from '../profile/rewards.ts';
import type { ItemName } from '../rules/items.ts';
import type { Outline } from '../rules/outline.ts';
import {
  gradeOf,
  nextStage,
  progressOf,
  type SkillProgress,
  type StageProgress,
} from '../rules/progress.ts';
import type { CourseSettings } from '../settings.ts';
import { courseStyles } from './course-view.styles.ts';
import { heroDialog } from './hero-dialog.ts';
import { bottomRow, standingLines, topRow } from './hud.ts';
import { leaderboardDialog } from './leaderboard-dialog.ts';
import { newsOf, passedDialog } from './news.ts';
import { pictureStyles } from './pictures.ts';
import { dealInWords, shopDialog } from './shop-dialog.ts';
import { skillDialog } from './skill-dialog.ts';
import type { Wardrobe } from './wardrobe.ts';
import { percent, skillInWords } from './wording.ts';

/** The map of a course, and in its place whichever game is being played. */
export class CourseView extends GameView<CourseSettings, CourseMessages> implements Wardrobe {
  static override styles = [GameView.styles, pictureStyles, courseStyles];

  readonly #player = new ContextProvider(this, { context: playerContext });
  #keeper!: Keeper;
  #skills: SkillProgress[] = [];
  /** The skill that was last played. */
  #at?: string;
  #guest?: HTMLElement;

  get theme(): Theme {
    return this.settings.theme;
  }

  get profile(): Profile {
    return this.#keeper.profile;
  }

  override get hasGuest(): boolean {
    return this.#guest !== undefined;
  }

  protected async begin(saved: Json | undefined): Promise<void> {
    this.#keeper = new Keeper(this.referee);
    if (isJsonObject(saved) && typeof saved.at === 'string') this.#at = saved.at;
    const change = await this.#settle();
    this.sound.mood('menu');
    this.say(`${standingLines(this, this.#skills).join('. ')}.`);
    const { lines } = newsOf(this, this.#skills, this.#skills, change);
    if (lines.length > 0) this.tip(lines.join(' '));
  }

  override focus(options?: FocusOptions): void {
    this.renderRoot?.querySelector<HTMLElement>('.onward')?.focus(options);
  }

  /** Ending a course shuts weeks of work, which the shell's own question does not say. */
  override finishEarly(): void {
    if (gradeOf(this.#skills) > 0) void this.#finish();
    else super.finishEarly();
  }

  async changeProfile(edit: (profile: Profile) => Profile): Promise<Change> {
    const change = await this.insist(() => this.#keeper.change(edit));
    this.requestUpdate();
    return change;
  }

  /** Reads the tree from the referee's standing, and pays what it has earned. */
  #settle(): Promise<Change> {
    const { content, children } = this.referee.standing.attempt!;
    const outline = content as Outline;
    const skills = (this.#skills = progressOf(outline, children));
    return this.#keeper.change((profile) => payRewards(profile, outline.title, skills));
  }

  async #play(skill: SkillProgress, stage: StageProgress): Promise<void> {
    await this.insist(() => loadEntry(stage.game));
    const home: Home = { label: this.t('backToMap'), leave: () => void this.#comeBack() };
    this.#at = skill.id;
    this.save({ version: 1, at: skill.id });
    this.report({ verb: 'accessed', type: 'area', id: skill.id });
    this.sound.mood(undefined);
    this.#player.setValue(playerOf(this.profile));
    this.#guest = Object.assign(document.createElement(`play-${stage.game}`), {
      home,
      referee: this.referee.child(stage.key),
    });
    this.#guest.className = 'guest';
    this.#guest.setAttribute('exportparts', 'bar, dialog, result');
    this.#guest.toggleAttribute('fill', true);
    this.requestUpdate();
  }

  async #comeBack(): Promise<void> {
    const earlier = this.#skills;
    this.#guest = undefined;
    this.requestUpdate();
    await this.updateComplete;
    this.focus({ preventScroll: true });
    this.sound.mood('menu');
    const { attempt } = await this.insist(() => this.referee.open());
    if (attempt!.result) return this.end({ outcome: 'left' });
    const change = await this.insist(() => this.#settle());
    const { passed, opened, lines } = newsOf(this, earlier, this.#skills, change);
    this.requestUpdate();
    if (this.#guest) return;
    if (!passed) return lines.length > 0 ? this.tip(lines.join(' ')) : undefined;
    const progress =
      this.#skills.filter(({ state }) => state === 'passed').length / this.#skills.length;
    this.report(
      { verb: 'progressed', type: 'serious-game', progress },
      ...opened.map(({ id }) => ({ verb: 'unlocked', type: 'area', id }) as const),
    );
    this.sound.effect('unlock');
    await this.dialog(passedDialog(this, passed, lines));
  }

  async #visit(id: string): Promise<void> {
    const skill = this.#skills.find((one) => one.id === id)!;
    const stage = await this.dialog(skillDialog(this, this.#skills, skill, this.theme));
    if (stage) await this.#play(skill, stage);
  }

  async #finish(): Promise<void> {
    const { t, profile } = this;
    const text = t('finishAsk', { grade: percent(this, gradeOf(this.#skills)) });
    if (!(await this.confirm({ title: t('finish'), text, yes: t('finish'), no: t('keepPlaying') })))
      return;
    const outcome = this.#skills.every(({ state }) => state === 'passed') ? 'won' : 'left';
    const level = t('level', { level: levelOf(profile.experience) });
    await this.end({ outcome }, [{ label: profile.avatar.name || t('hero'), value: level }]);
  }

  #dealt(name: ItemName, change: Change): void {
    const isBought = change.after.coins < change.before.coins;
    this.say(dealInWords(this, name, change));
    this.sound.effect(isBought ? 'coin' : change.after === change.before ? 'bump' : 'pickup');
    if (isBought) this.report({ verb: 'unlocked', type: 'item', id: name });
  }

  async #showLeaders(): Promise<void> {
    await this.dialog(leaderboardDialog(this, await this.insist(() => this.referee.leaderboard())));
  }

  override render(): TemplateResult | HTMLElement {
    if (this.#guest) return this.#guest;
    const { t } = this;
    const skills = this.#skills;
    const next = nextStage(skills, this.#at);
    const label = next
      ? t('next', { skill: next.skill.name, stage: t(next.stage.name) })
      : t('finish');
    return html`${topRow(this, {
        hero: () => void this.dialog(heroDialog(this)),
        shop: () => void this.dialog(shopDialog(this, (name, change) => this.#dealt(name, change))),
        leaderboard: this.settings.leaderboard ? () => void this.#showLeaders() : undefined,
      })}
      <play-course-map
        .places=${skills.map((skill) => ({ ...skill, label: skillInWords(this, skills, skill) }))}
        .theme=${this.theme}
        .here=${next?.skill.id ?? this.#at ?? skills.at(-1)!.id}
        .avatar=${this.profile.avatar}
        .label=${t('map')}
        @pick=${({ detail }: CustomEvent<string>) => this.#visit(detail)}
      ></play-course-map>
      ${bottomRow(this, skills, label, () => void (next ? this.#play(next.skill, next.stage) : this.#finish()))}`;
  }
}
