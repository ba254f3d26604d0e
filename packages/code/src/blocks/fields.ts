import * as Blockly from 'blockly/core';

const NAME = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;
const KEYWORDS = new Set(
  `False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield`.split(
    /\s+/,
  ),
);
const NUMBER = /^-?((\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(e[-+]?\d+)?|0[xob][\da-f_]+)$/i;
const NAMING_BLOCKS = new Set(['py_assign', 'py_repeat', 'py_for', 'py_name']);

const isName = (text: string): boolean => NAME.test(text) && !KEYWORDS.has(text);
const split = (parameters: string): string[] => parameters.split(/[\s,]+/).filter(Boolean);

/** Checks what is typed, but never what came from the program's text, which must stay as it is. */
class CheckedField extends Blockly.FieldTextInput {
  override loadState(text: unknown): void {
    const validate = this.validator_;
    this.validator_ = null;
    super.loadState(text);
    this.validator_ = validate;
  }

  override saveState(): string | null {
    return this.getValue();
  }
}

/** A validator that returns null keeps the field's last good value. */
export function textField(text = '', validate?: (typed: string) => string | null): Blockly.Field {
  return new CheckedField(text, validate, { spellcheck: false }) as Blockly.Field;
}

export function nameField(name: string): Blockly.Field {
  return textField(name, (typed) => {
    const joined = typed.trim().replace(/\s+/g, '_');
    return isName(joined) ? joined : null;
  });
}

export function parametersField(): Blockly.Field {
  return textField('', (typed) => (split(typed).every(isName) ? split(typed).join(', ') : null));
}

/** Keeps the number as it is written, since `2.0` is not `2` in Python. */
export function numberField(): Blockly.Field {
  return textField('0', (typed) => {
    const number = typed
      .trim()
      .replace(',', '.')
      .replace(/^(-?)0+(?=\d)/, '$1');
    return NUMBER.test(number) ? number : null;
  });
}

export function menuField(words: readonly string[], show = (word: string) => word): Blockly.Field {
  return new Blockly.FieldDropdown(words.map((word) => [show(word), word])) as Blockly.Field;
}

export function parametersOf(block: Blockly.Block): string[] {
  return split(block.getFieldValue('PARAMETERS') ?? '');
}

export function variableNames(workspace: Blockly.Workspace): string[] {
  const names = workspace
    .getAllBlocks()
    .flatMap((block): string[] =>
      NAMING_BLOCKS.has(block.type) ? [block.getFieldValue('NAME')] : parametersOf(block),
    );
  return [...new Set(names)].sort();
}

/** Offers the program's names. Blockly's own variables ignore case, which Python's do not. */
export class VariableField extends Blockly.FieldDropdown {
  constructor() {
    super(function (this: Blockly.FieldDropdown) {
      const workspace = this.getSourceBlock()?.workspace;
      const names = new Set([
        ...(workspace ? variableNames(workspace) : []),
        this.getValue() ?? 'x',
      ]);
      return [...names].map((name) => [name, name]);
    });
  }

  protected override doClassValidation_(name?: string): string | null {
    return name ?? null;
  }

  protected override getText_(): string | null {
    return this.getValue();
  }

  override getAriaValue(): string {
    return this.getText();
  }
}

export function buttonField(sign: 'add' | 'remove', press: () => void): Blockly.Field {
  const path = sign === 'add' ? 'M6 12h12M12 6v12' : 'M6 12h12';
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><circle cx="12" cy="12" r="12" opacity=".25"/><path d="${path}" stroke="#fff" stroke-width="2.6" stroke-linecap="round"/></svg>`;
  const label = Blockly.Msg[sign === 'add' ? 'PY_ADD' : 'PY_REMOVE'];
  const address = `data:image/svg+xml,${encodeURIComponent(picture)}`;
  return new Blockly.FieldImage(address, 22, 22, label, press) as Blockly.Field;
}
