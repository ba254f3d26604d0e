/** What learners may read on the server's own pages. */
export default {
  opening: 'Opening the game…',
  needsScript: 'Playleaf needs JavaScript. Turn it on, then open the activity again.',
  newWindowTitle: 'This game needs its own window',
  newWindowText: 'Your browser does not let it sign you in inside this page.',
  newWindowButton: 'Open in a new window',
  refusedTitle: 'The game could not be opened',
  refusedText: 'Open it again from your course. If that does not help, show this to your teacher:',
  notSetUpTitle: 'No game here yet',
  notSetUpText: 'Your teacher has not set this activity up. Try again later.',
  notFoundTitle: 'There is nothing at this address',
};
