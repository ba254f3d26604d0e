export default {
  title: 'Music maker',
  blurb:
    'A band that never plays the same thing twice. Listen, write your own tune, or train your ear.',
  help: [
    'Time runs from left to right, and higher rows are higher notes.',
    'Tap a cell, or move with the arrow keys and press Space. Each cell sounds when you reach it, and louder if it has a note.',
    'On the grid, P plays and stops.',
    'Composing: L locks or unlocks a note, and Control+Z undoes.',
    'Echo: P plays the phrase, and M plays yours.',
  ].join('\n'),
};
