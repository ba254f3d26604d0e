// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  toolboxLacks:
    '„requires“ verlangt {construct}, was „toolbox“ nicht anbietet. Ergänzen Sie es dort.',
  starterTooLong: '„starter“ darf höchstens {most} Zeichen haben.',
  limitTooSmall:
    '„max-lines“ muss für diese Roboterfelder mindestens {lines} sein. Erhöhen Sie den Wert oder lassen Sie ihn weg.',
  concepts: '„concepts“ muss aus Wörtern von {known} bestehen, nicht „{given}“.',
  requires:
    '„requires“ muss welche von for, while, if, variables, functions, lists nennen, nicht „{given}“.',
  toolbox: '„toolbox“ muss welche von {known} nennen, nicht „{given}“.',
  badCase:
    'In Testfall {number} fehlt „{field}“, oder es ist unbekannt oder unbrauchbar. Ein Fall braucht „output“ (Text von bis zu {most} Zeichen) und darf „input“, „call“, „name“ und „hidden“ haben.',
  noCases:
    'Eine Aufgabe braucht „tests“: eine Liste von 1 bis {most} Fällen wie [{"input": "3", "output": "9"}].',
  noPython: 'Python ließ sich nicht laden. {detail}',
  inSolution: 'Zeile {line} der Lösung: {sentence}',
  solutionTooLong: 'Eine Lösung darf {most} Zeichen haben, und {line} in einer Zeile.',
  notPython: 'Das ist kein gültiges Python. Prüfen Sie Klammern, Doppelpunkte und Einrückung.',
  noCommand: 'Es gibt keinen Befehl. Schreiben Sie einen wie block1.move_up().',
  emptyPlate:
    'Nichts endet auf {name}. Bewegen Sie einen Block darauf oder halten Sie dort einen an.',
  idle: '{name} kann keine Rolle spielen, weil es keinen Befehl bekommt.',
  oneTooMany:
    '{name} ist eines zu viel. Ein Rätsel kann {objects} Objekte und {levers} Hebel haben.',
  neverRuns: 'Dieser Befehl kann keine Rolle spielen, weil er nie ausgeführt wird.',
  neverRunsUnlocked:
    'Dieser Befehl kann keine Rolle spielen, weil er nie ausgeführt wird. Setzen Sie „locked“, damit die Lernenden einen Zweig wählen.',
  tooManyPositions: '{name} hat zu viele Stellungen.',
  noLever:
    'Gesperrter Code muss von einem Hebel abhängen, den die Lernenden stellen, wie in {example}',
  cannotBoth: '{name} kann nicht sowohl {first} als auch {second}.',
  oneKindOfCommand:
    '{name} kann nicht sowohl {first} als auch {second}. Ein Objekt nimmt nur eine Art von Befehl an, verwenden Sie also ein weiteres.',
  'cannot.block': '{name} kann nicht {verb}. Ein Block kann fahren, rotieren oder anhalten.',
  'cannot.statue': '{name} kann nicht {verb}. Eine Statue kann fahren oder rotieren.',
  'cannot.door': '{name} kann nicht {verb}. Eine Tür kann nur aufgehen.',
  'cannot.lever':
    '{name} kann nicht {verb}. Die Spielfigur zieht einen Hebel, und Code liest seine Stellung.',
  'cannot.plate': '{name} kann nicht {verb}. Code kann nur die Position einer Platte lesen.',
  'verb.move': 'fahren',
  'verb.rotate': 'rotieren',
  'verb.open': 'aufgehen',
  'verb.pull': 'ziehen',
  'verb.stop': 'anhalten',
  needless: '{command} kann keine Rolle spielen, weil {why}.',
  'why.back': 'es {name} dorthin zurückbringt, wo es schon war',
  'why.open': '{name} schon offen ist',
  'why.stopped': '{name} schon steht',
  'why.idle': 'der Rest ohne diesen Befehl dasselbe tut',
  'why.undoes': 'es eine frühere Drehung von {name} aufhebt',
  'why.fourTurns': 'vier Drehungen {name} unverändert lassen',
  tooManyMoves: '{name} kann sich höchstens {most}-mal bewegen.',
  noRoom: 'Für {name} ist kein Platz. Verwenden Sie weniger Objekte oder geradere Wege.',
  unsupported:
    'Daraus lässt sich kein Rätsel bauen. Verwenden Sie Befehle, Variablen, ganze Zahlen, Listen, for, if, while und einfache Funktionen.',
  onlyVariables: 'Nur eine Variable lässt sich setzen. Objekte ändern sich durch Befehle.',
  noValue: '{name} hat noch keinen Wert.',
  noItem: 'Die Liste hat kein solches Element.',
  unknownName:
    '{name} ist weder eine Variable noch ein Objekt. Nennen Sie Objekte wie block1, statue1, door1, lever1 oder plate1.',
  notObject: 'Nur ein Objekt des Rätsels kann .{name} haben.',
  cannotCall:
    'Eine Lösung kann {name} nicht aufrufen. Ein Befehl folgt auf sein Objekt, wie in block1.move_up().',
  arguments: 'Zahl der Argumente, die {name} erwartet: {count}.',
  outsideFunction: 'return muss in einer Funktion stehen.',
  outsideLoop: '{kind} muss in einer Schleife stehen.',
  cannotDo: '{name} kann das nicht.',
  endless: 'Das läuft endlos oder zu lange. Prüfen Sie, ob das, worauf es wartet, eintreten kann.',
  notCommand:
    '{action} ist kein Befehl. Es gibt move_up, move_down, move_left, move_right, rotate, open und stop.',
  takesDirection: '{action} braucht "left" oder "right" zwischen den Klammern.',
  takesNothing: 'Bei {action} steht nichts zwischen den Klammern.',
  needsBrackets: '{attribute} ist kein Attribut. Schreiben Sie {attribute}() mit Klammern.',
  notAttribute: '{attribute} ist kein Attribut. Es gibt is_moving und position.',
  needsNumber: 'Hier wird eine ganze Zahl gebraucht.',
  needsList: 'Hier wird ein range oder eine Liste gebraucht.',
  textTooLong: 'Dieser Text ist zu lang für ein Rätsel.',
  operator: 'Eine Lösung kann + - * // und % verwenden, aber nicht {operator}.',
  byZero: 'Hier wird durch null geteilt.',
  numberTooLarge: 'Diese Zahl ist zu groß für ein Rätsel.',
  badRange:
    'range braucht ein Ende, oder einen Anfang, ein Ende und eine Schrittweite, die nicht 0 ist.',
  rangeTooLong: 'Ein range kann bis {most} zählen.',
} satisfies Translation<typeof english>;
