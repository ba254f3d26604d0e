/** What a referee refuses during play. Learners read these. */
export default {
  'not-open': 'This activity is not open yet.',
  closed: 'This activity is closed.',
  'no-attempts': 'You have no attempts left. Your teacher can give you another.',
  locked: 'Pass the games before this one to open it.',
  finished: 'This attempt has ended. Reload the page to see its result.',
  noConsult: 'This game answers no such request.',
  stale: 'A newer attempt was started, perhaps in another tab. Reload the page.',
  notDealt: 'This question has not been asked yet.',
  outOfOrder: 'An earlier answer is missing. Reload the page to carry on.',
  tooManyAnswers: 'A question takes at most {most} answers. Go on to another.',
  noQuestions: 'This activity has no questions. Add some to it.',
  noSlot: 'This attempt has {count} questions, so there is no slot {slot}.',
  noChild: 'This course has no such game. Reload the page.',
  notStarted: 'No attempt has been started. Press Start first.',
  unreachable: 'The game server cannot be reached. Check your connection, then reload the page.',
};
