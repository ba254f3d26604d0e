// What each column of a table holds, told from its name.
import type { Row } from './rows.ts';

const ANSWER =
  'answers?|ans|antwort(?:en)?|respuestas?|reponses?|respostas?|risposta|antwoord|odpowiedz|odpoved|ответы?|jawaban|cevap|答案';
const OPTION = `${ANSWER}|options?|opt|choices?|alternatives?|alternativa|opcion|opcao|opzione|choix|proposition|auswahl|antwortmoglichkeit|вариант(?: ответа)?|pilihan|variant|選項|选项`;
const RIGHT =
  'correct[aeo]?s?|right|true|richtige?|korrekte?|bonne|corret+a|juiste?|goede?|poprawna|spravna|правильныи|верныи|正確|正确';
const WRONG =
  'incorrect[aeo]?s?|wrong|false|falsche?|mauvaise|fausse|errada|foute?|неправильныи|неверныи';
const QUESTION =
  'questions?|ques|q|prompt|stem|fragen?|fragetext|preguntas?|enunciado|enonce|pergunta|questao|domanda|vraag|pytanie|otazka|вопрос|питання|soal|pertanyaan|soru|cau hoi|題目|题目|問題|问题';
const COUNT = '(?: ?(?:\\d{1,2}|[a-j]|one|two|three|four|five))';
const LANGUAGES =
  'english|spanish|french|german|italian|latin|japanese|chinese|russian|deutsch|englisch|franzosisch|spanisch|espanol|ingles|francais|anglais';

/** The first that fits decides. Names are in lower case and without accents. */
const NAMES = Object.entries({
  unused: `|#|no|nr|n|s ?no|sl no|number|num|id|(?:${QUESTION}) ?(?:#|no|nr|number|num|id)|time.*|.* time|timer|seconds|duration|zeit.*|tiempo.*|temps.*|points?|marks?|score|weight|punkte|puntos|notes?|source|author`,
  type: `(?:(?:${QUESTION}) ?)?(?:type|typ|tipo|тип)(?: de .*)?|fragetyp`,
  feedback: `(?:(?:${ANSWER}|general) )?(?:feedback|explanation|rationale)|erklarung|explicacion|explication|пояснение`,
  image: `(?:(?:${QUESTION}) )?(?:image|picture|img|bild|imagen)(?: (?:link|url))?`,
  category:
    'category|topic|subject|skill|unit|chapter|thema|kategorie|tema|categoria|categorie|тема',
  difficulty: 'difficulty(?: level)?|level|schwierigkeit|dificultad|difficulte|nivel|niveau',
  tags: 'tags?|keywords',
  instructions: 'instructions?|directions|passage|context',
  tolerance: 'tolerance|margin|toleranz',
  wrong: `(?:(?:${WRONG}) ?(?:${OPTION})?|(?:${OPTION}) (?:${WRONG})|distract[oe]rs?|distraktor|foil)${COUNT}?`,
  key: `(?:(?:${RIGHT}) ?(?:${OPTION})?|(?:${OPTION}) (?:${RIGHT}))(?: ?(?:\\d|s|number|no|letter|index|text|key|position))?|(?:(?:${ANSWER}) ?)?(?:key|index|letter|number)|${ANSWER}|solution|losung|solucion|gabarito|clave|ключ|kunci(?: jawaban)?|dap an`,
  option: `(?:${OPTION})(?: (?:${OPTION}))?${COUNT}(?: text)?|[a-h]|[ao]\\d|[абвг]`,
  optionList: `(?:answer |possible )?(?:${OPTION})`,
  prompt: `(?:the |quiz )?(?:${QUESTION})(?: ?(?:text|title|stem|prompt|content|body))?|(?:text|texto|texte|текст) .*(?:${QUESTION}).?|statement|problem|front|clue`,
  term: 'terms?|words?|vocab(?:ulary)?|concept|keyword|begriff|wort|vokabel|termino|palabra|terme|mot|термин|слово',
  definition:
    'definitions?|meaning|translation|description|bedeutung|ubersetzung|definicion|significado|traduccion|traduction|определение|перевод',
  language: LANGUAGES,
  back: 'back',
}).map(([role, names]) => [role, new RegExp(`^(?:${names})$`)] as [Role, RegExp]);

