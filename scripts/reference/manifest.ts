import type { Setting } from '@playleaf/core/settings';
import { publicElements } from './elements.ts';

function typeOf(setting: Setting | undefined): string {
  if (setting?.kind === 'choice') return setting.choices.map((choice) => `'${choice}'`).join(' | ');
  if (setting?.kind === 'toggle') return "'on' | 'off'";
  return setting?.kind === 'integer' || setting?.kind === 'number' ? 'number' : 'string';
}

/** The custom elements manifest, from which editors complete tags and attributes. */
export function elementsManifest(): object {
  const modules = publicElements().map(
    ({ tag, entry, description, attributes, events, parts, cssProperties }) => {
      const name = tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
      const path = `dist/sdk/${entry}.js`;
      const declaration = {
        kind: 'class',
        customElement: true,
        name,
        tagName: tag,
        description,
        attributes: attributes.map(({ name, description, property, setting }) => ({
          name,
          description,
          fieldName: property,
          type: { text: typeOf(setting) },
          default: JSON.stringify(setting?.default),
        })),
        events: events.map((event) => ({ ...event, type: { text: 'CustomEvent' } })),
        cssParts: parts,
        cssProperties,
      };
      const definition = {
        kind: 'custom-element-definition',
        name: tag,
        declaration: { name, module: path },
      };
      return {
        kind: 'javascript-module',
        path,
        declarations: [declaration],
        exports: [definition],
      };
    },
  );
  return { schemaVersion: '1.0.0', modules };
}
