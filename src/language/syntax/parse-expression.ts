import type { Cursor } from './cursor';
import { verbatimText } from './literals';
import { ParseError } from './span';
import type { BinaryOperator, Expression, MatrixLiteral, Name, Step, Target, UnaryOperator } from './tree';

/** Each binary operator's precedence and function. Powers bind tighter than all of these, and than signs. */
export const BINARY_OPERATORS: ReadonlyMap<string, readonly [number, BinaryOperator | '&&' | '||' | ':']> = new Map([
  ['||', [1, '||']],
  ['&&', [2, '&&']],
  ['|', [3, 'or']],
  ['&', [4, 'and']],
  ['==', [5, 'eq']],
  ['~=', [5, 'ne']],
  ['<', [5, 'lt']],
  ['<=', [5, 'le']],
  ['>', [5, 'gt']],
  ['>=', [5, 'ge']],
  [':', [6, ':']],
  ['+', [7, 'plus']],
  ['-', [7, 'minus']],
  ['*', [8, 'mtimes']],
  ['/', [8, 'mrdivide']],
  ['\\', [8, 'mldivide']],
  ['.*', [8, 'times']],
  ['./', [8, 'rdivide']],
  ['.\\', [8, 'ldivide']],
  ['^', [9, 'mpower']],
  ['.^', [9, 'power']],
]);

const PREFIX: ReadonlyMap<string, UnaryOperator> = new Map([
  ['-', 'uminus'],
  ['+', 'uplus'],
  ['~', 'not'],
]);

/** A chain of operators makes a tree as deep as it is long, and running it needs that much stack. */
const MAX_CHAIN = 1000;

/** In `ischar(line = fgetl(f))`, the argument is an assignment and not an option's name and value. */
const TESTS_OF_A_VALUE = /^(ischar|isempty|isnumeric|numel|length|abs|norm)$/;

export function targetOf(left: Expression): Target {
  const [base, steps] = left.type === 'access' ? [left.base, left.steps] : [left, []];
  if (base.type === 'name') return { type: 'target', name: base.name, steps, start: left.start, end: left.end };
  const hint =
    left.type === 'binary' && left.operator === 'mtimes'
      ? 'To solve A*x = b, write x = A \\ b.'
      : 'To compare, write ==.';
  throw new ParseError(left, 'Only a variable, or a part of one, can stand on the left of =.', hint);
}

export class ExpressionParser {
  /** Directly inside `[…]` or `{…}`, where a space can separate entries. */
  private inList = false;
  private inIndex = false;
  private chain = 0;

  constructor(private readonly cursor: Cursor) {}

  expression(): Expression {
    const outer = this.chain;
    const expression = this.binary(1);
    this.chain = outer;
    return expression;
  }

  /** An expression, or an assignment that serves as one: the right side of `a = b = 0`. */
  value(): Expression {
    const { cursor } = this;
    const left = this.expression();
    const { kind, text } = cursor.peek();
    if (kind !== 'operator' || !text.endsWith('=')) return left;
    const target = targetOf(left);
    const operator = BINARY_OPERATORS.get(cursor.next().text.slice(0, -1))?.[1] as BinaryOperator | undefined;
    const value = cursor.nested(() => this.value());
    const span = cursor.spanFrom(left);
    return {
      type: 'assignment',
      statement: { type: 'assign', target, operator, value, shows: false, ...span },
      ...span,
    };
  }

  name(expected: string): Name {
    const { text, start, end } = this.cursor.expectName(expected);
    return { type: 'name', name: text, start, end };
  }

  /** `(a, ~, b)`. With `onDefault`, a parameter may have a default value: `(a, b = 2)`. */
  parameters(onDefault?: (parameter: Name, value: Expression) => void): (string | null)[] {
    const { cursor } = this;
    const names: (string | null)[] = [];
    cursor.expect('(');
    while (!cursor.accept(')')) {
      if (names.length > 0) cursor.expect(',');
      const parameter = cursor.accept('~') ? undefined : this.name("a parameter's name");
      if (parameter && names.includes(parameter.name))
        throw new ParseError(parameter, `The parameter ${parameter.name} is named twice.`);
      if (parameter && onDefault && cursor.accept('=')) onDefault(parameter, this.expression());
      names.push(parameter?.name ?? null);
    }
    return names;
  }

  /** An entry of a bracketed list, such as one target of `[a b] = …`. */
  entry(): Expression {
    return this.within(true, this.inIndex, () => this.expression());
  }

  private within<T>(inList: boolean, inIndex: boolean, parse: () => T): T {
    const outer = [this.inList, this.inIndex];
    [this.inList, this.inIndex] = [inList, inIndex];
    const result = this.cursor.nested(parse);
    [this.inList, this.inIndex] = outer;
    return result;
  }

