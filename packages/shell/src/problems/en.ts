/** What keeps a tag from starting, or embed code from being read. Every start screen loads it. */
export default {
  badLaunch: '"launch" must be the http or https address of an activity in your LMS.',
  otherGame: '"activity" names a {game} game. Use <play-{game}> for it.',
  unknownGame: 'There is no game "{kind}". This page has: {kinds}.',
  fetchRefused: '"{place}" names the file {address}, but the server answered {status}.',
  fetchFailed:
    '"{place}" names the file {address}, but it could not be reached, or its server does not let other sites read it (CORS).',
  noQuestions: '"questions" holds no playable question.',
  both: '{first} {second}',
  looseQuestions: 'The questions inside the tag need <pre> before them and </pre> after them.',
  notEmbedCode: 'This is not Playleaf embed code. Paste all of it, from the first "<".',
  embedsLaunch: 'This code shows an activity of your LMS. Open that activity to edit it.',
  embedTooLong:
    'This game is too large to paste into an LMS page: its code has {length} characters, and the limit is {limit}. Use fewer questions or pictures, or add it as an activity from inside your LMS.',
};
