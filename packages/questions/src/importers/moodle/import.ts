import type { RichText } from '@playleaf/core/task';
import type { About } from '../../model.ts';
import type { Findings } from '../../reading/findings.ts';
import { Instructions } from '../instructions.ts';
import { readCategory, readTags } from '../labels.ts';
import { child, descendants, parseXml, textOf } from '../xml/tree.ts';
import { readKey } from './keys.ts';
import { Texts } from './texts.ts';

/** Moodle fills these in by itself, and the game says as much already. */
const STOCK_FEEDBACK =
  /^(?:<p>)?Your answer is (?:correct|partially correct|incorrect)\.(?:<\/p>)?$/;

/** Comments are taken out of what learners get, but an author's notice must travel with exports. */
function noticeIn(source: string): string | undefined {
  const notices = source
    .split('<!--')
    .slice(1)
    .map((rest) => rest.split('-->')[0]!.replace(/\s+/g, ' ').trim())
    .filter((comment) => comment.length < 500 && /copyright|©|licen[cs]|lizenz/i.test(comment));
  return notices.join(' ') || undefined;
}

function readAbout(texts: Texts): Omit<About, 'prompt'> {
  const { question } = texts;
  const feedback = (name: string): RichText | undefined => {
    const element = child(question, name);
    return STOCK_FEEDBACK.test(texts.source(element)) ? undefined : texts.optional(element);
  };
  return {
    feedback: feedback('generalfeedback'),
    feedbackIfRight: feedback('correctfeedback'),
    feedbackIfPartly: feedback('partiallycorrectfeedback'),
    feedbackIfWrong: feedback('incorrectfeedback'),
    name: textOf(child(question, 'name')) || undefined,
    id: textOf(child(question, 'idnumber')) || undefined,
    notice: noticeIn(texts.source(texts.promptElement)),
    ...readTags(descendants(child(question, 'tags'), 'tag').map(textOf)),
  };
}

export async function importMoodleXml(source: string, findings: Findings): Promise<void> {
  const markdown = /format=.markdown/.test(source)
    ? (await import('../../rich/markdown.ts')).fromMarkdown
    : undefined;
  const instructions = new Instructions(findings);
  let category: string | undefined;
  for (const question of descendants(parseXml(source, findings), 'question')) {
    // The parser has reported it, and half of its options may be missing.
    if (question.isCut) continue;
    const type = (question.attributes.type ?? '').trim().toLowerCase();
    const texts = new Texts(question, findings, markdown);
    if (type === 'category') {
      instructions.end();
      category = readCategory(textOf(child(question, 'category')));
    } else if (type === 'description') {
      instructions.add(texts.prompt(), question.line);
    } else {
      findings.attempt(question.line, () => {
        const about = { ...readAbout(texts), instructions: instructions.take(), category };
        const key = readKey(type, texts);
        findings.add({ ...about, ...key, prompt: key.prompt ?? texts.prompt() }, question.line);
      });
    }
  }
  instructions.end();
}
