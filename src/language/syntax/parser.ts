import { Cursor } from './cursor';
import type { Token } from './lexer';
import { BINARY_OPERATORS, ExpressionParser, targetOf } from './parse-expression';
import { parseSignature } from './parse-signature';
import { ParseError } from './span';
import type { BinaryOperator, Block, Expression, FunctionDefinition, Name, Program, Statement, Target } from './tree';

const CLOSERS = new Set(
  `end endif endfor endparfor endwhile endswitch endfunction end_try_catch end_unwind_protect
  else elseif case otherwise catch unwind_protect_cleanup`.split(/\s+/),
);

/** Octave closes `if` with `endif`, and so on, apart from these. */
const ODD_CLOSERS: Readonly<Record<string, string>> = { try: 'end_try_catch', unwind_protect: 'end_unwind_protect' };

class Parser {
  private readonly expressions: ExpressionParser;
  private readonly functions: FunctionDefinition[] = [];
  private loops = 0;
  private doLoops = 0;

  /** Whether a function was closed by the start of the next, which may really be inside it. */
  mayNest = false;

  constructor(
    private readonly cursor: Cursor,
    private readonly nests: boolean,
  ) {
    this.expressions = new ExpressionParser(cursor);
  }

  program(): Program {
    const body: Statement[] = [];
    for (;;) {
      for (const statement of this.block()) body.push(statement);
      const token = this.cursor.peek();
      if (token.kind === 'eof') return { body, functions: this.functions };
      if (token.text !== 'function') throw this.stray(token);
      this.definition(this.functions);
    }
  }

  private stray(token: Token): ParseError {
    if (token.text === 'function')
      return new ParseError(
        token,
        'A function cannot be defined inside another block.',
        'Close the block above with end first.',
      );
    return new ParseError(token, `This ${token.text} belongs to no open block.`, 'Look for an end too many above it.');
  }

  private skipSeparators(): void {
    const { cursor } = this;
    while (cursor.is(';') || cursor.is(',') || cursor.peek().kind === 'newline') cursor.next();
  }

  private atBlockEnd(): boolean {
    const { kind, text } = this.cursor.peek();
    if (kind === 'keyword') return CLOSERS.has(text) || text === 'function';
    return kind === 'eof' || (this.doLoops > 0 && kind === 'name' && text === 'until');
  }

  private block(): Block {
    const body: Statement[] = [];
    for (this.skipSeparators(); !this.atBlockEnd(); this.skipSeparators()) body.push(this.statement());
    return body;
  }

  private innerBlock(): Block {
    return this.cursor.nested(() => this.block());
  }

  private loopBody(): Block {
    this.loops++;
    const body = this.innerBlock();
    this.loops--;
    return body;
  }

  private close(opener: Token): void {
    const { cursor } = this;
    if (cursor.accept('end') || cursor.accept(ODD_CLOSERS[opener.text] ?? `end${opener.text}`)) return;
    if (cursor.peek().kind !== 'eof')
      throw cursor.is('function') ? this.stray(cursor.peek()) : cursor.unexpected(`the end of ${opener.text}`);
    const hint =
      opener.text === 'if' && /\belse[ \t]+if\b/.test(cursor.source)
        ? 'Each `else if` needs an end of its own; elseif does not.'
        : 'Add end after its last line.';
    throw new ParseError(opener, `This ${opener.text} has no matching end.`, hint);
  }

  private definition(siblings: FunctionDefinition[]): void {
    const { cursor } = this;
    const opener = cursor.next();
    const { name, ...signature } = parseSignature(cursor, this.expressions);
    if (siblings.some((other) => other.name === name.name))
      throw new ParseError(name, `The function ${name.name} is defined twice in this cell.`);
    const nested: FunctionDefinition[] = [];
    let body = this.block();
    while (this.nests && cursor.is('function')) {
      cursor.nested(() => this.definition(nested));
      body = body.concat(this.block());
    }
    // As in a function file, the next definition or the end of the text also closes it.
    if (cursor.is('function')) this.mayNest = true;
    else if (this.nests || cursor.peek().kind !== 'eof') this.close(opener);
    siblings.push({ type: 'function', name: name.name, ...signature, body, nested, ...cursor.spanFrom(opener) });
  }

