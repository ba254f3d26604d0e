/** Where a node is. `from` and `to` are offsets into the source; lines count from 1. */
export interface Place {
  from: number;
  to: number;
  line: number;
  endLine: number;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '//' | '%' | '**';
export type ComparisonOperator =
  '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'not in' | 'is' | 'is not';

/** Brackets leave no node: the tree's shape holds the grouping. */
export type Expression = Place &
  (
    | { kind: 'number'; value: number; text: string }
    | { kind: 'string'; value: string; text: string }
    | { kind: 'boolean'; value: boolean }
    | { kind: 'none' }
    | { kind: 'name'; name: string }
    | { kind: 'attribute'; object: Expression; name: string }
    | { kind: 'index'; object: Expression; index: Expression }
    /** Positional arguments only. Any other call is opaque. */
    | { kind: 'call'; callee: Expression; args: Expression[] }
    | { kind: 'list' | 'tuple'; items: Expression[] }
    | { kind: 'unary'; operator: '-' | '+' | 'not'; operand: Expression }
    | { kind: 'arithmetic'; operator: ArithmeticOperator; left: Expression; right: Expression }
    | { kind: 'logic'; operator: 'and' | 'or'; left: Expression; right: Expression }
    /** Two operands. A chain such as `a < b < c` is opaque. */
    | { kind: 'comparison'; operator: ComparisonOperator; left: Expression; right: Expression }
    /** Its text is bracketed wherever the source's was, so it can stand where it stood. */
    | { kind: 'opaque'; text: string }
  );

/** The `if` or one `elif`. */
export type Branch = Place & { test: Expression; body: Statement[] };

export type Statement = Place &
  /** `operator` is set for `+=` and its kin. The target is a name, an attribute or an index. */
  (
    | { kind: 'assign'; target: Expression; operator?: ArithmeticOperator; value: Expression }
    | { kind: 'expression'; value: Expression }
    | { kind: 'if'; branches: Branch[]; otherwise?: Statement[] }
    | { kind: 'for'; variable: string; iterable: Expression; body: Statement[] }
    | { kind: 'while'; test: Expression; body: Statement[] }
    | { kind: 'def'; name: string; parameters: string[]; body: Statement[] }
    | { kind: 'return'; value?: Expression }
    | { kind: 'break' | 'continue' | 'pass' }
    /** `text` follows the `#`. A trailing comment shares its line with the code before it. */
    | { kind: 'comment'; text: string; trailing: boolean }
    /** `text` is without the statement's own indentation, except inside multi-line strings. */
    | { kind: 'opaque'; text: string }
  );

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { kind: Kind };
export type StatementOf<Kind extends Statement['kind']> = Statement & { kind: Kind };

export interface Program {
  /** With errors, one opaque statement that holds the whole source. */
  body: Statement[];
  /** Where the syntax is broken, in order. Python itself may object to more. */
  errors: Place[];
}

/** The lists of statements directly inside a statement, in order. */
export function bodiesOf(statement: Statement): Statement[][] {
  if (statement.kind !== 'if') return 'body' in statement ? [statement.body] : [];
  const bodies = statement.branches.map((branch) => branch.body);
  return statement.otherwise ? [...bodies, statement.otherwise] : bodies;
}

/** Every statement at any depth, in source order. */
export function allStatements(body: readonly Statement[]): Statement[] {
  return body.flatMap((statement) => [statement, ...bodiesOf(statement).flatMap(allStatements)]);
}
