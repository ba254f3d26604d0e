// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  notCourse: 'Eine Kursdatei muss ein JSON-Objekt mit „version“ und „skills“ sein.',
  newer:
    'Dieser Kurs stammt von einem neueren Playleaf. Bitten Sie Ihre Administration, dieses zu aktualisieren.',
  badField: 'Im Kurs: „{field}“ {fault}.',
  badSkillField: 'In Thema {number}: „{field}“ {fault}.',
  badSkill: 'Thema {number} {fault}.',
  'rule.id': 'muss aus 1 bis 40 Buchstaben, Ziffern, - oder _ bestehen',
  'rule.ids': 'muss eine Liste von IDs sein',
  'rule.skills': 'muss eine Liste von höchstens {most} Themen sein',
  noSkills: 'Der Kurs hat keine Themen. Fügen Sie eines hinzu.',
  aboutSkill: '{skill} {fault}',
  named: '„{name}“',
  numbered: 'Thema {number}',
  'fault.noName': 'hat keinen Namen. Geben Sie ihm einen.',
  'fault.sameName':
    'ist der Name zweier Themen, die Berichte nicht unterscheiden könnten. Benennen Sie eines um.',
  'fault.sameId': 'hat die ID „{id}“ eines früheren Themas. Geben Sie ihm eine eigene.',
  'fault.unknownNeed': 'braucht „{need}“, was nicht die ID eines Themas ist.',
  'fault.circle':
    'könnte sich nie öffnen, weil seine Voraussetzungen zu ihm zurückführen. Entfernen Sie eine davon.',
  'fault.noGame': 'hat kein Spiel. Geben Sie ihm ein Theoriespiel, ein Übungsspiel oder beides.',
  'in.theory': '„{skill}“, Theorie: {problem}',
  'in.practice': '„{skill}“, Übung: {problem}',
  nested: 'Ein Kurs kann kein Spiel eines Kurses sein.',
  unknownSetting: '{game} hat keine Einstellung „{name}“. Es gibt: {known}.',
  needsQuestions: 'Dieses Spiel braucht Fragen. Fügen Sie welche hinzu.',
} satisfies Translation<typeof english>;
