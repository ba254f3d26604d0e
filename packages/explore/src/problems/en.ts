/** Settings that make no map together, and faults in a designer's rooms. */
export default {
  disksInRooms:
    '"disks" can be at most {most} on a map of {rooms} rooms. Lower it, or raise "rooms".',
  disksInCaves:
    '"disks" can be at most {most} on a map of {width} by {height} tiles. Lower it, or raise "width" and "height".',
  badKit: '"kit" must be a JSON list of at most {most} rooms.',
  inRoom: 'Room {number} of "kit": {fault}',

  // Each of these is a {fault} of one room.
  fields: 'It needs a "name" and a "plan".',
  name: '"name" must be text.',
  plan: '"plan" must be a list of 10 rows, each of 10 signs.',
  themes: '"themes" must be a list from {themes}.',
  difficulty: '"difficulty" must be easy, medium or hard.',
  start: '"start" must be true or false.',
  straySign: '"{sign}" is not a sign. Use these: {signs}',
  floorOnRim:
    'Row {row}, column {column} is floor on the rim. Only a doorway may be: both middle tiles of a side.',
  noDoorway: 'It needs a doorway: floor on both middle tiles of a side.',
  fewDoorways: 'A start room needs at least three doorways.',
  blockedDoorway: 'Move g and * out of the doorways.',
  oneSpot: 'It needs exactly one *, where a disk or a chest can stand.',
  cutOff: 'Row {row}, column {column} cannot be reached from the *.',
};
