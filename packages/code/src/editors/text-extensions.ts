import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  completionStatus,
  moveCompletionSelection,
  selectedCompletion,
  type Completion,
  type CompletionSource,
} from '@codemirror/autocomplete';
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentLess,
  indentMore,
} from '@codemirror/commands';
import { python, pythonLanguage } from '@codemirror/lang-python';
import {
  bracketMatching,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from '@codemirror/language';
import { EditorState, StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { CodeObject } from '../modes/mode-view.ts';
import type { EditorSetup } from './editor.ts';

export const markLines = StateEffect.define<{ current?: number; error?: number }>();

const markedLines = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const lines = effects.find((effect) => effect.is(markLines))?.value;
    if (!lines) return marks.map(changes);
    const ranges = Object.entries<number | undefined>(lines).flatMap(([kind, line]) =>
      line
        ? Decoration.line({ class: kind }).range(newDoc.line(Math.min(line, newDoc.lines)).from)
        : [],
    );
    return Decoration.set(ranges, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

function levelCompletions(objects: readonly CodeObject[]): CompletionSource {
  return (context) => {
    const typed = context.matchBefore(/\w+\.\w*|\w+/);
    if (!typed) return null;
    const [name, member] = typed.text.split('.');
    if (member === undefined) {
      const options = objects.map(({ name }) => ({ label: name, type: 'variable', boost: 50 }));
      return { from: typed.from, options };
    }
    const members = objects.find((object) => object.name === name)?.members ?? [];
    const options = members.flatMap(({ name, kind, choices, help }): Completion[] =>
      kind === 'attribute'
        ? [{ label: name, type: 'property', info: help }]
        : (choices?.map((choice) => JSON.stringify(choice)) ?? ['']).map((argument) => ({
            label: `${name}(${argument})`,
            type: 'method',
            boost: kind === 'command' ? 1 : 0,
            info: help,
          })),
    );
    return { from: context.pos - member.length, options, validFor: /^\w*$/ };
  };
}

/** Something to type, for a learner who has not seen the level's blocks. */
function firstCommand(objects: readonly CodeObject[]): string | undefined {
  for (const { name, members } of objects) {
    const command = members.find(({ kind }) => kind === 'command');
    if (command) return `${name}.${command.name}(${JSON.stringify(command.choices?.[0]) ?? ''})`;
  }
  return undefined;
}

/** Tab indents only once the learner is at work in the text, so tabbing through a page never sticks. */
function politeTab(): Extension {
  let working = false;
  const complete = (view: EditorView): boolean => {
    if (completionStatus(view.state) !== 'active') return false;
    if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
    return acceptCompletion(view);
  };
  return [
    EditorView.domEventObservers({
      keydown: ({ key }, view) => {
        if (key !== 'Tab' && key !== 'Shift') working = key !== 'Escape' && !view.state.readOnly;
      },
      mousedown: (_, view) => void (working = !view.state.readOnly),
      blur: () => void (working = false),
    }),
    keymap.of([
      {
        key: 'Tab',
        run: (view) => working && (complete(view) || indentMore(view)),
        shift: (view) => working && indentLess(view),
      },
    ]),
  ];
}

export function textExtensions({ t, objects, locked }: EditorSetup, run: () => void): Extension {
  const example = firstCommand(objects);
  return [
    keymap.of([{ key: 'Mod-Enter', run: () => (run(), true) }]),
    politeTab(),
    keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
    lineNumbers(),
    history(),
    python(),
    pythonLanguage.data.of({ autocomplete: levelCompletions(objects) }),
    // With nothing selected at first, Enter after a whole word starts a new line.
    autocompletion({ selectOnOpen: false, icons: false, interactionDelay: 0 }),
    closeBrackets(),
    bracketMatching(),
    indentOnInput(),
    indentUnit.of('    '),
    syntaxHighlighting(classHighlighter),
    markedLines,
    placeholder(example ? t('textExample', { example }) : t('textEmpty')),
    EditorState.readOnly.of(locked),
    EditorView.contentAttributes.of({
      'aria-label': t('textLabel'),
      'aria-describedby': 'help',
      tabindex: '0',
    }),
  ];
}
