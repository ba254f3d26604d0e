import { writeAdventure } from '@playleaf/adventure/format/write';
import { generateAdventure } from '@playleaf/adventure/generate/adventure';
import { draftSettings } from '@playleaf/adventure/settings';
import { data, text } from '@playleaf/core/settings';
import { generator } from './generator.ts';

export const adventureGenerator = generator({
  kind: 'adventure',
  help: 'Draft a scavenger hunt.',
  schema: {
    ...draftSettings,
    adventure: data({
      label: 'Adventure',
      help: 'An adventure whose places, people and items to use. Unset, a sample school.',
    }),
    keep: text({
      label: 'Events to keep',
      help: "Ids of that adventure's events to keep, with commas between them.",
      default: undefined,
    }),
  },
  generate: ({ keep, ...settings }) =>
    generateAdventure({ ...settings, keep: keep?.split(',').map((id) => id.trim()) }),
  outputs: {
    tidy: { help: 'Write JSON without empty fields, for editing by hand.', render: writeAdventure },
  },
});