  private lengthen(): void {
    if (++this.chain <= MAX_CHAIN) return;
    throw new ParseError(
      this.cursor.peek(),
      `This expression is too long: the limit is ${MAX_CHAIN} operators in a row.`,
      'Split it into several statements.',
    );
  }

  private operatorAhead(): readonly [number, BinaryOperator | '&&' | '||' | ':'] | undefined {
    const { cursor } = this;
    const token = cursor.peek();
    if (token.kind !== 'operator') return undefined;
    if (token.text === '+' || token.text === '-') {
      const after = cursor.peek(1);
      if (this.inList && token.spaceBefore && !after.spaceBefore) return undefined;
      if (this.incrementAhead()) return undefined;
    }
    return BINARY_OPERATORS.get(token.text);
  }

  /** Whether `++` or `--` follows and ends the statement. */
  incrementAhead(): boolean {
    const { cursor } = this;
    const doubled = (cursor.is('+') && cursor.is('+', 1)) || (cursor.is('-') && cursor.is('-', 1));
    return doubled && (cursor.is(';', 2) || cursor.is(',', 2) || ['newline', 'eof'].includes(cursor.peek(2).kind));
  }

  private binary(least: number): Expression {
    const { cursor } = this;
    let left = this.prefixed(() => this.power());
    for (let ahead = this.operatorAhead(); ahead && ahead[0] >= least; ahead = this.operatorAhead()) {
      const [precedence, operator] = ahead;
      this.lengthen();
      cursor.next();
      const right = this.binary(precedence + 1);
      if (operator === ':') {
        const last = cursor.accept(':') ? this.binary(precedence + 1) : undefined;
        left = { type: 'range', from: left, step: last && right, to: last ?? right, ...cursor.spanFrom(left) };
      } else if (operator === '&&' || operator === '||') {
        left = { type: 'shortCircuit', operator, left, right, ...cursor.spanFrom(left) };
      } else left = { type: 'binary', operator, left, right, ...cursor.spanFrom(left) };
    }
    return left;
  }

  private prefixed(operand: () => Expression): Expression {
    const { cursor } = this;
    const token = cursor.peek();
    const operator = token.kind === 'operator' ? PREFIX.get(token.text) : undefined;
    if (!operator) return operand();
    cursor.next();
    return { type: 'unary', operator, operand: cursor.nested(() => this.prefixed(operand)), ...cursor.spanFrom(token) };
  }

  /** Powers and transposes share one level, left to right: `2^3^2` is 64, and `A^B'` is `(A^B)'`. */
  private power(): Expression {
    const { cursor } = this;
    let left = this.accessed(this.primary());
    for (;;) {
      const { kind, text } = cursor.peek();
      if (kind !== 'operator' || !["'", ".'", '^', '.^'].includes(text)) return left;
      this.lengthen();
      cursor.next();
      if (text.endsWith('^')) {
        const right = this.prefixed(() => this.accessed(this.primary()));
        left = { type: 'binary', operator: text === '^' ? 'mpower' : 'power', left, right, ...cursor.spanFrom(left) };
      } else {
        const operator = text === "'" ? 'ctranspose' : 'transpose';
        left = this.accessed({ type: 'unary', operator, operand: left, ...cursor.spanFrom(left) });
      }
    }
  }

  private accessed(base: Expression): Expression {
    const steps: Step[] = [];
    for (let step = this.step(base); step; step = this.step(base)) steps.push(step);
    return steps.length === 0 ? base : { type: 'access', base, steps, ...this.cursor.spanFrom(base) };
  }

  private step(base: Expression): Step | undefined {
    const { cursor } = this;
    const token = cursor.peek();
    if (token.kind !== 'operator' || (this.inList && token.spaceBefore)) return undefined;
    if (token.text === '[' && !token.spaceBefore && base.type === 'name') throw this.squareIndex(base);
    if (token.text === '(' && base.type === 'number') {
      throw new ParseError(
        token,
        'A number cannot be followed by a bracket.',
        `To multiply, write ${cursor.textOf(base)}*(…).`,
      ).fixedBy({
        start: base.start,
        was: cursor.textOf({ start: base.start, end: token.end }),
        code: `${cursor.textOf(base)}*(`,
      });
    }
    if (cursor.accept('(')) return { type: 'paren', args: this.args(')', base), ...cursor.spanFrom(token) };
    if (cursor.accept('{')) return { type: 'brace', args: this.args('}', base), ...cursor.spanFrom(token) };
    if (!cursor.accept('.')) return undefined;
    if (cursor.accept('(')) return { type: 'dynamic', name: this.bracketed(), ...cursor.spanFrom(token) };
    if (cursor.is('+') || cursor.is('-')) {
      const sign = cursor.peek().text;
      throw new ParseError(token, `There is no .${sign} operator.`, `Plain ${sign} already works entry by entry.`);
    }
    return { type: 'field', name: cursor.expectName("a field's name").text, ...cursor.spanFrom(token) };
  }

