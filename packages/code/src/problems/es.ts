// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  toolboxLacks: '«requires» pide {construct}, que «toolbox» no ofrece. Añádelo allí.',
  starterTooLong: '«starter» debe tener {most} caracteres como máximo.',
  limitTooSmall:
    '«max-lines» debe ser al menos {lines} para estos tableros de robot. Auméntalo o déjalo sin valor.',
  concepts: '«concepts» debe contener palabras de entre {known}, no «{given}».',
  requires:
    '«requires» debe nombrar algunos de for, while, if, variables, functions, lists, no «{given}».',
  toolbox: '«toolbox» debe nombrar algunos de {known}, no «{given}».',
  badCase:
    'En el caso de prueba {number}, «{field}» falta, es desconocido o no sirve. Un caso necesita «output» (texto de hasta {most} caracteres) y puede tener «input», «call», «name» y «hidden».',
  noCases:
    'Un ejercicio necesita «tests»: una lista de 1 a {most} casos como [{"input": "3", "output": "9"}].',
  noPython: 'No se pudo cargar Python. {detail}',
  inSolution: 'Línea {line} de la solución: {sentence}',
  solutionTooLong: 'una solución puede tener {most} caracteres, y {line} por línea.',
  notPython: 'esto no es Python válido. Revisa los paréntesis, los dos puntos y la sangría.',
  noCommand: 'no hay ninguna orden. Escribe una como block1.move_up().',
  emptyPlate: 'nada termina sobre {name}. Mueve un bloque hasta allí o detén uno encima.',
  idle: '{name} no puede influir, porque no recibe ninguna orden.',
  oneTooMany: '{name} sobra. Un puzle puede tener {objects} objetos y {levers} palancas.',
  neverRuns: 'esta orden no puede influir, porque nunca se ejecuta.',
  neverRunsUnlocked:
    'esta orden no puede influir, porque nunca se ejecuta. Activa «locked» para que cada estudiante elija una rama.',
  tooManyPositions: '{name} tiene demasiadas posiciones.',
  noLever:
    'el código bloqueado debe depender de una palanca que coloque cada estudiante, como en {example}',
  cannotBoth: '{name} no puede a la vez {first} y {second}.',
  oneKindOfCommand:
    '{name} no puede a la vez {first} y {second}. Un objeto admite un solo tipo de orden, así que usa otro objeto.',
  'cannot.block': '{name} no puede {verb}. Un bloque puede moverse, girar o detenerse.',
  'cannot.statue': '{name} no puede {verb}. Una estatua puede moverse o girar.',
  'cannot.door': '{name} no puede {verb}. Una puerta solo puede abrirse.',
  'cannot.lever':
    '{name} no puede {verb}. El personaje acciona la palanca, y el código lee su posición.',
  'cannot.plate': '{name} no puede {verb}. El código solo puede leer la posición de una placa.',
  'verb.move': 'moverse',
  'verb.rotate': 'girar',
  'verb.open': 'abrirse',
  'verb.pull': 'tirar',
  'verb.stop': 'detenerse',
  needless: '{command} no puede influir, porque {why}.',
  'why.back': 'devuelve {name} a donde ya estuvo',
  'why.open': '{name} ya está abierta',
  'why.stopped': '{name} ya está detenido',
  'why.idle': 'el resto hace lo mismo sin esa orden',
  'why.undoes': 'deshace un giro anterior de {name}',
  'why.fourTurns': 'cuatro giros dejan {name} como estaba',
  tooManyMoves: '{name} puede moverse {most} veces como máximo.',
  noRoom: 'no hay sitio para {name}. Usa menos objetos o movimientos más rectos.',
  unsupported:
    'con esto no se puede construir un puzle. Usa órdenes, variables, números enteros, listas, for, if, while y funciones sencillas.',
  onlyVariables: 'solo se puede asignar a una variable. Los objetos cambian con órdenes.',
  noValue: '{name} aún no tiene valor.',
  noItem: 'la lista no tiene ese elemento.',
  unknownName:
    '{name} no es una variable ni un objeto. Nombra los objetos como block1, statue1, door1, lever1 o plate1.',
  notObject: 'solo un objeto del puzle puede tener .{name}.',
  cannotCall:
    'una solución no puede llamar a {name}. Una orden va detrás de su objeto, como en block1.move_up().',
  arguments: 'número de argumentos que espera {name}: {count}.',
  outsideFunction: 'return debe estar dentro de una función.',
  outsideLoop: '{kind} debe estar dentro de un bucle.',
  cannotDo: '{name} no puede hacer esto.',
  endless: 'esto no termina nunca, o tarda demasiado. Comprueba que lo que espera pueda ocurrir.',
  notCommand:
    '{action} no es una orden. Existen move_up, move_down, move_left, move_right, rotate, open y stop.',
  takesDirection: '{action} lleva "left" o "right" entre los paréntesis.',
  takesNothing: '{action} no lleva nada entre los paréntesis.',
  needsBrackets: '{attribute} no es un atributo. Escribe {attribute}() con sus paréntesis.',
  notAttribute: '{attribute} no es un atributo. Existen is_moving y position.',
  needsNumber: 'aquí hace falta un número entero.',
  needsList: 'aquí hace falta un range o una lista.',
  textTooLong: 'este texto es demasiado largo para un puzle.',
  operator: 'una solución puede usar + - * // y %, pero no {operator}.',
  byZero: 'esto divide entre cero.',
  numberTooLarge: 'este número es demasiado grande para un puzle.',
  badRange: 'range lleva un final, o un inicio, un final y un paso distinto de 0.',
  rangeTooLong: 'un range puede contar hasta {most}.',
} satisfies Translation<typeof english>;
