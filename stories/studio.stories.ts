import { toolMeta } from './parts/tool.ts';

export default {
  ...toolMeta(
    'play-studio',
    'From a question file to embed code. Inside an LMS it is also the picker.',
    { lang: 'Such as en, de or es.' },
  ),
  title: 'Tools/Studio',
};

export const ForEmbedCode = {};
export const InSpanish = { args: { lang: 'es' } };
