/** What is wrong with a course file. */
export default {
  notCourse: 'A course file must be a JSON object with "version" and "skills".',
  newer: 'This course was made by a newer Playleaf. Ask your admin to update this one.',
  badField: 'In the course, "{field}" {fault}.',
  badSkillField: 'In skill {number}, "{field}" {fault}.',
  badSkill: 'Skill {number} {fault}.',
  'rule.id': 'must be 1 to 40 letters, digits, - or _',
  'rule.ids': 'must be a list of ids',
  'rule.skills': 'must be a list of at most {most} skills',

  // The tree. Each {fault} completes a sentence that starts with the skill.
  noSkills: 'The course has no skills. Add one.',
  aboutSkill: '{skill} {fault}',
  named: '"{name}"',
  numbered: 'Skill {number}',
  'fault.noName': 'has no name. Give it one.',
  'fault.sameName': 'is the name of two skills, which reports could not tell apart. Rename one.',
  'fault.sameId': 'has the id "{id}" of an earlier skill. Give it its own.',
  'fault.unknownNeed': 'needs "{need}", which is not the id of a skill.',
  'fault.circle': 'could never open, as its prerequisites lead back to it. Remove one of them.',
  'fault.noGame': 'has no game. Give it a theory game, a practice game, or both.',

  // A game of a skill
  'in.theory': '"{skill}", theory: {problem}',
  'in.practice': '"{skill}", practice: {problem}',
  nested: 'A course cannot be a game of a course.',
  unknownSetting: '{game} has no setting "{name}". It has: {known}.',
  needsQuestions: 'This game needs questions. Add some.',
};
