// Runs the part of Python that a solution may use, so that the generator and the server need no Pyodide.
import { ProblemError } from '@playleaf/core/problem';
import { say } from '../../../problems/say.ts';
import type {
  Expression,
  ExpressionOf,
  Place,
  Statement,
  StatementOf,
} from '../../../python-syntax/tree.ts';
import { refusal } from './refusal.ts';
import type { Stage } from './stage.ts';
import { endless, Timeline, type Step } from './timeline.ts';
import {
  BUILT_INS,
  calculate,
  compare,
  isTruthy,
  itemsOf,
  wholeNumber,
  type Value,
} from './values.ts';

const MAX_STATEMENTS = 5000;
const MAX_DEPTH = 40;

type Scope = Map<string, Value>;
type Jump = { kind: 'break' | 'continue' | 'return'; value: Value; line: number };

export interface Run {
  steps: Step[];
  /** What ended the run early. */
  problem?: ProblemError;
}

export function unsupported({ line }: Place): ProblemError {
  return refusal('unsupported', line, say('unsupported'));
}

class Interpreter {
  readonly timeline: Timeline;
  readonly globals: Scope = new Map();
  readonly #stage: Stage;
  readonly #leftOut?: Place;
  readonly #functions = new Map<string, StatementOf<'def'>>();
  #statements = 0;
  #depth = 0;
  #loopLine?: number;

  constructor(stage: Stage, leftOut?: Place) {
    this.#stage = stage;
    this.#leftOut = leftOut;
    this.timeline = new Timeline(stage);
  }

  runBody(body: readonly Statement[], scope: Scope): Jump | undefined {
    for (const statement of body) {
      if (++this.#statements > MAX_STATEMENTS) throw endless(this.#loopLine ?? statement.line);
      const jump = this.#run(statement, scope);
      if (jump) return jump;
    }
    return undefined;
  }

  #run(statement: Statement, scope: Scope): Jump | undefined {
    const { line } = statement;
    switch (statement.kind) {
      case 'expression':
        if (statement.value !== this.#leftOut) this.#evaluate(statement.value, scope);
        return undefined;
      case 'assign':
        this.#assign(statement, scope);
        return undefined;
      case 'if': {
        const taken = statement.branches.find(({ test }) => isTruthy(this.#evaluate(test, scope)));
        return this.runBody(taken?.body ?? statement.otherwise ?? [], scope);
      }
      case 'for': {
        const items = itemsOf(this.#evaluate(statement.iterable, scope), line);
        return this.#loop(statement, scope, (round) => {
          if (round < items.length) scope.set(statement.variable, items[round]!);
          return round < items.length;
        });
      }
      case 'while':
        return this.#loop(statement, scope, () => isTruthy(this.#evaluate(statement.test, scope)));
      case 'def':
        if (scope !== this.globals) throw unsupported(statement);
        this.#functions.set(statement.name, statement);
        return undefined;
      case 'return': {
        const value = statement.value ? this.#evaluate(statement.value, scope) : null;
        return { kind: 'return', value, line };
      }
      case 'break':
      case 'continue':
        return { kind: statement.kind, value: null, line };
      case 'opaque':
        throw unsupported(statement);
      default:
        return undefined;
    }
  }

  #loop(
    loop: StatementOf<'for' | 'while'>,
    scope: Scope,
    goesOn: (round: number) => boolean,
  ): Jump | undefined {
    const outer = this.#loopLine;
    this.#loopLine = loop.line;
    let jump: Jump | undefined;
    for (let round = 0; (!jump || jump.kind === 'continue') && goesOn(round); round++) {
      jump = this.runBody(loop.body, scope);
    }
    this.#loopLine = outer;
    return jump?.kind === 'return' ? jump : undefined;
  }

  #assign({ target, operator, value, line }: StatementOf<'assign'>, scope: Scope): void {
    if (target.kind !== 'name') {
      throw refusal('unsupported', line, say('onlyVariables'));
    }
    const old = scope.get(target.name);
    if (operator && old === undefined)
      throw refusal('error', line, say('noValue', { name: target.name }));
    const given = this.#evaluate(value, scope);
    scope.set(target.name, operator ? calculate(operator, old!, given, line) : given);
  }