  private statement(): Statement {
    const { cursor } = this;
    const token = cursor.peek();
    if (token.kind === 'name' && token.text === 'do' && cursor.peek(1).kind !== 'operator') return this.doUntil();
    if (token.kind === 'name' && token.text === 'do' && cursor.is(',', 1)) return this.doUntil();
    if (token.kind !== 'keyword') return this.simple();
    cursor.next();
    switch (token.text) {
      case 'if':
        return this.conditional(token);
      case 'for':
      case 'parfor':
        return this.forLoop(token);
      case 'while': {
        const [condition, body] = [this.condition(), this.loopBody()];
        this.close(token);
        return { type: 'while', condition, body, until: false, ...cursor.spanFrom(token) };
      }
      case 'switch':
        return this.switchBlock(token);
      case 'try':
        return this.tryBlock(token);
      case 'unwind_protect': {
        const body = this.innerBlock();
        const handler = cursor.accept('unwind_protect_cleanup') ? this.innerBlock() : [];
        this.close(token);
        return { type: 'try', body, handler, cleansUp: true, ...cursor.spanFrom(token) };
      }
      case 'global':
      case 'persistent': {
        const [names, firstValues] = [[], []] as [Name[], (Expression | undefined)[]];
        do {
          names.push(this.expressions.name("a variable's name"));
          firstValues.push(cursor.accept('=') ? this.expressions.expression() : undefined);
        } while (cursor.peek().kind === 'name');
        return { type: token.text, names, firstValues, ...cursor.spanFrom(token) };
      }
      case 'break':
      case 'continue':
      case 'return':
        if (token.text !== 'return' && this.loops === 0)
          throw new ParseError(token, `${token.text} works only inside a for or while loop.`);
        if (!this.atStatementEnd())
          throw cursor.unexpected(
            'the end of the line',
            token.text === 'return' ? 'A function returns whatever its result variables hold.' : undefined,
          );
        return { type: token.text, ...cursor.spanFrom(token) };
      default:
        throw new ParseError(
          token,
          'Rowspace has no classes (classdef).',
          'Keep data in a struct and behaviour in functions.',
        );
    }
  }

  private condition(): Expression {
    const condition = this.expressions.expression();
    if (this.cursor.is('='))
      throw new ParseError(
        this.cursor.peek(),
        'A single = assigns, so it cannot be a condition.',
        'To compare, write ==.',
      );
    const inner = condition.type === 'group' && condition.inner;
    return inner && inner.type === 'assignment' && !inner.statement.operator
      ? { ...inner, isCondition: true }
      : condition;
  }

  private conditional(opener: Token): Statement {
    const branches = [];
    do branches.push({ condition: this.condition(), body: this.innerBlock() });
    while (this.cursor.accept('elseif'));
    const otherwise = this.cursor.accept('else') ? this.innerBlock() : [];
    this.close(opener);
    return { type: 'if', branches, otherwise, ...this.cursor.spanFrom(opener) };
  }

  private forLoop(opener: Token): Statement {
    const { cursor } = this;
    const bracketed = cursor.accept('(');
    const variable = this.expressions.name('the loop variable');
    cursor.expect('=', 'A loop starts like this: for k = 1:n');
    const values = this.expressions.expression();
    if (bracketed) cursor.expect(')');
    const body = this.loopBody();
    this.close(opener);
    return { type: 'for', variable, values, body, ...cursor.spanFrom(opener) };
  }

  private doUntil(): Statement {
    const opener = this.cursor.next();
    this.doLoops++;
    const body = this.loopBody();
    this.doLoops--;
    if (this.cursor.next().text !== 'until') throw new ParseError(opener, 'This do has no matching until.');
    return { type: 'while', condition: this.condition(), body, until: true, ...this.cursor.spanFrom(opener) };
  }

  private switchBlock(opener: Token): Statement {
    const { cursor } = this;
    const subject = this.expressions.expression();
    const cases = [];
    this.skipSeparators();
    while (cursor.accept('case')) cases.push({ match: this.expressions.expression(), body: this.innerBlock() });
    const otherwise = cursor.accept('otherwise') ? this.innerBlock() : [];
    this.close(opener);
    return { type: 'switch', subject, cases, otherwise, ...cursor.spanFrom(opener) };
  }

