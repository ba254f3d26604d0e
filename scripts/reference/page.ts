import { commonSettings } from '@playleaf/core/common-settings';
import { attributeName, type Setting } from '@playleaf/core/settings';
import { format } from 'prettier';
import { publicElements, valuesOf, type Attribute } from './elements.ts';

export const REFERENCE_PAGE = 'docs/reference.md';

const common: readonly Setting[] = Object.values(commonSettings);

function defaultOf({ default: value }: Setting): string {
  if (value === undefined || value === '') return '';
  return `\`${typeof value === 'boolean' ? (value ? 'on' : 'off') : String(value)}\``;
}

function row({ name, description, setting }: Attribute): string {
  const only = Object.entries(setting?.when ?? {}).map(
    ([other, values]) => `With \`${attributeName(other)}\` ${values.join(' or ')}.`,
  );
  const meaning = [
    description,
    ...only,
    setting?.secret ? 'Stays on the server in launched play.' : '',
  ].join(' ');
  const cells = [
    `\`${name}\``,
    setting ? valuesOf(setting) : 'text',
    setting ? defaultOf(setting) : '',
    meaning,
  ];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
}

const table = (attributes: readonly Attribute[]): string =>
  ['| Attribute | Values | Default | Meaning |', '|---|---|---|---|', ...attributes.map(row)].join(
    '\n',
  );

export function referencePage(): Promise<string> {
  const shared = Object.entries(commonSettings).map(([name, setting]) => ({
    name: attributeName(name),
    description: setting.help,
    setting,
  }));
  const sections = publicElements().map(({ tag, description, attributes }) => {
    const isGame = attributes.some(({ setting }) => setting);
    const own = isGame
      ? attributes.filter(({ setting }) => setting && !common.includes(setting))
      : attributes;
    const unused = shared
      .filter(({ name }) => !attributes.some((one) => one.name === name))
      .map(({ name }) => `\`${name}\``);
    const lead = !isGame ? description : unused.length > 0 ? `It has no ${unused.join(', ')}.` : '';
    return `## ${tag}\n\n${lead}\n\n${table(own)}`;
  });
  const page = [
    '# Attribute reference',
    '<!-- Generated from the schemas by `npm run reference`. -->',
    '```html\n<script type="module" src="https://games.example.edu/sdk/playleaf.js"></script>\n<play-maze count="5" pass-mark="80%" algorithm="prim" sound="off"></play-maze>\n```',
    'Any attribute works with `data-` before it. Long text and JSON may also be a `<pre data-NAME>` child. Attributes for content, the events and styling are in [Putting a game in a page](embedding.md).',
    `## Every game\n\n${table(shared)}`,
    ...sections,
  ];
  return format(page.join('\n\n'), { parser: 'markdown' });
}
