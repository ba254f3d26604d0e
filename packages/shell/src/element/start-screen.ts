import { css, html, nothing, type TemplateResult } from 'lit';
import type { Preferences, PreferencesController } from '../preferences.ts';
import type { Look, Opened } from './opening.ts';

export interface StartScreen {
  look: Look;
  opened?: Opened;
  busy: boolean;
  preferences: PreferencesController;
  start(): void;
  showResult(): void;
}

export function preferenceBox(
  preferences: PreferencesController,
  name: keyof Preferences,
  label: string,
  unset = false,
): TemplateResult {
  const change = (event: Event): void =>
    preferences.set({ [name]: (event.target as HTMLInputElement).checked });
  return html`<label class="check">
    <input
      type="checkbox"
      .checked=${Boolean(preferences.value[name] ?? unset)}
      @change=${change}
    />
    ${label}
  </label>`;
}

function standingLines({ referee, text, locale, isSample }: Opened): string[] {
  const { attempt, barred, opensAt, closesAt, attemptsLeft, counts = 'best' } = referee.standing;
  const at = (time = ''): { time: string } => ({
    time: new Date(time).toLocaleString(locale, { dateStyle: 'long', timeStyle: 'short' }),
  });
  const lines = isSample ? [text('sample')] : [];
  if (barred) lines.push(text(barred, at(opensAt)));
  else if (attempt && !attempt.result) lines.push(text('resume'));
  else if (attemptsLeft !== undefined) lines.push(text('attemptsLeft', { count: attemptsLeft }));
  if (counts !== 'best' && !barred) lines.push(text(`${counts}Counts`));
  if (closesAt && !barred) lines.push(text('closes', at(closesAt)));
  return lines;
}

function fileNotes({ notes, noteCount, text }: Opened): TemplateResult | typeof nothing {
  if (notes.length === 0) return nothing;
  return html`<details>
    <summary>${text('fileNotes', { count: noteCount })}</summary>
    <ul>
      ${notes.map(({ line, lang, text: message }) => html`<li lang=${lang}>${line ? text('fileLine', { line, message }) : message}</li>`)}
    </ul>
  </details>`;
}

export function startScreen(screen: StartScreen): TemplateResult {
  const { look, opened, busy, preferences } = screen;
  const { entry, settings, text, gameText } = look;
  const standing = opened?.referee.standing;
  const lines = busy ? [text('loading')] : opened ? standingLines(opened) : [];
  return html`<section class="start" part="start">
    <div class="cover" aria-hidden="true">${entry.cover(settings.theme ?? 'dungeon')}</div>
    <div class="card">
      <h2 dir="auto">${settings.heading ?? gameText('title')}</h2>
      <p class="muted">${gameText('blurb')}</p>
      <div class="actions">
        <button
          class="primary"
          part="start-button"
          ?disabled=${Boolean(standing?.barred)}
          @click=${screen.start}
        >
          ${text('start')}
        </button>
        ${standing?.attempt?.result ? html`<button @click=${screen.showResult}>${text('lastResult')}</button>` : nothing}
      </div>
      <p class="standing" role="status">${lines.join(' ')}</p>
      <div class="choices">
        ${preferenceBox(preferences, 'sound', text('sound'), settings.sound)}
        ${preferenceBox(preferences, 'speech', text('speech'))}
        ${entry.schema.pace && settings.pace === 'live' ? preferenceBox(preferences, 'turns', text('turns')) : nothing}
      </div>
      ${opened ? fileNotes(opened) : nothing}
    </div>
  </section>`;
}

export const startStyles = css`
  .start {
    display: flex;
    flex-direction: column;
    block-size: 100%;
    overflow: auto;
  }
  .cover {
    position: relative;
    flex: 1 1 0;
    min-block-size: 90px;
    background: #14121f;
    forced-color-adjust: none;
  }
  .cover > svg {
    position: absolute;
    inline-size: 100%;
    block-size: 100%;
  }
  .card {
    display: grid;
    justify-items: center;
    gap: 0.35em;
    padding: 1em 1em 0.6em;
    text-align: center;
  }
  .card :is(h2, p) {
    max-inline-size: min(38em, 100%);
    margin: 0;
  }
  .card h2 {
    font-size: 1.7em;
    line-height: 1.15;
    font-weight: 800;
  }
  .actions,
  .choices {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.2em 1.1em;
  }
  .actions {
    gap: 0.6em;
    margin-block-start: 0.5em;
  }
  .actions .primary {
    min-inline-size: 8em;
    font-size: 1.25em;
  }
  .standing {
    min-block-size: 1.45em;
  }
  .standing,
  .choices,
  details {
    font-size: 0.9em;
  }
  summary {
    min-block-size: 24px;
    cursor: pointer;
  }
  details ul {
    text-align: start;
  }
`;
