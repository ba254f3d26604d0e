/** What the server refuses. It is here because the server words it and browsers translate it. */
export default {
  // Any request
  badField: '"{place}" {fault}.',
  badRequest: 'The request {fault}.',
  tooLarge: 'That is more than the server takes in one request. Send less at a time.',
  fault: 'The server had a fault, which is in its log. Try again in a moment.',
  /** {wait} is in English and at most a minute, so translations leave it out. */
  tooMany: 'Too many requests came from your address. Wait {wait}.',
  otherOrigin:
    "This form must be sent from {url}. If Playleaf's address is another, correct PLAYLEAF_URL.",
  unreachable: 'The server could not be reached. Try again in a moment.',

  // Launches. Learners read these too.
  expired: 'This page has been open too long. Open the activity again from your course.',
  noActivity: 'This link has no game yet. Tell your teacher.',
  notTeacher: 'Only a teacher of this course can do that.',
  notPublic: 'This activity is not public. Its teacher can share it for practice.',
  gameMissing: 'This server has no game "{kind}". Ask your admin to update Playleaf.',

  // The studio and the library
  unknownGame: 'There is no game "{kind}". This server has: {kinds}.',
  badGame: '"game" must be one of {kinds}.',
  newer: 'is of a newer Playleaf. Ask your admin to update this one',
  dates: 'The activity must open before it closes.',
  needsQuestions: 'This game needs questions. Paste some, or choose a question file.',
  changed: 'Someone saved this activity after you opened it. Open it again, then make your change.',
  activityNotFound: 'This course has no such activity.',
  activityElsewhere:
    'This activity belongs to another of your courses. Copy it into this one first.',
  bankNotFound: 'This course has no such question bank.',
  bankElsewhere: 'This bank belongs to another of your courses. Copy it into this one first.',
  bankEmpty: 'A bank needs at least one question.',
  openForPractice:
    '"{title}" has the same answers and is open for practice, so learners can look them up there.',
  gradedTwin:
    '"{title}" is graded and has the same answers. Learners could look them up in practice.',
  notPicking: 'To add a game, choose Playleaf while editing your course.',
  linkTaken: 'Only a link that has no game yet can be given one. Edit its activity instead.',

  // Reports
  noRoster:
    'The LMS does not share its class list. An admin can allow the names and roles service.',
  noLearner: 'This activity has no such learner.',
  noQuestion: "This activity's banks have no such question.",
  noGrade: 'This learner has no grade to send yet.',
  reworded:
    'A correction may change only which answers are right, and the feedback. To reword a question, edit the activity.',
  unknownActivity: 'There is no such activity.',
  notCorrection:
    'The activity has no such question with these options. A correction may change only which answers are right, and the feedback.',

  // The admin's pages
  owedGrade: '{percent}% for user {user} in "{title}"',
  owedStatement: 'Statement {id}',
  noPlatform: 'There is no such platform.',
  notSure: 'Tick the box to remove the platform.',
  wrongSecret: 'That is not the admin secret.',
  platformExists:
    'A platform with the issuer "{issuer}" and the client id "{clientId}" is registered already. An admin can change it at /admin.',
};
