// Games whose content has an editor of its own. Each loads only when a teacher asks for it.
import { isJsonObject, type Json, type JsonObject } from '@playleaf/core/json';
import type { Question } from '@playleaf/questions/model';

export interface ContentWork {
  value: Json | undefined;
  questions: Question[];
  settings: JsonObject;
  change(settings: JsonObject): void;
  /** Moves on to the next step. */
  done(): void;
}

export interface ContentEditor {
  /** The `data` setting that it edits. Unset, the game drafts its content from the questions. */
  setting: string;
  words: 'story' | 'skills';
  isOwn(value: Json | undefined): boolean;
  create(work: ContentWork): Promise<HTMLElement>;
}

const detailOf = (event: Event): Json => (event as CustomEvent<Json>).detail;

const story: ContentEditor = {
  setting: 'adventure',
  words: 'story',
  isOwn: (value) => value !== undefined,
  async create({ value, questions, change, done }) {
    const { AdventureEditor } = await import('@playleaf/adventure/editor/element');
    const editor = new AdventureEditor();
    editor.toggleAttribute('embedded', true);
    editor.setAttribute('autosave', 'off');
    editor.value = value;
    editor.questions = questions.length > 0 ? questions : undefined;
    editor.publish = (adventure, { arrival }) => {
      change({ adventure: adventure as unknown as Json, arrival });
      done();
    };
    editor.addEventListener('change', (event) => change({ adventure: detailOf(event) }));
    return editor;
  },
};

const skills: ContentEditor = {
  setting: 'course',
  words: 'skills',
  // A saved activity holds its drafted course too, marked as such.
  isOwn: (value) => value !== undefined && !(isJsonObject(value) && value.drafted === true),
  async create({ value, questions, settings, change }) {
    const { CourseBuilder } = await import('../course/builder.ts');
    const builder = Object.assign(new CourseBuilder(), { value, questions, settings });
    builder.addEventListener('change', (event) => change({ course: detailOf(event) }));
    return builder;
  },
};

export const CONTENT_EDITORS: ReadonlyMap<string, ContentEditor> = new Map([
  ['adventure', story],
  ['course', skills],
]);