  #evaluate(node: Expression, scope: Scope): Value {
    switch (node.kind) {
      case 'number':
        if (!/^[\d_]+$/.test(node.text)) throw unsupported(node);
        return node.value;
      case 'string':
      case 'boolean':
        return node.value;
      case 'none':
        return null;
      case 'name':
        return this.#lookUp(node, scope);
      case 'list':
      case 'tuple':
        return node.items.map((item) => this.#evaluate(item, scope));
      case 'index': {
        const item = itemsOf(this.#evaluate(node.object, scope), node.line).at(
          wholeNumber(this.#evaluate(node.index, scope), node.line),
        );
        if (item === undefined) throw refusal('error', node.line, say('noItem'));
        return item;
      }
      case 'attribute':
        return this.timeline.read(this.#objectOf(node, scope), node.name, node);
      case 'call':
        return this.#call(node, scope);
      case 'unary':
        if (node.operator === 'not') return !isTruthy(this.#evaluate(node.operand, scope));
        return calculate(node.operator, 0, this.#evaluate(node.operand, scope), node.line);
      case 'arithmetic':
        return calculate(
          node.operator,
          this.#evaluate(node.left, scope),
          this.#evaluate(node.right, scope),
          node.line,
        );
      case 'comparison':
        return compare(
          node.operator,
          this.#evaluate(node.left, scope),
          this.#evaluate(node.right, scope),
          node.line,
        );
      case 'logic': {
        const left = this.#evaluate(node.left, scope);
        return isTruthy(left) === (node.operator === 'or')
          ? left
          : this.#evaluate(node.right, scope);
      }
      case 'opaque':
        throw unsupported(node);
    }
  }

  #lookUp({ name, line }: ExpressionOf<'name'>, scope: Scope): Value {
    const value = (scope.has(name) ? scope : this.globals).get(name);
    if (value !== undefined) return value;
    if (this.#stage.has(name)) return { object: name };
    throw refusal('unsupported', line, say('unknownName', { name }));
  }

  #objectOf({ object, name, line }: ExpressionOf<'attribute'>, scope: Scope): string {
    const value = this.#evaluate(object, scope);
    if (value && typeof value === 'object' && 'object' in value) return value.object;
    throw refusal('unsupported', line, say('notObject', { name }));
  }

  #call(call: ExpressionOf<'call'>, scope: Scope): Value {
    const { callee, line } = call;
    const readArguments = (): Value[] => call.args.map((arg) => this.#evaluate(arg, scope));
    if (callee.kind === 'attribute') {
      this.timeline.give(this.#objectOf(callee, scope), callee.name, readArguments(), call);
      return null;
    }
    if (callee.kind !== 'name') throw unsupported(call);
    const args = readArguments();
    const defined = this.#functions.get(callee.name);
    if (!defined) {
      const builtIn = BUILT_INS.get(callee.name);
      if (builtIn) return builtIn(args, line);
      throw refusal('unsupported', line, say('cannotCall', { name: callee.name }));
    }
    if (args.length !== defined.parameters.length) {
      throw refusal(
        'error',
        line,
        say('arguments', { name: callee.name, count: defined.parameters.length }),
      );
    }
    if (++this.#depth > MAX_DEPTH) throw endless(line);
    const locals = new Map(defined.parameters.map((name, index) => [name, args[index]!]));
    const jump = this.runBody(defined.body, locals);
    this.#depth--;
    if (jump && jump.kind !== 'return') throw misplaced(jump);
    return jump?.value ?? null;
  }
}

function misplaced({ kind, line }: Jump): ProblemError {
  return refusal(
    'syntax',
    line,
    kind === 'return' ? say('outsideFunction') : say('outsideLoop', { kind }),
  );
}

/** Runs a program, without the command `leftOut` if that is given. */
export function runScript(body: readonly Statement[], stage: Stage, leftOut?: Place): Run {
  const interpreter = new Interpreter(stage, leftOut);
  const { steps } = interpreter.timeline;
  try {
    const jump = interpreter.runBody(body, interpreter.globals);
    return { steps, problem: jump && misplaced(jump) };
  } catch (error) {
    if (error instanceof ProblemError) return { steps, problem: error };
    throw error;
  }
}
