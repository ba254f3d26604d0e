import type { JsonObject } from '@playleaf/core/json';
import type { Schema } from '@playleaf/core/settings';
import { problemInWords } from '@playleaf/questions/bank';
import { readQuestions } from '@playleaf/questions/read';
import { embedCode, type Embed, type Place } from '@playleaf/shell/embed/code';
import { asProblem } from '@playleaf/shell/events';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { addons } from 'storybook/preview-api';
import { EMBED_CODE, type PlaceCode } from '../../.storybook/channel.ts';
import { demoGames } from '../../demo/games.ts';
import { controlsFor, defaultsOf, type Args } from './controls.ts';

const PLACE_NAMES: Record<Place, string> = {
  moodle: 'Moodle',
  canvas: 'Canvas',
  web: 'Any web page',
};
const BANKS = [
  'cells.gift',
  'algebra.xml',
  'forces.csv',
  'spanish-words.tsv',
  'volcanoes.gift',
  'solar-system.gift',
];
const content = { category: 'Content' };

/** The designer's own file wins over a sample bank. Its questions go into the embed code itself. */
async function questionsOf({ ownFile, bank }: Args): Promise<Embed['questions']> {
  const address =
    (ownFile as string[] | undefined)?.[0] ?? (bank ? `banks/${String(bank)}` : undefined);
  if (!address) return undefined;
  const { questions, problems } = await readQuestions(await (await fetch(address)).arrayBuffer());
  if (questions.length === 0) throw new Error(problems.map(problemInWords).join(' '));
  return questions;
}

/** A game's controls and docs page. The story is the embed code itself, so the two cannot differ. */
export function gameMeta(game: string, schema: Schema, about: string): Meta<Args> {
  const load = async (args: Args): Promise<{ tag: string; codes: PlaceCode[] }> => {
    const chosen = Object.entries(args).filter(
      ([name, value]) => schema[name] && value !== schema[name].default && value !== '',
    );
    const embed = {
      game,
      settings: Object.fromEntries(chosen) as JsonObject,
      questions: await questionsOf(args),
    };
    const script = URL.canParse(String(args.script))
      ? String(args.script)
      : new URL('sdk/playleaf.js', location.href).href;
    const codes = (Object.entries(PLACE_NAMES) as [Place, string][]).map(([key, place]) =>
      embedCode(embed, key, script, schema).then(
        (code) => ({ place, code }),
        (error: unknown) => ({ place, problem: asProblem(error).message }),
      ),
    );
    return { tag: await embedCode(embed, 'web', script, schema), codes: await Promise.all(codes) };
  };
  return {
    argTypes: {
      bank: { name: 'sample bank', control: 'select', options: BANKS, table: content },
      ownFile: {
        name: 'your question file',
        description: 'Any format that Playleaf reads. It stays in this browser.',
        control: 'file',
        table: content,
      },
      ...controlsFor(schema),
      script: {
        name: 'script address',
        description: 'Your Playleaf server, for the embed code.',
        control: 'text',
        table: { category: 'Embed code' },
      },
    },
    args: { ...defaultsOf(schema), script: 'https://games.example.edu/sdk/playleaf.js' },
    parameters: { docs: { description: { component: about } } },
    loaders: [
      ({ args }) =>
        load(args).catch((error: unknown) => ({ problem: asProblem(error).message, codes: [] })),
    ],
    render: (_, { loaded: { tag, codes, problem } }) => {
      addons.getChannel().emit(EMBED_CODE, codes);
      if (problem)
        return Object.assign(document.createElement('p'), { role: 'alert', textContent: problem });
      const element = Object.assign(document.createElement('template'), { innerHTML: tag }).content
        .lastElementChild!;
      element.setAttribute('resume', 'off');
      return document.importNode(element, true);
    },
  };
}

/** A story with the content of one of the gallery's games. */
export function fromDemo(title: string, changes: Args = {}): StoryObj<Args> {
  const demo = demoGames.find((one) => one.title === title);
  if (!demo) throw new Error(`The gallery has no game "${title}".`);
  return { args: { ...demo.settings, bank: demo.bank, heading: title, ...changes } };
}
