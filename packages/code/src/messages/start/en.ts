export default {
  title: 'Python playground',
  blurb: 'Snap blocks together or type real Python, then run it and watch what happens.',
  help: `Build a program and press Run. Step goes one line at a time.
In the blocks, the arrow keys move about, T opens the toolbox, Enter takes or places a block, and M moves one.
In the text, Ctrl+Enter runs, and Escape then Tab leaves the editor.`,
};
