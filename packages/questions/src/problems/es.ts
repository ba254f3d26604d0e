// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  inLine: 'Línea {line}: {problem}',
  inPlace: '{place}: {problem}',
  inPlaceAndLine: '{place}, línea {line}: {problem}',
  questionNumber: 'pregunta {number}',
  overLimit: 'El archivo tiene {excess}. Divídelo en archivos más pequeños.',
  'moreThan.megabytes': 'más de {limit} MB',
  'moreThan.unpacked': 'más de {limit} MB una vez descomprimido',
  'moreThan.files': 'más de {limit} archivos dentro',
  'moreThan.questions': 'más de {limit} preguntas',
  'moreThan.lines': 'más de {limit} líneas',
  'moreThan.columns': 'más de {limit} columnas',
  'moreThan.cells': 'hojas que abarcan más de {limit} celdas',
  'moreThan.elements': 'más de {limit} elementos',
  'moreThan.levels': 'elementos anidados en más de {limit} niveles',
  tooMuchEmbedded: 'demasiadas imágenes o pasajes repetidos para cargarlos a la vez',
  hopeless:
    'La lectura se detuvo tras {count} problemas. Comprueba que sea un archivo de preguntas.',
  notPlayable: '{question} es {kind}, que un juego no puede plantear. Se omite.',
  thisNotPlayable: 'Esta es {kind}, que un juego no puede plantear. Se omite.',
  'kind.essay': 'una pregunta de ensayo',
  'kind.calculated': 'una pregunta calculada',
  'kind.upload': 'una entrega de archivo',
  'kind.hotSpot': 'una pregunta de zona activa',
  'kind.unanswerable': 'una pregunta sin forma de responder',
  'kind.other': 'una pregunta de tipo {type}',
  empty: 'El archivo está vacío.',
  'fileIs.word':
    'Este archivo es un documento de Word. Guárdalo como texto sin formato o pega sus preguntas.',
  'fileIs.slides': 'Este archivo es una presentación. Copia sus preguntas en un archivo de texto.',
  'fileIs.openDocument':
    'Este es un archivo OpenDocument. Guárdalo como .xlsx, CSV o texto sin formato.',
  'fileIs.iWork':
    'Este es un archivo de Numbers o Pages. Expórtalo como .xlsx, CSV o texto sin formato.',
  'fileIs.backup':
    'Este archivo es una copia de seguridad de Moodle. Exporta el banco de preguntas como Moodle XML.',
  'fileIs.h5p': 'Este archivo es un paquete H5P. Copia sus preguntas en un archivo de texto.',
  'fileIs.pdf': 'Este archivo es un PDF. Copia sus preguntas en un archivo de texto.',
  'fileIs.oldOffice':
    'Este es un archivo de Office antiguo o con contraseña. Guárdalo como .xlsx, CSV o texto sin formato.',
  'fileIs.rtf': 'Este archivo es texto enriquecido (RTF). Guárdalo como texto sin formato.',
  'fileIs.compressed':
    'Este es un archivo comprimido, como una copia de seguridad de Moodle. Exporta el banco de preguntas como Moodle XML.',
  'fileIs.picture': 'Este archivo es una imagen. Elige un archivo de preguntas.',
  webPage:
    'Esto es una página web, no un archivo de preguntas. Si viene de un enlace, puede que pida iniciar sesión o lleve a una vista previa: descarga el archivo en sí.',
  onlyManifest: 'Esto es solo el índice de una exportación. Elige el archivo zip completo.',
  otherXml: 'Este XML no es Moodle XML ni QTI. Exporta las preguntas en uno de esos formatos.',
  noQuiz:
    'Este zip no contiene cuestionarios ni archivos de preguntas. Exporta también los cuestionarios, o descomprímelo y elige un archivo.',
  damagedZip:
    'Este zip o libro está dañado, incompleto o protegido con contraseña. Vuelve a exportarlo o a descargarlo.',
  notText:
    'Esto no es un archivo de texto, un libro ni un cuestionario exportado. Guárdalo como texto UTF-8, CSV o .xlsx.',
  damagedLetters:
    'Algunas letras están dañadas y se ven como \ufffd. Vuelve a escribirlas y guarda el archivo como UTF-8.',
  unknownEncoding:
    '«{encoding}» no es una codificación conocida. Prueba con utf-8, windows-1252, windows-1250 o windows-1251.',
  whichEncoding:
    'El archivo no indica qué alfabeto usa. Se leyó como {encoding}, que da «{example}»; {rival} daría «{rivalExample}». Elige uno o guarda el archivo como UTF-8.',
  encodingChoice: '{encoding}: {example}',
  'encoding.windows-1252': 'Occidental',
  'encoding.windows-1250': 'Centroeuropeo',
  'encoding.windows-1251': 'Cirílico',
  'encoding.windows-1254': 'Turco',
  'encoding.macintosh': 'Occidental (Mac antiguo)',
  'encoding.euc-kr': 'Coreano',
  'encoding.shift_jis': 'Japonés',
  'encoding.gbk': 'Chino (simplificado)',
  'encoding.big5': 'Chino (tradicional)',
  'encoding.windows-1253': 'Griego',
  'encoding.windows-1255': 'Hebreo',
  'encoding.windows-1256': 'Árabe',
  badOption: '«{name}» debe ser {allowed}.',
  oneOf: 'uno de {choices}',
  someText: 'un texto',
  aboutQuestion: '{question} {fault}',
  aboutUnnamed: 'La pregunta {fault}',
  'fault.missingFile':
    'usa {file}, que no venía con el archivo. Usa una exportación que lo incluya, o su dirección web completa.',
  'fault.embedded':
    'tiene contenido incrustado ({name}) que no se puede mostrar. Usa una imagen o un enlace en su lugar.',
  'fault.tooLong': 'tiene un texto de más de {most} caracteres. Acórtalo.',
  'fault.tooDeep':
    'tiene formato anidado en más de {most} niveles. Vuelve a pegarla como texto sin formato.',
  'fault.tooManyAnswers': 'tiene más de {most} respuestas. Divídela.',
  'fault.noKey': 'no tiene respuesta correcta. Marca una como correcta.',
  'fault.weights': 'da un {percent} % por la mejor respuesta. Se ajustó al 100 %.',
  'fault.emptyAnswer': 'tiene una respuesta correcta vacía. Complétala.',
  'fault.fewOptions': 'tiene menos de dos opciones. Añade una.',
  'fault.sameOptions': 'tiene dos opciones iguales, una correcta y otra incorrecta. Cambia una.',
  'fault.noPartner': 'tiene un elemento sin pareja. Complétala.',
  'fault.fewPairs': 'tiene menos de dos elementos que emparejar. Añade una pareja.',
  'fault.hugeNumber': 'tiene una respuesta demasiado grande para ser un número.',
  'fault.noGaps': 'no tiene huecos que rellenar. Añade uno.',
  'fault.noPrompt': 'no tiene texto. Escribe la pregunta antes de sus respuestas.',
  'fault.gapMarker': 'debe mostrar el hueco {number} exactamente una vez en su texto.',
  twoKeys:
    'La respuesta correcta de {question} podría ser {mine} o {other}. Se leyó como {mine}. Revisa su solución.',
  repeatsEarlier: '{question} repite una pregunta anterior. Se conservan las dos.',
  repeatsLine: '{question} repite la pregunta de la línea {line}. Se conservan las dos.',
  samePosition:
    'La respuesta correcta es la opción {option} en {same} de {total} preguntas de elección. En el juego las opciones se barajan, así que está bien si es intencionado; si no, revisa las soluciones.',
  moreProblems: 'Problemas adicionales: {count}. Corrige primero estos.',
  noQuestions:
    'El archivo no contiene preguntas. Comprueba que sea el archivo correcto y que la exportación las incluyera.',
  strayText: '{text} no tiene respuestas ni va seguido de una pregunta, así que no se muestra.',
  notNumber: 'La respuesta {text} no es un número. Escríbela con cifras, como 3,5.',
  whichDecimal:
    '{text} podría ser {decimal} o {thousands}. Se leyó como {decimal}. Elige qué significa la coma en este archivo.',
  'decimal.comma': 'La coma separa decimales: {number}',
  'decimal.point': 'La coma separa miles: {number}',
  gapNotPlayable:
    'El hueco {text} es de un tipo que un juego no puede plantear. Usa SHORTANSWER, NUMERICAL, MULTICHOICE o MULTIRESPONSE.',
  'aiken.fewOptions':
    '{question} necesita al menos dos opciones, cada una en su línea y empezando por «A.», «B.», etc.',
  'aiken.listOrAnswer':
    '{question} se lee como una pregunta cuya respuesta escrita es {key}. Si la lista contiene opciones, empiézalas con «A.», «B.», etc.',
  'aiken.noKey':
    '{question} no tiene respuesta correcta. Termínala con una línea como «ANSWER: B».',
  'aiken.noPrompt': 'Estas respuestas no tienen pregunta. Escríbela en la línea de encima.',
  'aiken.badKey':
    'La respuesta {key} no nombra exactamente una de las opciones de {question}. Revisa las letras.',
  'aiken.noOptions':
    '{question} no tiene opciones ni respuesta. Añade líneas como «A. …», «B. …» y «ANSWER: A».',
  'gift.runTogether':
    'Hay dos grupos de respuestas en una pregunta. Deja una línea vacía entre preguntas.',
  'gift.noAnswers':
    '{question} no tiene respuestas. Ponlas entre { y }, como {=correcta ~incorrecta}.',
  'gift.unclosed':
    '{question} tiene una { que nunca se cierra. Añade la }, o escribe \\{ para mostrar una llave.',
  'gift.severalRight':
    '{question} marca varias opciones con =, así que cualquiera de ellas da toda la puntuación. Para pedirlas todas, escribe ~%50% delante de cada una.',
  'json.strayCorrect': '«correct» debe repetir el texto de una opción, y {text} no lo hace.',
  'json.notObject': 'Una pregunta debe ser un objeto con un «prompt».',
  'json.noList':
    'Las preguntas en JSON deben ser una lista, o un objeto con una lista «questions».',
  'json.newer':
    'Estas preguntas se guardaron con un Playleaf más reciente. Pide a tu administración que actualice este.',
  'json.damaged':
    'Esto no es JSON válido. Busca comillas o corchetes que falten, o una coma de más.',
  fieldMissing: 'Falta «{field}».',
  fieldWrong: '«{field}» no es correcto. {detail}.',
  expectedText: 'Se esperaba texto, o { "format": "html", "text": … }',
  expectedOneOf: 'Se esperaba uno de {choices}',
  'xml.entities':
    'El archivo define sus propias entidades, que nunca se expanden. Sustituye cada &nombre; por su texto.',
  'xml.cutShort':
    'El archivo termina antes de cerrar el <{name}> de esta línea, así que pueden faltar preguntas. Vuelve a exportarlo o a descargarlo.',
  'moodle.unclosedGap': 'Al hueco {number} de esta pregunta le falta la } de cierre. Añádela.',
  'moodle.noChoice': 'El hueco {marker} no tiene la opción {number}. Añádela.',
  'moodle.trueFalse':
    'Esta pregunta de verdadero o falso necesita exactamente una respuesta con fraction="100".',
  'qti.bankReference':
    'Aquí el cuestionario solo remite a un banco de preguntas que no está en el archivo. Exporta el curso entero o el propio banco.',
  'qti.version':
    'Esto es QTI 2 o 3, y solo se lee QTI 1.2. Impórtalo en Canvas o Moodle y expórtalo desde allí.',
  'qti.tooManyParts': '{question} tiene más de {most} partes. Divídela.',
  'qti.notNumber':
    'La respuesta «{answer}» no es un número. Corrígela en el LMS y vuelve a exportar.',
  'qti.openRange':
    'Esta pregunta acepta un intervalo de números abierto por un extremo. Indica los dos extremos.',
  'qti.pattern':
    'Esta pregunta se corrige con una expresión regular, algo que un juego no puede hacer. Enumera las respuestas aceptadas.',
  unknownFormat:
    'No se reconoció ninguna pregunta. Escribe cada pregunta, luego las opciones «A. …» y «B. …», y luego «ANSWER: B»; o usa GIFT, Moodle XML, una exportación de Canvas, una tabla o una lista de términos y definiciones.',
  'table.twoColumns':
    'Solo se usan las dos primeras columnas, como término y definición. Para otra cosa, pon nombre a las columnas en una primera fila.',
  unusedColumn:
    'Esta columna no se usa: {columns}. Para usar una columna, dale un nombre como Pregunta, Opción 1, Respuesta correcta o Explicación.',
  unusedColumns:
    'Estas columnas no se usan: {columns}. Para usar una columna, dale un nombre como Pregunta, Opción 1, Respuesta correcta o Explicación.',
  'table.extraCells':
    'Esta fila tiene {cells} celdas, pero la tabla tiene {columns} columnas. Pon entre comillas el texto que contenga el separador.',
  'table.header': 'Esta fila se tomó como los nombres de las columnas.',
  'table.headerAgain':
    '{text} repite los nombres de las columnas, así que no se lee como pregunta.',
  'table.aboveHeader':
    '{text} está encima de los nombres de las columnas, así que no se leyó. Mueve la fila debajo de ellos, o bórrala si es un título.',
  'table.noQuestions':
    'Ninguna columna contiene preguntas. Llama a una «Pregunta» en la primera fila.',
  'table.strayText': '{text} está en una fila sin pregunta, así que no se muestra.',
  'table.noKey': '{question} no tiene respuesta correcta. Escribe su solución.',
  'table.notTruth': 'La solución de {question} debe ser verdadero o falso, no {key}.',
  'table.badKey':
    'La solución {key} no nombra ninguna opción de {question}. Escríbela como en las demás filas y comprueba que la opción no esté vacía.',
  'table.noKeys':
    'Nada indica qué respuestas son correctas. Añade una columna «Respuesta correcta», o elige que la primera opción sea siempre la correcta.',
  'table.keyBeside':
    'Las respuestas correctas no están entre las opciones, así que se añadieron a ellas. Si las opciones son las respuestas incorrectas, todo está bien.',
  'table.whichKey':
    'La solución {key} podría referirse a la opción {mine} o a {other}. Se leyó como {mine}. Elige cómo se interpretan las soluciones.',
  'key.position': 'La posición de la opción, contando desde 1',
  'key.zero-based': 'La posición de la opción, contando desde 0',
  'key.letter': 'La letra de la opción',
  'key.text': 'El texto de la respuesta',
  'key.first': 'La primera opción es siempre la correcta',
  damagedWorkbook: 'Este libro no se puede leer. Ábrelo y vuelve a guardarlo, como .xlsx o CSV.',
  'table.sheetSkipped':
    'Esta hoja, a diferencia de otra, no tiene columna «Pregunta», así que no se leyó.',
  'table.date':
    'Aquí una celda contiene una fecha o una hora. Si escribiste algo como 1/2, da a la celda formato de texto y vuelve a escribirlo.',
  'prompt.definition': 'Mostrar la definición y pedir el término',
  'prompt.term': 'Mostrar el término y pedir la definición',
  'answers.typed': 'Se escribe la respuesta',
  'answers.choices': 'Se elige entre otras tarjetas',
  'terms.longAnswers':
    'La mayoría de las respuestas son demasiado largas para escribirlas palabra por palabra. Deja elegir entre las tarjetas o intercambia las dos caras.',
  'terms.title': '{text} se tomó como un título. Si es una tarjeta, añade su otra cara.',
  'terms.oneSide':
    '{text} solo tiene una cara. Dale un término y una definición, separados como en las demás.',
} satisfies Translation<typeof english>;
