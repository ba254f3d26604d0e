/** What is wrong with a question file. {question}, {text} and {key} come in quotes. */
const english = {
  // Where a problem is
  inLine: 'Line {line}: {problem}',
  inPlace: '{place}: {problem}',
  inPlaceAndLine: '{place}, line {line}: {problem}',
  questionNumber: 'question {number}',

  // Limits. Each {excess} completes "The file has".
  overLimit: 'The file has {excess}. Split it into smaller files.',
  'moreThan.megabytes': 'more than {limit} MB',
  'moreThan.unpacked': 'more than {limit} MB once it is unpacked',
  'moreThan.files': 'more than {limit} files in it',
  'moreThan.questions': 'more than {limit} questions',
  'moreThan.lines': 'more than {limit} lines',
  'moreThan.columns': 'more than {limit} columns',
  'moreThan.cells': 'sheets that span more than {limit} cells',
  'moreThan.elements': 'more than {limit} elements',
  'moreThan.levels': 'elements nested more than {limit} deep',
  tooMuchEmbedded: 'too many pictures or repeated passages to hold at once',
  hopeless: 'Reading stopped after {count} problems. Check that this is a question file.',

  // Questions that no game plays
  notPlayable: '{question} is {kind}, which a game cannot play. It is left out.',
  thisNotPlayable: 'This is {kind}, which a game cannot play. It is left out.',
  'kind.essay': 'an essay question',
  'kind.calculated': 'a calculated question',
  'kind.upload': 'a file upload',
  'kind.hotSpot': 'a hot spot question',
  'kind.unanswerable': 'a question with no way to answer',
  'kind.other': 'a question of type {type}',

  // The file as a whole
  empty: 'The file is empty.',
  'fileIs.word': 'This file is a Word document. Save it as plain text, or paste its questions.',
  'fileIs.slides': 'This file is a slide show. Copy its questions into a text file.',
  'fileIs.openDocument': 'This file is an OpenDocument file. Save it as .xlsx, CSV or plain text.',
  'fileIs.iWork': 'This file is a Numbers or Pages file. Export it as .xlsx, CSV or plain text.',
  'fileIs.backup': 'This file is a Moodle backup. Export the question bank as Moodle XML.',
  'fileIs.h5p': 'This file is an H5P package. Copy its questions into a text file.',
  'fileIs.pdf': 'This file is a PDF. Copy its questions into a text file.',
  'fileIs.oldOffice':
    'This file is an old or password-protected Office file. Save it as .xlsx, CSV or plain text.',
  'fileIs.rtf': 'This file is rich text (RTF). Save it as plain text.',
  'fileIs.compressed':
    'This file is a compressed archive, such as a Moodle backup. Export the question bank as Moodle XML.',
  'fileIs.picture': 'This file is a picture. Choose a question file.',
  webPage:
    'This is a web page, not a question file. If it came from a link, the link may need a login or lead to a preview: download the file itself.',
  onlyManifest: 'This is only the list of contents of an export. Choose the whole zip file.',
  otherXml: 'This XML is neither Moodle XML nor QTI. Export the questions in one of those formats.',
  noQuiz:
    'This zip file holds no quiz and no question file. Export the quizzes too, or unpack it and choose one file.',
  damagedZip:
    'This zip file or workbook is damaged, cut short or locked with a password. Export or download it again.',
  notText:
    'This is not a text file, a workbook or a quiz export. Save it as UTF-8 text, CSV or .xlsx.',

  // Letters
  damagedLetters:
    'Some letters are damaged and show as \ufffd. Type them again and save the file as UTF-8.',
  unknownEncoding:
    '"{encoding}" is not a known encoding. Try utf-8, windows-1252, windows-1250 or windows-1251.',
  whichEncoding:
    'The file does not say which alphabet it uses. It was read as {encoding}, which gives "{example}"; {rival} would give "{rivalExample}". Choose one, or save the file as UTF-8.',
  encodingChoice: '{encoding}: {example}',
  'encoding.windows-1252': 'Western',
  'encoding.windows-1250': 'Central European',
  'encoding.windows-1251': 'Cyrillic',
  'encoding.windows-1254': 'Turkish',
  'encoding.macintosh': 'Western (old Mac)',
  'encoding.euc-kr': 'Korean',
  'encoding.shift_jis': 'Japanese',
  'encoding.gbk': 'Chinese (simplified)',
  'encoding.big5': 'Chinese (traditional)',
  'encoding.windows-1253': 'Greek',
  'encoding.windows-1255': 'Hebrew',
  'encoding.windows-1256': 'Arabic',

  // The options of a reading
  badOption: '"{name}" must be {allowed}.',
  oneOf: 'one of {choices}',
  someText: 'some text',

  // Any question. Each {fault} completes a sentence that starts with the question.
  aboutQuestion: '{question} {fault}',
  aboutUnnamed: 'The question {fault}',
  'fault.missingFile':
    'uses {file}, which did not come with the file. Use an export that includes it, or its full web address.',
  'fault.embedded':
    'has embedded content ({name}) that cannot be shown. Use a picture or a link instead.',
  'fault.tooLong': 'has a text of more than {most} characters. Shorten it.',
  'fault.tooDeep': 'has formatting nested more than {most} deep. Paste it again as plain text.',
  'fault.tooManyAnswers': 'has more than {most} answers. Split it up.',
  'fault.noKey': 'has no right answer. Mark one as right.',
  'fault.weights': 'gives {percent}% for the best answer. It was scaled to 100%.',
  'fault.emptyAnswer': 'has a right answer that is empty. Fill it in.',
  'fault.fewOptions': 'has fewer than two options. Add one.',
  'fault.sameOptions': 'has two options that read the same, one right and one wrong. Change one.',
  'fault.noPartner': 'has an item with nothing to match it to. Fill in its partner.',
  'fault.fewPairs': 'has fewer than two things to match. Add a pair.',
  'fault.hugeNumber': 'has an answer that is too large to be a number.',
  'fault.noGaps': 'has no gaps to fill in. Add one.',
  'fault.noPrompt': 'has no text. Write the question before its answers.',
  'fault.gapMarker': 'must show gap {number} exactly once in its text.',

  // The bank
  twoKeys:
    'The right answer to {question} could be {mine} or {other}. It was read as {mine}. Check its key.',
  repeatsEarlier: '{question} repeats an earlier question. Both are kept.',
  repeatsLine: '{question} repeats the question in line {line}. Both are kept.',
  samePosition:
    'The right answer is option {option} in {same} of {total} choice questions. Options are shuffled in play, so this is fine if you meant it; if not, check the key.',
  moreProblems: 'There are {count} more problems. Mend these first.',
  noQuestions:
    'The file holds no questions. Check that it is the right file, and that the export included them.',
  strayText: '{text} has no answers and no question follows it, so it is not shown.',

  // Numbers and gaps
  notNumber: 'The answer {text} is not a number. Write it in digits, such as 3.5.',
  whichDecimal:
    '{text} could be {decimal} or {thousands}. It was read as {decimal}. Choose what a comma means in this file.',
  'decimal.comma': 'A comma marks decimals: {number}',
  'decimal.point': 'A comma marks thousands: {number}',
  gapNotPlayable:
    'The gap {text} is of a kind that a game cannot play. Use SHORTANSWER, NUMERICAL, MULTICHOICE or MULTIRESPONSE.',

  // Aiken. The word ANSWER is part of the format.
  'aiken.fewOptions':
    '{question} needs at least two options, each on its own line and starting "A.", "B." and so on.',
  'aiken.listOrAnswer':
    '{question} is read as asking for the typed answer {key}. If its list holds options, start them with "A.", "B." and so on.',
  'aiken.noKey': '{question} has no right answer. End it with a line such as "ANSWER: B".',
  'aiken.noPrompt': 'These answers have no question. Write it on the line above them.',
  'aiken.badKey':
    'The answer {key} does not name exactly one of the options of {question}. Check its letter and theirs.',
  'aiken.noOptions':
    '{question} has no options and no answer. Add lines such as "A. …", "B. …" and "ANSWER: A".',

  // GIFT
  'gift.runTogether':
    'Two sets of answers stand in one question. Put an empty line between questions.',
  'gift.noAnswers': '{question} has no answers. Put them between { and }, such as {=right ~wrong}.',
  'gift.unclosed':
    '{question} has a { that is never closed. Add the }, or write \\{ to show a brace.',
  'gift.severalRight':
    '{question} marks several options with =, so any one of them earns full credit. To ask for all of them, write ~%50% before each.',

  // JSON
  'json.strayCorrect': '"correct" must repeat the text of an option, and {text} does not.',
  'json.notObject': 'A question must be an object with a "prompt".',
  'json.noList': 'JSON questions must be a list, or an object with a "questions" list.',
  'json.newer':
    'These questions were saved by a newer Playleaf. Ask your admin to update this one.',
  'json.damaged':
    'This is not valid JSON. Look for a missing quote or bracket, or a comma too many.',
  fieldMissing: '"{field}" is missing.',
  fieldWrong: '"{field}" is not right. {detail}.',
  expectedText: 'Expected text, or { "format": "html", "text": … }',
  expectedOneOf: 'Expected one of {choices}',

  // Moodle XML and QTI
  'xml.entities':
    'The file defines its own entities, which are never expanded. Replace each &name; with its text.',
  'xml.cutShort':
    'The file ends before the <{name}> in this line is closed, so questions may be missing. Export or download it again.',
  'moodle.unclosedGap': 'Gap {number} of this question has no closing }. Add it.',
  'moodle.noChoice': 'The gap {marker} has no choice {number}. Add that choice.',
  'moodle.trueFalse': 'This true/false question needs exactly one answer with fraction="100".',
  'qti.bankReference':
    'This quiz only points at a question bank here, and the bank is not in the file. Export the whole course, or the bank itself.',
  'qti.version':
    'This is QTI 2 or 3, and only QTI 1.2 is read. Import it into Canvas or Moodle, and export it from there.',
  'qti.tooManyParts': '{question} has more than {most} parts. Split it up.',
  'qti.notNumber': 'The answer "{answer}" is not a number. Mend it in the LMS and export again.',
  'qti.openRange':
    'This question accepts a range of numbers that is open at one end. Give it both ends.',
  'qti.pattern':
    'This question is marked by a regular expression, which a game cannot play. List the accepted answers instead.',

  // Tables. A translation must suggest column names that the importer knows.
  unknownFormat:
    'No questions were recognised. Write each as a question, then options "A. …" and "B. …", then "ANSWER: B"; or use GIFT, Moodle XML, a Canvas export, a table, or a list of terms and definitions.',
  'table.twoColumns':
    'Only the first two columns are used, as a term and its definition. For anything else, name the columns in a first row.',
  unusedColumn:
    'This column is not used: {columns}. To use a column, name it such as Question, Option 1, Correct answer or Feedback.',
  unusedColumns:
    'These columns are not used: {columns}. To use a column, name it such as Question, Option 1, Correct answer or Feedback.',
  'table.extraCells':
    'This row has {cells} cells, but the table has {columns} columns. Put quotes around any text that holds the separator.',
  'table.header': 'This row was taken for the names of the columns.',
  'table.headerAgain': '{text} repeats the names of the columns, so it is not read as a question.',
  'table.aboveHeader':
    '{text} stands above the names of the columns, so it was not read. Move it below them, or delete it if it is a title.',
  'table.noQuestions': 'No column holds questions. Name one "Question" in the first row.',
  'table.strayText': '{text} is in a row with no question, so it is not shown.',
  'table.noKey': '{question} has no right answer. Fill in its key.',
  'table.notTruth': 'The key of {question} must be true or false, not {key}.',
  'table.badKey':
    'The key {key} names none of the options of {question}. Write it as in the other rows, and check that the option is filled in.',
  'table.noKeys':
    'Nothing says which answers are right. Add a column named "Correct answer", or choose that the first option is always right.',
  'table.keyBeside':
    'The right answers are not among the options, so each was added to them. If the options are the wrong answers, all is well.',
  'table.whichKey':
    'The key {key} could mean the option {mine} or {other}. It was read as {mine}. Choose how the keys are meant.',
  'key.position': "The key is the option's position, counted from 1",
  'key.zero-based': "The key is the option's position, counted from 0",
  'key.letter': "The key is the option's letter",
  'key.text': "The key is the answer's own text",
  'key.first': 'The first option is always the right one',
  damagedWorkbook: 'This workbook cannot be read. Open it and save it again, as .xlsx or CSV.',
  'table.sheetSkipped': 'This sheet has no Question column, unlike another, so it was not read.',
  'table.date':
    'A cell here holds a date or a time. If you typed something like 1/2, format the cell as text and type it again.',

  // Lists of terms
  'prompt.definition': 'Show the definition and ask for the term',
  'prompt.term': 'Show the term and ask for the definition',
  'answers.typed': 'Learners type the answer',
  'answers.choices': 'Learners choose among other cards',
  'terms.longAnswers':
    'Most answers are too long to type word for word. Let learners choose among the cards, or swap the two sides.',
  'terms.title': '{text} was taken for a title. If it is a card, add its other side.',
  'terms.oneSide':
    '{text} has only one side. Give it a term and a definition, separated like the others.',
};

export default english;

type NameIn<Key> = Key extends `encoding.${infer Name}` ? Name : never;
/** The code pages that have a name to be offered by. */
export type Encoding = NameIn<keyof typeof english>;
