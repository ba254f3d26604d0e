import findings from '../messages/findings.en.ts';

/** What is wrong with an adventure file. The checker's findings can stop play too. */
export default {
  ...findings,
  notJson: 'The adventure is not valid JSON: {detail}.',
  newer: 'This adventure was made by a newer Playleaf. Ask your admin to update this one.',
  badField: 'In the adventure, "{path}" {fault}.',
  badAdventure: 'The adventure {fault}.',
  alternative:
    'must be a list of its own: write [["a", "b"]] to need both, or [["a"], ["b"]] to need either',
  'sameId.places': 'Two places of the adventure have the id "{id}". Give each its own.',
  'sameId.events': 'Two events of the adventure have the id "{id}". Give each its own.',
  tooLarge: '{name} is too large to be an adventure. Choose a file that this editor saved.',
  fetchFailed:
    '"adventure" names the file {address}, but it could not be fetched. Check the address, and that its server lets other sites read it (CORS).',
  noCode: '{place} has no door code. Open the adventure in the editor and print its door cards.',
  noSuchEvent: '"start-at" must be the id of an event of the adventure, not "{given}".',
  codesNeedFile: '"arrival" can be codes only with an "adventure" file, which holds the codes.',
  badCode: 'A door code must be text of at most 200 characters.',
  nowhere: 'A story needs somewhere to happen. Add a place to the adventure.',
  tooLong: 'This adventure is too long to hand in. Shorten its texts, or remove events.',
};
