export default {
  title: 'The maze',
  blurb: 'Find every key, then the exit. Keys, chests and monsters each ask you a question.',
  help: `Walk with the arrow keys, WASD, the joystick or a gamepad, or tap a place that you have seen.
Walk into keys, chests and monsters to get their questions. All keys open the exit.
A right answer earns coins. A wrong one costs a heart. Only your first answer counts in the grade.
E explores until you find something. G lists places to go to.
L tells where you are and what is left. K opens the skills. P pauses.`,
  board: 'Maze. Arrow keys walk, E explores, G lists places, L looks around, P pauses and helps.',
  clickToPlay: 'Click or tap the maze to play',

  // Things, as titles and list entries
  key: 'Key',
  treasure: 'Chest',
  enemy: 'Monster',
  exit: 'Exit',
  lockedExit: 'Locked exit',
  centre: 'Centre hall',
  fountain: 'Fountain court',
  library: 'Library',
  garden: 'Garden',
  crystals: 'Crystal room',
  unexplored: 'Somewhere new',
  coin: 'Coin',
  corner: 'Corner',
  junction: 'Junction',
  deadEnd: 'Dead end',
  darkness: 'Darkness',

  // The panels
  objectives: 'Objectives',
  keysGoal: 'Keys {won}/{total}',
  treasureGoal: 'Chests {won}/{total}',
  enemyGoal: 'Monsters {won}/{total}',
  exitGoal: 'Find the exit',
  coins: { one: '{count} coin', other: '{count} coins' },
  level: 'Level {level}',
  skills: 'Skills',
  coinsFound: 'Coins found',
  experience: 'Experience',
  time: 'Walking time',

  // The tutorial
  coachWalk: 'Walk with the arrow keys.',
  coachWalkTouch: 'Walk with the joystick, or tap where you want to go.',
  coachCoins: 'Pick up a coin at one of the doors.',
  coachFind: 'Now find a key, a chest or a monster, and walk into it.',

  // Narration
  welcome: 'Find all keys, then the exit. Press E to explore, or L to look around.',
  wall: 'Wall.',
  ahead: '{route}: {thing}.',
  sighted: 'You see: {thing}, {route}.',
  pickedCoin: 'You pick up a coin.',
  compassSays: 'The compass points {route}.',
  allExplored: 'You have seen the whole maze.',

  // Questions
  'met-key': 'A key!',
  'met-treasure': 'A treasure chest!',
  'met-enemy': 'A monster blocks your way!',
  'won-key': 'The key is yours.',
  'won-treasure': 'The chest opens.',
  'won-enemy': 'The monster gives up.',
  'missed-key': 'Come back to try this key again.',
  'missed-treasure': 'The chest stays locked.',
  'missed-enemy': 'The monster runs off.',
  mercy: 'The key comes loose anyway.',
  reward: '+{coins} coins, +{experience} experience.',
  hurt: 'You lose a heart.',
  levelUp: 'You reached level {level}!',
  levelUpHeart: 'You reached level {level} and regain a heart!',
  outOfHearts: 'You have no hearts left.',

  // Tips
  exitOpen: 'You have every key. The exit is open!',
  exitLocked: {
    one: 'The exit is locked. You need {count} more key.',
    other: 'The exit is locked. You need {count} more keys.',
  },
  canBuy: 'You can afford a skill: {skill}. Open Skills, or press K.',
  leaveTitle: 'Leave the maze?',
  leave: {
    one: '{count} question is still unanswered, and it counts in your grade.',
    other: '{count} questions are still unanswered, and they count in your grade.',
  },
  stay: 'Keep exploring',
  leaveNow: 'Leave now',

  // Skills
  purse: { one: 'You have {count} coin.', other: 'You have {count} coins.' },
  light: 'Brighter torch',
  lightDoes: 'See two steps farther.',
  speed: 'Swift boots',
  speedDoes: 'Walk a third faster, and outrun monsters.',
  heart: 'Extra heart',
  heartDoes: 'Survive one more wrong answer.',
  compass: 'Compass',
  compassDoes: 'An arrow leads to the nearest key, then to other questions and the exit.',
  owned: 'Owned',
  bought: 'Bought: {skill}. {does}',
};
