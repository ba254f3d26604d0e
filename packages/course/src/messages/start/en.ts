export default {
  title: 'Course',
  blurb: 'Learn a skill, practise it, and a bridge leads to the next island.',
  help: 'Each island is a skill. Pass its games to open the islands after it.\nYou may play a game again, and your best result counts.\nResults earn coins and experience. Things from the shop help in the games, but never change your grade.\nTab or the arrow keys move between islands, and Enter opens one.',
};