  private tryBlock(opener: Token): Statement {
    const { cursor } = this;
    const body = this.innerBlock();
    const caught = cursor.accept('catch');
    const named = caught && cursor.peek().kind === 'name' && this.atStatementEnd(1);
    const variable = named ? this.expressions.name('a name') : undefined;
    const handler = caught ? this.innerBlock() : [];
    this.close(opener);
    return { type: 'try', body, variable, handler, ...cursor.spanFrom(opener) };
  }

  private atStatementEnd(ahead = 0): boolean {
    const { cursor } = this;
    const { kind, text } = cursor.peek(ahead);
    return (
      cursor.is(';', ahead) ||
      cursor.is(',', ahead) ||
      kind === 'newline' ||
      kind === 'eof' ||
      (kind === 'keyword' && CLOSERS.has(text))
    );
  }

  /** Checks that the statement is over, and tells whether its value is to be shown. */
  private shows(): boolean {
    const { cursor } = this;
    if (this.atStatementEnd() || this.atBlockEnd()) return !cursor.is(';');
    const token = cursor.peek();
    const hint = cursor.is('=')
      ? 'To compare, write ==.'
      : cursor.is('@')
        ? 'The matrix product is written A * B.'
        : token.kind === 'operator' && token.text !== '['
          ? undefined
          : `To multiply, put * before ${cursor.textOf(token)}. A matrix goes in square brackets, as in [1 2 3].`;
    throw cursor.unexpected('an operator or the end of the line', hint);
  }

  private simple(): Statement {
    const { cursor, expressions } = this;
    const first = cursor.peek();
    if (cursor.peek(1).kind === 'word') return this.command();
    if (this.targetListAhead()) return this.assignMany();
    const left = expressions.expression();
    const { kind, text, start } = cursor.peek();
    const operator = BINARY_OPERATORS.get(text.length === 1 ? text : text.slice(0, -1))?.[1] as
      | BinaryOperator
      | undefined;
    if (expressions.incrementAhead()) {
      cursor.next();
      const value: Expression = { type: 'number', value: 1, imaginary: false, start, end: cursor.next().end };
      return {
        type: 'assign',
        target: targetOf(left),
        operator,
        value,
        ...cursor.spanFrom(first),
        shows: this.shows(),
      };
    }
    if (kind !== 'operator' || !text.endsWith('='))
      return { type: 'expression', value: left, ...cursor.spanFrom(first), shows: this.shows() };
    const target = targetOf(left);
    cursor.next();
    return {
      type: 'assign',
      target,
      operator,
      value: expressions.value(),
      ...cursor.spanFrom(first),
      shows: this.shows(),
    };
  }

  private command(): Statement {
    const { cursor } = this;
    const base = this.expressions.name('a command');
    const args: Expression[] = [];
    while (cursor.peek().kind === 'word') {
      const { text, start, end } = cursor.next();
      args.push({ type: 'string', value: text, start, end });
    }
    const span = cursor.spanFrom(base);
    const value: Expression = {
      type: 'access',
      base,
      steps: [{ type: 'paren', args, ...span }],
      command: true,
      ...span,
    };
    return { type: 'expression', value, ...span, shows: this.shows() };
  }

  private targetListAhead(): boolean {
    const { cursor } = this;
    if (!cursor.is('[')) return false;
    let ahead = 1;
    for (let depth = 1; depth > 0; ahead++) depth += Number(cursor.is('[', ahead)) - Number(cursor.is(']', ahead));
    return cursor.is('=', ahead);
  }

  private assignMany(): Statement {
    const { cursor } = this;
    const opener = cursor.next();
    const targets: (Target | null)[] = [];
    do {
      targets.push(cursor.accept('~') ? null : targetOf(this.expressions.entry()));
      cursor.accept(',');
    } while (!cursor.accept(']'));
    cursor.next();
    return {
      type: 'assignMany',
      targets,
      value: this.expressions.expression(),
      ...cursor.spanFrom(opener),
      shows: this.shows(),
    };
  }
}

/** Gives the tree of a cell's source, or throws a `ParseError`. */
export function parse(source: string): Program {
  const flat = new Parser(new Cursor(source), false);
  try {
    return flat.program();
  } catch (first) {
    if (!flat.mayNest || !(first instanceof ParseError)) throw first;
    // Only the ends that are left over show that a function was inside another.
    try {
      return new Parser(new Cursor(source), true).program();
    } catch (second) {
      throw second instanceof ParseError && second.span.start < first.span.start ? first : second;
    }
  }
}
