import { toolMeta } from './parts/tool.ts';

export default {
  ...toolMeta('play-adventure-editor', 'Makes, checks and publishes adventures.', {
    adventure: 'The address of an adventure file to start from.',
    autosave: 'A name for the draft that the browser keeps, or off.',
    lang: 'Such as en, de or es.',
  }),
  title: 'Tools/Adventure editor',
};

export const NewStory = { args: { autosave: 'off' } };
export const InGerman = { args: { autosave: 'off', lang: 'de' } };
