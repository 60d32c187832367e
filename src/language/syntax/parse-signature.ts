// The head of a function: its results, name and parameters, and then its `arguments` blocks.
import type { Cursor } from './cursor';
import type { ExpressionParser } from './parse-expression';
import { ParseError } from './span';
import type { Declaration, Expression, FunctionDefinition, Name } from './tree';

type Signature = Pick<FunctionDefinition, 'parameters' | 'results' | 'declarations'> & { readonly name: Name };

function skipSeparators(cursor: Cursor): void {
  while (cursor.is(';') || cursor.is(',') || cursor.peek().kind === 'newline') cursor.next();
}

function parseResults(cursor: Cursor): string[] {
  const results: string[] = [];
  if (cursor.accept('[')) {
    while (!cursor.accept(']')) if (!cursor.accept(',')) results.push(cursor.expectName("a result's name").text);
    cursor.expect('=');
  } else if (cursor.is('=', 1)) {
    results.push(cursor.expectName("a result's name").text);
    cursor.next();
  }
  return results;
}

/** Reads `arguments` or `arguments (Output)`, if that comes next. */
function openBlock(cursor: Cursor): Declaration['role'] | undefined {
  if (cursor.peek().kind !== 'name' || cursor.peek().text !== 'arguments') return undefined;
  const attribute = cursor.is('(', 1) ? cursor.peek(2).text.toLowerCase() : undefined;
  if (attribute === undefined && cursor.peek(1).kind === 'newline') {
    cursor.next();
    return 'input';
  }
  if (attribute !== 'input' && attribute !== 'output' && attribute !== 'repeating') return undefined;
  for (let k = 0; k < 3; k++) cursor.next();
  cursor.expect(')');
  return attribute;
}

function parseSizes(cursor: Cursor): Declaration['sizes'] {
  const sizes: (number | undefined)[] = [];
  do {
    if (cursor.accept(':')) sizes.push(undefined);
    else if (cursor.peek().kind === 'number' && /^\d+$/.test(cursor.peek().text))
      sizes.push(Number(cursor.next().text));
    else throw cursor.unexpected('a whole number or :', 'A size is written like (1,1) or (:,3).');
  } while (cursor.accept(','));
  cursor.expect(')');
  return sizes;
}

/** `name.field (sizes) class {validators} = default`, where all but the name may be left out. */
function parseDeclaration(cursor: Cursor, expressions: ExpressionParser, role: Declaration['role']): Declaration {
  const base = expressions.name("an argument's name, or end");
  const field = cursor.accept('.') ? expressions.name("an option's name") : undefined;
  const subject: Expression = field
    ? { type: 'access', base, steps: [{ ...field, type: 'field' }], ...cursor.spanFrom(base) }
    : base;
  const sizes = cursor.accept('(') ? parseSizes(cursor) : undefined;
  let className = cursor.peek().kind === 'name' ? cursor.next().text : undefined;
  while (className && cursor.accept('.')) className += `.${cursor.expectName("a class's name").text}`;
  const validators: Expression[] = [];
  if (cursor.accept('{')) {
    while (!cursor.accept('}')) if (!cursor.accept(',')) validators.push(expressions.entry());
  }
  const defaultValue = cursor.accept('=') ? expressions.expression() : undefined;
  if (cursor.peek().kind !== 'newline' && !cursor.is(';') && !cursor.is(','))
    throw cursor.unexpected('the end of the line', 'The order is: name (size) class {validators} = default');
  return { role, name: base.name, field: field?.name, subject, sizes, className, validators, defaultValue };
}

/** Reads what follows the word `function`, up to the first statement. */
export function parseSignature(cursor: Cursor, expressions: ExpressionParser): Signature {
  const results = parseResults(cursor);
  const name = expressions.name("the function's name");
  const declarations: Declaration[] = [];
  const parameters = cursor.is('(')
    ? expressions.parameters((subject, defaultValue) =>
        declarations.push({ role: 'input', name: subject.name, subject, validators: [], defaultValue }),
      )
    : [];
  skipSeparators(cursor);
  for (let role = openBlock(cursor); role; role = openBlock(cursor)) {
    for (skipSeparators(cursor); !cursor.accept('end'); skipSeparators(cursor)) {
      if (cursor.accept('~')) continue;
      const declaration = parseDeclaration(cursor, expressions, role);
      const [known, noun] = role === 'output' ? [results, 'result'] : [parameters, 'parameter'];
      if (!known.includes(declaration.name))
        throw new ParseError(declaration.subject, `${name.name} has no ${noun} named ${declaration.name}.`);
      declarations.push(declaration);
    }
    skipSeparators(cursor);
  }
  return { name, parameters, results, declarations };
}
