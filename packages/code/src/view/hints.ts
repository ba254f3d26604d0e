import type { MessageKey } from '../messages/catalogue.ts';
import type { Recording } from '../sandbox/recording.ts';

/** Python's messages and the plain hint for each. The first match stands. */
const HINTS: [RegExp, MessageKey][] = [
  [/^SyntaxError: expected ':'/, 'hintColon'],
  [/^SyntaxError: unterminated/, 'hintQuote'],
  [/^SyntaxError: invalid (non-printable )?character/, 'hintCurly'],
  [/^SyntaxError: (.* never closed|unmatched|closing parenthesis)/, 'hintBracket'],
  [/^SyntaxError: .*Maybe you meant '=='/, 'hintEquals'],
  [/^SyntaxError: Missing parentheses in call to 'print'/, 'hintPrint'],
  [/^SyntaxError: '\w+' (outside|not properly in)/, 'hintOutside'],
  [/^SyntaxError/, 'hintSyntax'],
  [/^IndentationError: expected/, 'hintIndentMissing'],
  [/^(Indentation|Tab)Error/, 'hintIndent'],
  [/^NameError/, 'hintName'],
  [/^UnboundLocalError/, 'hintLocal'],
  [/^AttributeError/, 'hintAttribute'],
  [
    /^TypeError: .*(concatenate str|'str' and '(int|float)'|'(int|float)' and 'str'|'str' object cannot be interpreted)/,
    'hintMixed',
  ],
  [/^TypeError: .*(missing \d+ required|takes .* argument)/, 'hintArguments'],
  [/^TypeError/, 'hintType'],
  [/^ValueError: (invalid literal|could not convert)/, 'hintNumber'],
  [/^ValueError/, 'hintValue'],
  [/^ZeroDivisionError/, 'hintZero'],
  [/^IndexError/, 'hintIndex'],
  [/^KeyError/, 'hintKey'],
  [/^RecursionError/, 'hintRecursion'],
  [/^(ModuleNotFound|Import)Error/, 'hintModule'],
  [/^EOFError/, 'hintInput'],
];

/** Undefined for a run that ended well. */
export function hintFor({ end, error = '' }: Recording): MessageKey | undefined {
  if (end === 'finished' || end === 'halted' || end === 'input') return undefined;
  if (end !== 'syntax' && end !== 'error') return `limit_${end}`;
  return HINTS.find(([pattern]) => pattern.test(error))?.[1] ?? 'hintOther';
}

export function isMisspelt(recording: Recording): boolean {
  const hint = hintFor(recording);
  return hint === 'hintName' || hint === 'hintAttribute';
}