  private squareIndex(base: Expression): ParseError {
    const { cursor } = this;
    const name = cursor.textOf(base);
    const [written = '[', inside = '…'] = /^\[([^[\]\n]{1,30})\]/.exec(cursor.source.slice(cursor.peek().start)) ?? [];
    const fromZero = /^[\d\s,:]*$/.test(inside) && /(^|\D)0(\D|$)/.test(inside) && !/\d:|:\d/.test(inside);
    const example = fromZero ? inside.replace(/\d+/g, (digits) => String(Number(digits) + 1)) : inside;
    const span = { start: base.start, end: cursor.peek().start + written.length };
    return new ParseError(
      span,
      'Square brackets build a matrix; they do not index one.',
      `Write ${name}(${example}), with round brackets. Indices start at 1.`,
    ).fixedBy(
      written === '[' || cursor.source[span.end] === '['
        ? undefined
        : { was: name + written, code: `${name}(${example})` },
    );
  }

  private args(closer: string, base: Expression): Expression[] {
    const { cursor } = this;
    return this.within(false, true, () => {
      const args: Expression[] = [];
      while (!cursor.accept(closer)) {
        if (args.length > 0) cursor.expect(',', 'Separate arguments with commas, and put a matrix in square brackets.');
        const token = cursor.peek();
        if (cursor.is(':') && (cursor.is(',', 1) || cursor.is(closer, 1))) {
          args.push({ type: 'colon', ...cursor.spanFrom(cursor.next()) });
        } else if (args.length === 0 && base.type === 'name' && TESTS_OF_A_VALUE.test(base.name)) {
          args.push(this.value());
        } else if (token.kind === 'name' && cursor.is('=', 1)) {
          // `Name=value` is the pair 'Name', value.
          args.push({ type: 'string', value: token.text, ...cursor.spanFrom(cursor.next()) });
          cursor.next();
          args.push(this.expression());
        } else args.push(this.value());
      }
      return args;
    });
  }

  /** What follows an opening round bracket. */
  private bracketed(): Expression {
    const inner = this.within(false, this.inIndex, () => this.value());
    this.cursor.expect(')', 'A matrix goes in square brackets, as in [1 2; 3 4].');
    return inner;
  }

  private primary(): Expression {
    const { cursor } = this;
    const token = cursor.peek();
    const { kind, text, start, end } = token;
    if (kind === 'number' || kind === 'string' || kind === 'name') {
      cursor.next();
      if (kind === 'string')
        return { type: 'string', value: text, verbatim: verbatimText(cursor.textOf(token)), start, end };
      if (kind === 'name') return { type: 'name', name: text, start, end };
      if (cursor.peek().kind === 'name' && !cursor.peek().spaceBefore) {
        const product = `${cursor.textOf(token)}*${cursor.next().text}`;
        throw new ParseError(
          cursor.spanFrom(token),
          'A name cannot follow a number directly.',
          `To multiply, write ${product}.`,
        ).fixedBy({ was: cursor.textOf(cursor.spanFrom(token)), code: product });
      }
      return { type: 'number', value: Number(text.replace(/i$/, '')), imaginary: text.endsWith('i'), start, end };
    }
    if (this.inIndex && cursor.accept('end')) return { type: 'end', start, end };
    if (cursor.accept('(')) return { type: 'group', inner: this.bracketed(), ...cursor.spanFrom(token) };
    if (cursor.is('[') || cursor.is('{')) return this.matrix();
    if (cursor.accept('@')) {
      if (!cursor.is('('))
        return { type: 'handle', name: cursor.expectName("a function's name").text, ...cursor.spanFrom(token) };
      const parameters = this.parameters();
      const body = this.within(this.inList, false, () => this.expression());
      return { type: 'lambda', parameters, body, ...cursor.spanFrom(token) };
    }
    const openRange = this.inIndex && (cursor.is(':') || cursor.previous.text === ':');
    throw cursor.unexpected('a value', openRange ? 'A range needs both ends, as in 1:3 or 2:end.' : undefined);
  }

  private matrix(): MatrixLiteral {
    const { cursor } = this;
    const opener = cursor.next();
    const closer = opener.text === '[' ? ']' : '}';
    const rows: Expression[][] = [[]];
    let separated = true;
    while (!cursor.accept(closer)) {
      if (cursor.is(';') || cursor.peek().kind === 'newline') {
        cursor.next();
        rows.push([]);
        separated = true;
      } else if ((!separated || cursor.previous === opener || cursor.previous.text === ';') && cursor.accept(','))
        separated = true;
      else {
        if (!separated && !cursor.peek().spaceBefore) throw cursor.unexpected('a comma, a space or an operator');
        rows[rows.length - 1].push(this.entry());
        separated = false;
      }
    }
    return {
      type: 'matrix',
      cell: closer === '}',
      rows: rows.filter((row) => row.length > 0),
      ...cursor.spanFrom(opener),
    };
  }
}
