// What each column of a table holds, told from its name.
import type { Row } from './rows.ts';

const ANSWER =
  'answers?|ans|antwort(?:en)?|respuestas?|reponses?|respostas?|risposta|antwoord|odpowiedz|odpoved|ответы?|jawaban|cevap|答案|答え|정답';
const ANSWER_NAME = new RegExp(`^(?:${ANSWER})$`);
const OPTION = `${ANSWER}|options?|opt|choices?|alternatives?|alternativa|opcion|opcao|opzione|choix|proposition|auswahl|antwortmoglichkeit|вариант(?: ответа)?|pilihan|variant|選項|选项`;
const RIGHT =
  'correct[aeo]?s?|right|true|richtige?|korrekte?|bonne|corret+a|juiste?|goede?|poprawna|spravna|правильныи|верныи|正確|正确|正解';
const WRONG =
  'incorrect[aeo]?s?|wrong|false|falsche?|mauvaise|fausse|errada|foute?|неправильныи|неверныи';
const QUESTION =
  'questions?|ques|q|prompt|stem|fragen?|fragetext|preguntas?|enunciado|enonce|pergunta|questao|domanda|vraag|pytanie|otazka|вопрос|питання|soal|pertanyaan|soru|cau hoi|題目|题目|問題|问题|문제|mcq';
const COUNT = '(?: ?(?:\\d{1,2}|[a-j]|one|two|three|four|five))';
const LANGUAGES =
  'english|spanish|french|german|italian|latin|japanese|chinese|russian|deutsch|englisch|franzosisch|spanisch|espanol|ingles|francais|anglais';

/** The first that fits decides. Names are in lower case and without accents. */
const NAMES = Object.entries({
  unused: `|#|no|nr|n|s ?no|sl no|number|num|id|(?:${QUESTION}) ?(?:#|no|nr|number|num|id)|time.*|.* time|timer|seconds|duration|zeit.*|tiempo.*|temps.*|points?|marks?|score|weight|punkte|puntos|notes?|source|author`,
  type: `(?:(?:${QUESTION}) ?)?(?:type|typ|tipo|тип)(?: de .*)?|fragetyp`,
  feedback: `(?:(?:${ANSWER}|general) )?(?:feedback|explanation|rationale)|erklae?rung|begrue?ndung|explicacion|explication|пояснение`,
  image: `(?:(?:${QUESTION}) )?(?:image|picture|img|bild|imagen)(?: (?:link|url))?`,
  category:
    'category|topic|subject|skill|unit|chapter|thema|kategorie|tema|categoria|categorie|тема',
  difficulty: 'difficulty(?: level)?|level|schwierigkeit|dificultad|difficulte|nivel|niveau',
  tags: 'tags?|keywords',
  instructions: 'instructions?|directions|passage|context',
  tolerance: 'tolerance|margin|toleranz',
  wrong: `(?:(?:${WRONG}) ?(?:${OPTION})?|(?:${OPTION}) (?:${WRONG})|distract[oe]rs?|distraktor|foil)${COUNT}?`,
  key: `(?:(?:${RIGHT}) ?(?:${OPTION})?|(?:${OPTION}) (?:${RIGHT}))(?: ?(?:\\d|s|ids?|number|no|letter|index|text|key|position))?|(?:(?:${ANSWER}) ?)?(?:key|index|letter|number)|${ANSWER}|solution|loe?sung|solucion|gabarito|clave|ключ|kunci(?: jawaban)?|dap an`,
  option: `(?:${OPTION})(?: (?:${OPTION}))?${COUNT}(?: text)?|[a-h]|[ao]\\d|[абвг]`,
  optionList: `(?:answer |possible |question )?(?:${OPTION})|optionen|antwortmoglichkeiten|opciones|alternativas|opcoes|opzioni|варианты(?: ответов| ответа)?`,
  prompt: `(?:the |quiz )?(?:${QUESTION})(?: ?(?:text|title|stem|prompt|content|body))?|(?:text|texto|texte|текст) .*(?:${QUESTION}).?|statement|problem|front|clue`,
  term: 'terms?|words?|vocab(?:ulary)?|expression|concept|keyword|begriff|wort|vokabel|termino|palabra|terme|mot|термин|слово',
  definition:
    'definitions?|meaning|translation|description|bedeutung|ue?bersetzung|definicion|significado|traduccion|traduction|определение|перевод',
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

/** Undefined for a column whose name is not known. */
export type Roles = (Role | undefined)[];

/** Templates add notes to names: "Answer 1 - max 75 characters", "Answer 3 (Optional)". */
export function bareName(cell: string): string {
  return cell
    .slice(0, 200)
    .replace(/(?<=\S)(?:\s[-–]\s|\s?[([]).*/s, '')
    .replace(/(?<=[a-z])(?=[A-Z][a-z]|[A-Z]$)/g, ' ')
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .normalize('NFC')
    .replace(/[^\p{L}\d#]+/gu, ' ')
    .trim();
}

export function roleOf(cell: string): Role | undefined {
  const name = bareName(cell);
  return NAMES.find(([, pattern]) => pattern.test(name))?.[0];
}

/** One column of each of these is read. A second is left unknown, so that it is reported. */
const SINGLE = new Set<Role | undefined>([
  'prompt',
  'optionList',
  'feedback',
  'instructions',
  'image',
]);

/** Beside another key, an "Index" before the question numbers the rows, and a "Solution" explains. */
function withOneKey(roles: Roles, names: readonly string[]): Roles {
  if (roles.filter((role) => role === 'key').length < 2) return roles;
  const prompt = roles.indexOf('prompt');
  return roles.map((role, at) => {
    if (at < prompt && /^(?:index|key|letter)$/.test(names[at]!)) return 'unused';
    return names[at] === 'solution' && names.includes('answer') ? 'feedback' : role;
  });
}

export function rolesOf({ cells }: Row): Roles {
  const names = cells.map(bareName);
  const given = withOneKey(cells.map(roleOf), names);
  const isRepeated = (at: number): boolean =>
    names.indexOf(names[at]!) !== names.lastIndexOf(names[at]!);
  const keys = given.filter((role) => role === 'key').length;
  const offersTruths = keys > 1 && names.includes('true') && names.includes('false');
  // Several columns called "Option" or "Answer" are options, and so are "Answers" beside a key.
  const roles = given.map((role, at) => {
    const name = names[at]!;
    if (role === 'back') return 'key';
    if (offersTruths && /^(?:true|false)$/.test(name)) return 'option';
    if (/^[ij]$/.test(name) && names.includes('h')) return 'option';
    const isAnswer = role === 'key' && ANSWER_NAME.test(name);
    if ((isAnswer || role === 'optionList') && isRepeated(at)) return 'option';
    const hasOtherKey = keys > (offersTruths ? 2 : 1);
    return isAnswer && hasOtherKey ? (given.includes('option') ? 'unused' : 'optionList') : role;
  });
  // "Question title" and "Problem" give way to "Question text".
  const text = roles.findIndex(
    (role, at) => role === 'prompt' && !/title|problem|clue|front/.test(names[at]!),
  );
  const used = (role?: Role): number =>
    role === 'prompt' && text >= 0 ? text : roles.findIndex((other) => other === role);
  return roles.map((role, at) => (SINGLE.has(role) && at !== used(role) ? undefined : role));
}
