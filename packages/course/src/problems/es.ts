// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  notCourse: 'Un archivo de curso debe ser un objeto JSON con «version» y «skills».',
  newer:
    'Este curso se creó con un Playleaf más reciente. Pide a tu administración que actualice este.',
  badField: 'En el curso, «{field}» {fault}.',
  badSkillField: 'En la habilidad {number}, «{field}» {fault}.',
  badSkill: 'La habilidad {number} {fault}.',
  'rule.id': 'debe tener de 1 a 40 letras, cifras, - o _',
  'rule.ids': 'debe ser una lista de ids',
  'rule.skills': 'debe ser una lista de {most} habilidades como máximo',
  noSkills: 'El curso no tiene habilidades. Añade una.',
  aboutSkill: '{skill} {fault}',
  named: '«{name}»',
  numbered: 'La habilidad {number}',
  'fault.noName': 'no tiene nombre. Ponle uno.',
  'fault.sameName':
    'es el nombre de dos habilidades, que los informes no podrían distinguir. Cambia el de una.',
  'fault.sameId': 'tiene el id «{id}» de una habilidad anterior. Dale uno propio.',
  'fault.unknownNeed': 'necesita «{need}», que no es el id de ninguna habilidad.',
  'fault.circle': 'nunca podría abrirse, porque sus requisitos llevan de vuelta a ella. Quita uno.',
  'fault.noGame': 'no tiene juego. Dale un juego de teoría, uno de práctica o ambos.',
  'in.theory': '«{skill}», teoría: {problem}',
  'in.practice': '«{skill}», práctica: {problem}',
  nested: 'Un curso no puede ser un juego de otro curso.',
  unknownSetting: '{game} no tiene el ajuste «{name}». Tiene: {known}.',
  needsQuestions: 'Este juego necesita preguntas. Añade algunas.',
} satisfies Translation<typeof english>;
