import type { Json } from '@playleaf/core/json';
import { asProblem } from '@playleaf/shell/events';
import { GameView } from '@playleaf/shell/game-view';
import { inLanguage } from '@playleaf/shell/problems/in-language';
import type { TemplateResult } from 'lit';
import { floorPlanStyles } from '../art/floor-plan.styles.ts';
import type { PlayMessages } from '../messages/catalogue.ts';
import type { AdventureSettings } from '../settings.ts';
import { Controls } from './controls.ts';
import { mapStyles } from './map.styles.ts';
import { Play } from './play.ts';
import { screenStyles } from './screen.styles.ts';
import { screen } from './screen.ts';

/** The screen of `<play-adventure>`: a hunt to play, or the editor where the task is to make one. */
export class AdventureView extends GameView<AdventureSettings, PlayMessages> {
  static override styles = [GameView.styles, floorPlanStyles, mapStyles, screenStyles];

  override offersRemaining = true;

  #finish!: () => Promise<void>;
  #controls?: Controls;
  #draw!: () => TemplateResult;

  protected override async begin(saved: Json | undefined): Promise<void> {
    if (this.settings.mode === 'make') {
      const workshop = new (await import('./workshop.ts')).Workshop(this, saved);
      this.offersRemaining = false;
      this.#finish = () => workshop.finish();
      this.#draw = () => workshop.render();
      return;
    }
    const play = new Play(this, saved);
    this.#finish = () => play.finish();
    const controls = (this.#controls = new Controls(play));
    this.#draw = () => screen(play, controls);
    play.begin();
  }

  override focus(options?: FocusOptions): void {
    if (this.#controls) this.#controls.focus();
    else super.focus(options);
  }

  override finishEarly(): void {
    this.#finish().catch(async (error: unknown) =>
      this.tip((await inLanguage(asProblem(error), this.locale)).text),
    );
  }

  override render(): TemplateResult {
    return this.#draw();
  }
}