export type Role =
  | 'prompt'
  | 'option'
  | 'optionList'
  | 'key'
  | 'wrong'
  | 'type'
  | 'feedback'
  | 'image'
  | 'category'
  | 'difficulty'
  | 'tags'
  | 'instructions'
  | 'tolerance'
  | 'term'
  | 'definition'
  | 'language'
  | 'back'
  | 'unused';

export interface Header {
  /** The index of its row. */
  at: number;
  /** Undefined for a column whose name is not known. */
  roles: (Role | undefined)[];
  /** The option columns in the order in which keys count them: "Option 1" may stand after "Option 2". */
  order?: number[];
}

const MAX_TITLE_ROWS = 30;

/** Templates add notes to names: "Answer 1 - max 75 characters", "Answer 3 (Optional)". */
function bareName(cell: string): string {
  return cell
    .slice(0, 200)
    .replace(/(?<=\S)(?:\s[-–]\s|\s?[([]).*/s, '')
    .replace(/(?<=[a-z])(?=[A-Z][a-z]|[A-Z]$)/g, ' ')
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\d#]+/gu, ' ')
    .trim();
}

function rolesOf({ cells }: Row): Header['roles'] {
  const names = cells.map(bareName);
  const roles = names.map((name) => NAMES.find(([, pattern]) => pattern.test(name))?.[0]);
  const isRepeated = (at: number): boolean =>
    names.indexOf(names[at]!) !== names.lastIndexOf(names[at]!);
  // Several columns called "Option" or "Answer" are options, and so are "Answers" beside a key.
  return roles.map((role, at) => {
    if (role === 'back') return 'key';
    const isAnswer = role === 'key' && new RegExp(`^(?:${ANSWER})$`).test(names[at]!);
    if ((isAnswer || role === 'optionList') && isRepeated(at)) return 'option';
    const hasOtherKey = roles.some((other, index) => other === 'key' && index !== at);
    return isAnswer && hasOtherKey ? (roles.includes('option') ? 'unused' : 'optionList') : role;
  });
}

/** Such as "Spanish" and "English". A card may hold the same two words, so this fits only a first row. */
function namesTwoSides(roles: Header['roles'], { cells }: Row): boolean {
  const isSide = roles
    .filter((role, at) => cells[at] && role !== 'unused')
    .map((role) => role === 'language' || role === 'term' || role === 'definition');
  return isSide.lastIndexOf(true) === 1 && isSide[0]!;
}

function isHeader(roles: Header['roles'], { cells }: Row): boolean {
  const count = (...wanted: Role[]): number =>
    roles.filter((role) => role && wanted.includes(role)).length;
  if (count('term') > 0 && count('definition') > 0) return true;
  if (count('prompt') > 0 && count('key', 'wrong', 'option', 'optionList') > 0) return true;
  // A question's options may be A, B and C as well, but then its key is one of them.
  const named = cells.filter((cell, at) => roles[at] === 'option' && cell.length > 2).length;
  const keyNames = cells.filter(
    (cell, at) => roles[at] === 'key' && !/^(?:true|right|correct)$/i.test(cell),
  ).length;
  return named > 1 || (keyNames > 0 && count('option', 'wrong') > 1);
}

function columnOrder({ cells }: Row, roles: Header['roles']): number[] | undefined {
  const options = roles.flatMap((role, column) => (role === 'option' ? column : []));
  const labels = options.map((column) =>
    /(\d+|\p{L})(?: text)?$/u.exec(bareName(cells[column]!))?.[1]?.padStart(2, '0'),
  );
  if (
    new Set(labels).size < labels.length ||
    cells.some((cell) => /\b(?:one|two)\b/i.test(cell.slice(0, 12)))
  )
    return undefined;
  return options.toSorted((a, b) =>
    labels[options.indexOf(a)]! < labels[options.indexOf(b)]! ? -1 : 1,
  );
}

/** Looks past title rows. */
export function findHeader(rows: readonly Row[]): Header | undefined {
  const first = rows.find(({ cells }) => cells.filter(Boolean).length > 1);
  for (const [at, row] of rows.slice(0, MAX_TITLE_ROWS).entries()) {
    const roles = row.cells.length > 1 ? rolesOf(row) : [];
    if (isHeader(roles, row) || (row === first && namesTwoSides(roles, row)))
      return { at, roles, order: columnOrder(row, roles) };
  }
  return undefined;
}
