// What each public element takes and gives, read from the schemas and from the elements' doc comments.
import { allowedValues, attributeName, type Setting } from '@playleaf/core/settings';
import { readFileSync } from 'node:fs';
import { games } from '../../lti/games.ts';

export interface Named {
  name: string;
  description: string;
}

export interface Attribute extends Named {
  property?: string;
  setting?: Setting;
}

export interface PublicElement {
  tag: string;
  /** The entry that defines it, under dist/sdk. */
  entry: string;
  description: string;
  attributes: Attribute[];
  events: Named[];
  parts: Named[];
  cssProperties: Named[];
}

const TOOLS = [
  ['play-xapi', 'playleaf', 'packages/shell/src/xapi/element.ts'],
  ['play-adventure-editor', 'adventure-editor', 'packages/adventure/src/editor/element.ts'],
  ['play-studio', 'studio', 'packages/studio/src/element.ts'],
] as const;

function readDocComment(file: string): Omit<PublicElement, 'tag' | 'entry'> {
  const [, comment = ''] =
    /\/\*\*\n((?: \*.*\n)+?) \*\/\nexport (?:abstract )?class/.exec(readFileSync(file, 'utf8')) ??
    [];
  const [description = '', ...tags] = comment
    .replace(/^ \* ?/gm, '')
    .replace(/\s+/g, ' ')
    .split(/ (?=@\w+ )/);
  const tagged = (kind: string): Named[] =>
    tags.flatMap((tag) => {
      const [, name, text] = new RegExp(`^@${kind} (\\S+) - (.*)`).exec(tag.trim()) ?? [];
      return name && text ? [{ name, description: text }] : [];
    });
  return {
    description,
    attributes: tagged('attr'),
    events: tagged('fires'),
    parts: tagged('csspart'),
    cssProperties: tagged('cssprop'),
  };
}

export function valuesOf(setting: Setting): string {
  if (setting.kind === 'choice') return setting.choices.map((choice) => `\`${choice}\``).join(', ');
  if (setting.kind === 'text') return 'text';
  const values = allowedValues(setting).message.replace(/^(a|valid) /, '');
  return 'byUrl' in setting && setting.byUrl ? `address of ${values}` : values;
}

export function publicElements(): PublicElement[] {
  const base = readDocComment('packages/shell/src/element/play-element.ts');
  const gameElements = [...games.values()].map(({ kind, schema }) => ({
    ...base,
    tag: `play-${kind}`,
    entry: kind,
    description: `The ${kind} game.`,
    attributes: [
      ...Object.entries(schema).map(([property, setting]) => ({
        name: attributeName(property),
        description: setting.help,
        property,
        setting,
      })),
      ...base.attributes,
    ],
  }));
  const tools = TOOLS.map(([tag, entry, file]) => ({ tag, entry, ...readDocComment(file) }));
  return [...gameElements.sort((a, b) => a.tag.localeCompare(b.tag)), ...tools];
}
