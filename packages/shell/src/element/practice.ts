import type { Config } from '@playleaf/core/config';
import type { Activity } from '@playleaf/core/game';
import type { JsonObject } from '@playleaf/core/json';
import type { Worded } from '@playleaf/core/phrase';
import { ProblemError, type Problem } from '@playleaf/core/problem';
import { attributeName, readSettings } from '@playleaf/core/settings';
import { questionTask } from '@playleaf/questions/question-type';
import { placedProblem, type ReadOptions } from '@playleaf/questions/bank';
import { readQuestions, type QuestionSource } from '@playleaf/questions/read';
import { localReferee, type LocalOptions } from '@playleaf/referee/local';
import type { Referee } from '@playleaf/referee/referee';
import type { CommonSettings } from '@playleaf/core/common-settings';
import type { Recorder } from '../contexts.ts';
import type { GameEntry } from '../game-entry.ts';
import { loadEntry } from '../games.ts';
import { say } from '../problems/say.ts';
import type { Markup } from './markup.ts';

export interface Practice {
  referee: Referee;
  /** What was wrong with the question file, short of making it unplayable. */
  notes: Problem[];
  isSample: boolean;
}

async function fetchFile(name: string, address: string): Promise<Response> {
  const place = attributeName(name);
  const response = await fetch(address).catch(() => undefined);
  if (response?.ok) return response;
  const message = response
    ? say('fetchRefused', { place, address, status: response.status })
    : say('fetchFailed', { place, address });
  throw new ProblemError('shell/fetch-failed', message, { place });
}

/** Such as `key=letter encoding=windows-1250`. The importer checks the names and values. */
function readingOptions(written = ''): ReadOptions {
  const pairs = Array.from(written.matchAll(/(\w+)=(\S+)/g), ([, name, value]) => [name, value]);
  return Object.fromEntries(pairs) as ReadOptions;
}

async function readBank(
  source: unknown,
  markup: Markup,
): Promise<Pick<Activity, 'bank'> & { notes: Problem[] }> {
  const input = source instanceof Blob ? new Uint8Array(await source.arrayBuffer()) : source;
  const { questions, problems } = await readQuestions(input as QuestionSource, {
    ...readingOptions(markup.questionsOptions),
    baseUrl: new URL(markup.addresses.questions ?? '', document.baseURI).href,
  });
  if (questions.length === 0) {
    const message = problems
      .slice(0, 3)
      .map(placedProblem)
      .reduce<Worded>((first, second) => say('both', { first, second }), say('noQuestions'));
    throw new ProblemError('shell/no-questions', message, { place: 'questions' });
  }
  return { bank: questions.map(questionTask), notes: problems };
}

/** Reads a tag's content and gives it a referee in this page. */
export async function openPractice(
  entry: GameEntry,
  markup: Markup,
  config: Config | undefined,
  identity: string,
  recorder: Recorder | undefined,
): Promise<Practice> {
  const fetched = Object.entries(markup.addresses).map(async ([name, address]) => {
    const response = await fetchFile(name, address);
    return [name, await (name === 'questions' ? response.blob() : response.text())] as const;
  });
  const [game, ...files] = await Promise.all([entry.loadGame(), ...fetched]);
  const values = { ...config?.settings, ...markup.values, ...Object.fromEntries(files) };
  const read = readSettings(entry.schema, values) as CommonSettings;
  const given = values.questions ?? config?.questions;
  const isSample = given === undefined && game.usesBank(read);
  if (isSample && markup.hasLooseQuestions) {
    const message = say('looseQuestions');
    throw new ProblemError('shell/loose-questions', message, { place: 'questions' });
  }
  const source = isSample ? (await import('@playleaf/questions/sample')).SAMPLE_BANK : given;
  const { bank, notes } =
    source === undefined ? { bank: [], notes: [] } : await readBank(source, markup);
  const whole = (isSample && (await game.withSample?.(read))) || read;
  const addresses = Object.entries(markup.addresses).map(([name, address]) => [
    name,
    new URL(address, document.baseURI).href,
  ]);
  const settings = ((await game.prepare?.(whole, bank, Object.fromEntries(addresses))) ??
    whole) as JsonObject;
  await recorder?.ready;
  const learner = recorder?.actor
    ? `|${JSON.stringify(recorder.actor)}|${recorder.registration ?? ''}`
    : '';
  const referee = localReferee({
    activity: { game: entry.kind, settings, bank },
    loadGame: async (kind) => (await loadEntry(kind)).loadGame(),
    storageKey: markup.resume ? identity + learner : undefined,
    activityIri: markup.activityIri ?? recorder?.activityIri ?? identity,
    actor: recorder?.actor as LocalOptions['actor'],
    registration: recorder?.registration,
  });
  return { referee, notes, isSample };
}
