// QTI 1.2, as Canvas and Common Cartridge write it.
import { ProblemError } from '@playleaf/core/problem';
import type { RichText } from '@playleaf/core/task';
import { say } from '../../problems/say.ts';
import type { Findings } from '../../reading/findings.ts';
import { Instructions } from '../instructions.ts';
import { readCategory } from '../labels.ts';
import { embedFiles, type FindFile } from '../xml/media.ts';
import { child, descendants, parseXml, textOf, type XmlElement } from '../xml/tree.ts';
import { metadata, readItem } from './item.ts';

export interface QtiFile {
  /** Its path in the archive. */
  path?: string;
  root: XmlElement;
  find: FindFile;
}

/** A quiz or a question bank. */
type Group = QtiFile & { element: XmlElement; items: XmlElement[] };

/**
 * A course export holds each quiz twice. The Common Cartridge copy leaves out the kinds of
 * question that the standard lacks, so Canvas's own copy is the one to take.
 */
function groupsIn(files: readonly QtiFile[]): Group[] {
  const groups = files.flatMap((file) => {
    const named = descendants(file.root, 'assessment', 'objectbank');
    return (named.length > 0 ? named : [file.root]).map((element) => ({
      ...file,
      element,
      items: descendants(element, 'item'),
    }));
  });
  const isOwn = ({ path }: Group): boolean => path?.includes('non_cc_assessments/') ?? false;
  const own = new Set(
    groups
      .filter(
        (group) =>
          isOwn(group) &&
          descendants(group.element, 'item', 'sourcebank_ref', 'bankentry_item').length > 0,
      )
      .map(({ element }) => element.attributes.ident),
  );
  return groups
    .filter((group) => isOwn(group) || !own.has(group.element.attributes.ident))
    .sort(
      (a, b) => Number(a.element.name === 'objectbank') - Number(b.element.name === 'objectbank'),
    );
}

/** Canvas also files each question of a quiz in a bank, and links the two. */
function sameness(item: XmlElement): string {
  const origin = metadata(item).get('assessment_question_identifierref') ?? item.attributes.ident;
  const texts = descendants(child(item, 'presentation'), 'mattext').map(({ text }) => text.trim());
  return [origin, ...texts].join('\n');
}

function reportMissingBanks(
  { element }: Group,
  banks: ReadonlySet<string | undefined>,
  findings: Findings,
): void {
  const references = descendants(element, 'sourcebank_ref', 'bankentry_item');
  const byBank = new Map(
    references.reverse().map((one) => [one.attributes.sourcebank_ref ?? textOf(one), one.line]),
  );
  for (const [bank, line] of byBank) {
    if (banks.has(bank)) continue;
    const message = say('qti.bankReference');
    findings.error('qti/bank-reference', message, line);
  }
}

function importGroup(
  { element, items, find }: Group,
  taken: ReadonlySet<string>,
  findings: Findings,
): void {
  const embed = (html: string): string => embedFiles(html, find, findings);
  const category = readCategory(
    (element.attributes.title ?? metadata(element).get('bank_title') ?? '').replaceAll('/', '//'),
  );
  const instructions = new Instructions(findings);
  // In New Quizzes, questions name the passage that they belong to.
  const parentOf = (item: XmlElement): string | undefined =>
    metadata(item).get('parent_stimulus_item_ident');
  const named = new Set(items.map(parentOf));
  const passages = new Map<string | undefined, RichText>();
  for (const item of items.filter(({ isCut }) => !isCut)) {
    findings.attempt(item.line, () => {
      if (taken.size > 0 && taken.has(sameness(item))) return;
      const read = readItem(item, embed);
      const { ident } = item.attributes;
      if ('type' in read) {
        findings.add(
          { ...read, instructions: passages.get(parentOf(item)) ?? instructions.take(), category },
          item.line,
        );
      } else if (ident && named.has(ident)) passages.set(ident, read);
      else if (read.text !== '') instructions.add(read, item.line);
    });
  }
  instructions.end();
}

export function importQtiFiles(files: readonly QtiFile[], findings: Findings): void {
  const groups = groupsIn(files);
  const banks = new Set(groups.map(({ element }) => element.attributes.ident));
  const taken = new Set<string>();
  for (const group of groups) {
    findings.place = group.path;
    reportMissingBanks(group, banks, findings);
    importGroup(group, taken, findings);
    if (groups.length > 1) for (const item of group.items) taken.add(sameness(item));
  }
  findings.place = undefined;
}

export function newerQti(): ProblemError {
  const message = say('qti.version');
  return new ProblemError('qti/version', message);
}

export function importQti(source: string, findings: Findings): void {
  const root = parseXml(source, findings);
  if (descendants(root, 'assessmentitem', 'qti-assessment-item').length > 0) throw newerQti();
  importQtiFiles([{ root, find: () => undefined }], findings);
}
