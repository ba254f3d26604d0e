import type { Schema } from '@playleaf/core/settings';
import { asProblem } from '@playleaf/shell/events';
import type { StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { controlsFor, defaultsOf, type Args } from './controls.ts';

/** One generator's output for many seeds, side by side. `draw` gets the settings with one seed. */
export function contactSheet(
  schema: Schema,
  draw: (settings: never) => unknown,
  args: Args = {},
): StoryObj<Args> {
  return {
    argTypes: { seeds: { control: { type: 'range', min: 1, max: 48 } }, ...controlsFor(schema) },
    args: { seeds: 12, ...defaultsOf(schema), ...args },
    render: ({ seeds, seed: first = 'sheet', ...settings }) => {
      try {
        const figures = Array.from({ length: Number(seeds) }, (_, i) => {
          const seed = `${String(first)}-${i + 1}`;
          return html`<figure>
            <div role="img" aria-label=${seed}>${draw({ ...settings, seed } as never)}</div>
            <figcaption>${seed}</figcaption>
          </figure>`;
        });
        return html`<style>
            .sheet {
              display: grid;
              grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
              gap: 14px;
              font: 13px system-ui;
            }
            .sheet figure {
              margin: 0;
            }
            .sheet :is(svg, canvas) {
              inline-size: 100%;
              block-size: 220px;
              object-fit: contain;
            }
          </style>
          <div class="sheet">${figures}</div>`;
      } catch (error) {
        return html`<p role="alert">${asProblem(error).message}</p>`;
      }
    },
  };
}
