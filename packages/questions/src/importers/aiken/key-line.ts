const KEY_WORDS =
  '(?:the )?(?:(?:correct |right )?(?:answers?|ans)|(?:correct|right) options?)(?: key)?(?: is)?|correct|key|solution|(?:richtige )?antwort|lösung|respuestas?(?: correctas?)?|(?:bonne )?réponse|resposta|gabarito|risposta|antwoord|odpowiedź|odpověď|jawaban|kunci(?: jawaban)?|cevap|đáp án|(?:правильный )?ответ|відповідь|(?:正确|正確|参考)?答案|正解|答え|정답';

/** `ANSWER: B` as people type it. The key is the first or the second group. */
export const KEY_LINE = new RegExp(
  `^[*_]{0,2}(?:${KEY_WORDS})[*_]{0,2}(?:\\.? {0,9}[:：=–-][*_]{0,2}(.*)|\\.?[ \\t]{1,9}(\\(?[a-z]\\)?\\.?))$`,
  'i',
);
