import type { Game, Setup } from '@playleaf/core/game';
import { ProblemError } from '@playleaf/core/problem';
import type { Task, TaskType } from '@playleaf/core/task';
import { asText } from '@playleaf/questions/model';
import { questionTask } from '@playleaf/questions/question-type';
import * as v from 'valibot';
import type { Adventure, StoryEvent } from './format/adventure.ts';
import { readAdventure } from './format/read.ts';
import { generateAdventure } from './generate/adventure.ts';
import { say } from './problems/say.ts';
import { makeContent, playContent, quizSlots, type Story } from './rules/content.ts';
import { placeWithCode } from './rules/door-codes.ts';
import { HAND_IN, handInTask, handInType } from './rules/hand-in.ts';
import { requirePlayable } from './rules/playable.ts';
import { progressBefore } from './rules/state-space.ts';
import { BEGINNING, doorCode, replay, stepLog } from './rules/story.ts';
import { adventureSettings, type AdventureSettings } from './settings.ts';

const codeQuery = v.object({ code: doorCode });

/** The teacher's adventure, or else one drafted for this attempt around the question bank. */
function storyOf({ settings, seed, bank }: Setup<AdventureSettings>): Story {
  const { difficulty, lang, generator, startAt, count = 0 } = settings;
  const adventure =
    (settings.adventure as Adventure | undefined) ??
    generateAdventure({ seed, difficulty, lang, generator, quizzes: 'bank' });
  const first = adventure.events.find(({ id }) => id === startAt);
  const opening = first ? progressBefore(adventure.events, first) : BEGINNING;
  return {
    adventure,
    opening,
    quizzes: quizSlots(adventure, opening, Math.min(count, bank.length)),
  };
}

function quizTask({ text, options }: StoryEvent): Task {
  return questionTask({
    type: 'single',
    prompt: asText(text),
    options: options.map((option) => ({
      text: asText(option.text),
      credit: option.correct ? 1 : 0,
      ...(option.reply && { feedback: asText(option.reply) }),
    })),
  });
}

export const adventureGame: Game<AdventureSettings> = {
  kind: 'adventure',
  schema: adventureSettings,
  taskTypes: { [HAND_IN]: handInType as TaskType },

  usesBank({ mode, adventure }) {
    if (mode === 'make') return false;
    if (adventure === undefined) return true;
    return readAdventure(adventure).events.some(
      ({ kind, options }) => kind === 'quiz' && options.length === 0,
    );
  },

  prepare(settings) {
    if (settings.adventure !== undefined) {
      const adventure = readAdventure(settings.adventure);
      if (settings.mode === 'play') requirePlayable(adventure, settings);
      return {
        ...settings,
        adventure,
        heading: settings.heading ?? (adventure.title || undefined),
      };
    }
    if (settings.mode === 'play' && settings.arrival === 'codes') {
      const message = say('codesNeedFile');
      throw new ProblemError('adventure/codes-need-file', message, { place: 'arrival' });
    }
    return settings;
  },

  slotCount(setup) {
    return setup.settings.mode === 'make' ? 1 : storyOf(setup).quizzes.length;
  },

  task(setup, slot) {
    const { mode, minEvents } = setup.settings;
    if (mode === 'make') return handInTask({ minEvents });
    const quiz = storyOf(setup).quizzes[slot]!;
    return quiz.options.length > 0 ? quizTask(quiz) : undefined;
  },

  content(setup) {
    const story = storyOf(setup);
    return setup.settings.mode === 'make' ? makeContent(story.adventure) : playContent(story);
  },

  /** `{ code }` gives the id of the place whose door has that code, or null. */
  consult(setup, query) {
    if (!v.is(codeQuery, query)) {
      const message = say('badCode');
      throw new ProblemError('adventure/bad-code', message, { place: 'code' });
    }
    return placeWithCode(storyOf(setup).adventure.places, query.code)?.id ?? null;
  },

  /** Replays the events. Each must have been open, each quiz solved, and on site each code right. */
  judge(setup, { proof }, slots) {
    if (setup.settings.mode === 'make') return slots[0]?.solved ? 'won' : 'left';
    if (!v.is(stepLog, proof)) return 'left';
    const { adventure, opening, quizzes } = storyOf(setup);
    const end = replay(adventure.events, opening, proof, (event, { code = '' }) => {
      const isThere =
        setup.settings.arrival === 'walk' ||
        placeWithCode(adventure.places, code)?.id === event.place;
      return isThere && quizzes.every((quiz, slot) => quiz !== event || slots[slot]?.solved);
    });
    if (!end?.ending) return 'left';
    return end.ending === 'win' ? 'won' : 'lost';
  },
};
