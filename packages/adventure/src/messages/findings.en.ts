/** What the checker says of each fault: what is wrong, then how to mend it. */
export default {
  'no-title': 'The adventure has no title. Type one.',
  'no-places': 'There are no places. Add one.',
  'no-events': 'There are no events. Add one, or let the assistant draft a story.',
  'no-place-name': 'Place {number} has no name. Type one.',
  'no-cast-name': 'A person or an item has no name. Type one, or delete it.',
  'unknown-connection':
    '{place} is connected to “{other}”, which is not a place. Remove that connection.',
  'repeated-code': '{place} has the same door code as {other}. Change one of them.',
  'no-place': 'Event {number} is not in any of the places. Choose one.',
  'cut-off': 'Nobody can walk from {start} to {place}. Connect it to a place that can be reached.',
  'no-person': 'Event {number} has no person. Type who speaks.',
  'no-text': 'Event {number} has no text. Type what the person says.',
  'no-option-text': 'Option {option} of event {number} is empty. Type its text, or remove it.',
  'few-options': 'Event {number} needs at least two options. Add one.',
  'no-right-answer': 'The quiz in event {number} has no right answer. Mark one option as right.',
  'empty-alternative':
    'One way to open event {number} needs nothing, so the event is always open. Add a need to that way, or remove it.',
  'never-needed':
    'Event {number} gives “{thing}”, but no event needs it. Make a later event need it, or remove it.',
  'never-given':
    'Event {number} needs “{thing}”, but no event gives it. Make an earlier event give it, or remove the need.',
  'never-obtainable':
    'Event {number} needs “{thing}”, but no player can get it in time. Mend the event that gives it, or make an earlier one give it.',
  'never-happens':
    'Event {number} can never happen, because no play holds all that it needs. Remove a need, or add another way to open it.',
  'no-win-ending': 'No event wins the game. Set the ending of the last event to “win”.',
  'no-way-to-win':
    'There is no way to win, because no play reaches event {number}. Change what it needs.',
  stuck:
    'Players get stuck after event {number}: nothing is open and the story has not ended. Give it an ending, or make it give something that opens another event.',
  /** Follows `stuck`. {choices} is a list of quoted options. */
  stuckAfter: 'It happens when they pick {choices}.',
  'too-many-branches':
    'There are too many combinations of choices to try them all. Turn some choices into dialogs, or split the adventure in two.',
};
