/** What is wrong with the settings, or with a piece. */
export default {
  instruments: '"instruments" must name some of {known}, not "{given}".',
  unknownGoal: '"goals" must name some of {known}, not "{given}".',
  noNumber: 'In "goals", {name} takes no number.',
  goalNumber: 'In "goals", {name} takes a number from {min} to {max} here.',
  goalsTooLong: '"goals" need {columns} columns. Raise "steps" or ask for less.',
  badPiece: '"{path}" cannot be read ({detail}).',
};
