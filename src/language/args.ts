import { elementCount, isVector, MAX_DIMENSIONS, type Shape, shapeText, toShape } from '../core/array/shape';
import { counted, UserError } from '../core/user-error';
import { bareWordError, noteUsedAsText } from './bare-words';
import { functionFromText, inlineFunction } from './inline';
import type { Session } from './session';
import { completions } from './suggest';
import { asGiven } from './text-arguments';
import { namedHandle, text } from './values/construct';
import { describeValue, isText, oneAsChars, settled, textOf } from './values/convert';
import { type FunctionHandle, isNumeric, type Numeric, type Value } from './values/value';

/**
 * The arguments of one call to a library function, by zero-based position. Each reader checks its argument and
 * fails in the user's names. An argument that the function never reads is reported as an error after the call.
 */
export class Args {
  /** How the result was computed, such as 'Cholesky factorization'. A function sets it for the output to tell. */
  method: string | undefined;
  /** The indices, among those given, of the arguments that `takeFlag` and `takeOption` have left. */
  private readonly places: number[];
  private readonly read: boolean[];
  /** The option words that the function looked for, and the position of an argument of the wrong class. */
  private sought: string[] | undefined;
  private doubted = -1;

  constructor(
    readonly functionName: string,
    private readonly given: readonly Value[],
    /** The source text of each argument, where it is short. */
    private readonly sources: readonly (string | undefined)[],
    readonly session: Session,
    private readonly lazy = false,
  ) {
    this.places = given.map((_, index) => index);
    this.read = given.map(() => false);
  }

  get count(): number {
    return this.places.length;
  }

  /** True if the argument was given and is not `[]`, which stands for "the default" and counts as read. */
  has(position: number): boolean {
    if (position >= this.count) return false;
    const value = this.peek(position);
    if (value.kind !== 'double' || value.shape[0] !== 0 || value.shape[1] !== 0) return true;
    this.read[this.places[position]] = true;
    return false;
  }

  /** The argument as given, a range still unexpanded, without counting it as read. */
  peek(position: number): Value {
    if (position < this.count) return this.given[this.places[position]];
    throw new UserError(
      `${this.functionName} needs at least ${counted(position + 1, 'argument')}, but was given ${this.count}.`,
      `Type help ${this.functionName} to see how to call it.`,
    );
  }

  /** The argument as given, a range still unexpanded. */
  raw(position: number): Value {
    const value = this.peek(position);
    this.read[this.places[position]] = true;
    return value;
  }

  /** An argument of any class. */
  value(position: number): Value {
    return this.lazy ? this.raw(position) : settled(this.raw(position));
  }

  /** The arguments from `position` on. */
  rest(position = 0): Value[] {
    return this.places.slice(position).map((_, k) => this.value(position + k));
  }

  /** A double, logical or char array of any shape. */
  numeric(position: number): Numeric {
    const value = asGiven(this.raw(position));
    if (value.kind === 'char' && bareWordError(value)) throw this.mismatch(position, 'numbers');
    if (isNumeric(value)) return value;
    if (value.kind === 'special') return value.expand(this.functionName);
    throw this.mismatch(position, 'numbers', value.kind === 'cell' ? 'Curly brackets open a cell: c{1}.' : undefined);
  }

  real(position: number): Numeric {
    const value = this.numeric(position);
    if (value.im) throw this.error(`needs real numbers, but ${this.name(position)} is complex.`);
    return value;
  }

  matrix(position: number): Numeric {
    if (this.peek(position).shape.length > 2) throw this.mismatch(position, 'a matrix');
    return this.numeric(position);
  }

  squareMatrix(position: number): Numeric {
    const { shape } = this.peek(position);
    if (shape.length > 2 || shape[0] !== shape[1]) throw this.mismatch(position, 'a square matrix');
    return this.numeric(position);
  }

  /** A row, a column or an empty array. */
  vector(position: number): Numeric {
    const { shape } = this.peek(position);
    if (!isVector(shape) && elementCount(shape) > 0) throw this.mismatch(position, 'a vector');
    return this.numeric(position);
  }

  /** One real number. */
  number(position: number): number {
    const value = this.peek(position);
    if (value.kind === 'char' || elementCount(value.shape) !== 1) throw this.mismatch(position, 'a single number');
    return this.real(position).re[0];
  }

  integer(position: number, least = -Infinity): number {
    const value = this.number(position);
    if (Number.isInteger(value) && value >= least) return value;
    const bound = least === -Infinity ? '' : ` of at least ${least}`;
    throw this.error(`needs a whole number${bound} as argument ${this.places[position] + 1}, but was given ${value}.`);
  }

  /** A dimension argument, made zero-based. */
  dimension(position: number): number {
    const dimension = this.integer(position, 1);
    if (dimension > MAX_DIMENSIONS)
      throw this.error(`was given dimension ${dimension}; the limit is ${MAX_DIMENSIONS}.`);
    return dimension - 1;
  }

  /** The size arguments of `zeros` and its like, from `position` on: none, `n`, `m, n, …` or `[m n …]`. */
  shape(position: number): Shape {
    const count = this.count - position;
    if (count <= 0) return [1, 1];
    const sizes: number[] = [];
    if (count === 1) for (const size of this.real(position).re) sizes.push(size);
    else for (let at = position; at < this.count; at++) sizes.push(this.has(at) ? this.number(at) : 0);
    if (count === 1 && sizes.length > 0) this.vector(position);
    const bad = sizes.find((size) => !Number.isInteger(size));
    if (bad !== undefined) throw this.error(`needs whole numbers as sizes, but was given ${bad}.`);
    if (sizes.length < 2) sizes.splice(0, 1, sizes[0] ?? 0, sizes[0] ?? 0);
    return toShape(sizes.map((size) => Math.max(size, 0)));
  }

  isText(position: number): boolean {
    return position < this.count && isText(oneAsChars(this.peek(position)));
  }

  text(position: number): string {
    const value = oneAsChars(this.raw(position));
    if (!isText(value)) throw this.mismatch(position, 'text', "Text goes in quotes: 'like this'.");
    noteUsedAsText(value);
    return textOf(value);
  }

  /** Text that is one of `choices` or begins only one, whatever its case. */
  choice<const Choice extends string>(position: number, choices: readonly Choice[]): Choice {
    const given = this.text(position);
    const [choice, rival] = completions(given, choices);
    if (choice !== undefined && rival === undefined) return choice;
    throw this.error(`has no option '${given}' here.`, `Choose from ${choices.map((c) => `'${c}'`).join(', ')}.`);
  }

  /** A function handle, or as text a function's name or a formula. */
  handle(position: number): FunctionHandle {
    const value = oneAsChars(this.raw(position));
    if (value.kind === 'function') return value;
    const code = isText(value) ? textOf(value).trim() : '';
    if (/^[A-Za-z_]\w*$/.test(code)) return namedHandle(code);
    if (code !== '') return (code.startsWith('@') ? functionFromText : inlineFunction)(this.session, code);
    throw this.mismatch(position, 'a function', 'Write it with @, as in @sin or @(x) x.^2.');
  }

  /** Removes the first argument after the first that is one of `flags`, and gives it. Later positions move up. */
  takeFlag<const Flag extends string>(...flags: Flag[]): Flag | undefined {
    if (this.count < 2) return undefined;
    for (const flag of flags) {
      const position = this.positionOf(flag);
      if (position < 0) continue;
      this.places.splice(position, 1);
      return flag;
    }
    return undefined;
  }

  /** Removes a `'Name', value` pair, reading the value with `reader`: `args.takeOption('Tol', (at) => args.number(at))`. */
  takeOption<T>(name: string, reader: (position: number) => T): T | undefined {
    const position = this.positionOf(name);
    if (position < 0) return undefined;
    if (position + 1 === this.count) throw this.error(`needs a value after '${name}'.`);
    const value = reader(position + 1);
    this.places.splice(position, 2);
    return value;
  }

  /** Calls the same function with other values in the arguments' places. Its messages keep the user's names. */
  again(values: readonly Value[], wanted: number): Value[] {
    this.read.fill(true);
    return this.session.call(this.functionName, values, wanted, this.sources);
  }

  /** The argument in the user's words: `A`, `x(2:end)`, or else `argument 2`. */
  name(position: number): string {
    return this.sources[this.places[position]] ?? `argument ${this.places[position] + 1}`;
  }

  /** `A (2×3)`, or `a 2×3 matrix` where it has no short name. */
  describe(position: number): string {
    const source = this.sources[this.places[position]];
    const value = this.peek(position);
    return source ? `${source} (${shapeText(value.shape)})` : describeValue(value);
  }

  /** An error whose message is the function's name followed by `predicate`. */
  error(predicate: string, hint?: string): UserError {
    return new UserError(`${this.functionName} ${predicate}`, hint);
  }

  /** `chol needs a square matrix, but A is a 2×3 matrix.` */
  mismatch(position: number, needed: string, hint?: string): UserError {
    const value = asGiven(this.peek(position));
    this.doubted = position;
    return (
      bareWordError(value) ??
      this.error(`needs ${needed}, but ${this.name(position)} is ${describeValue(value)}.`, hint)
    );
  }

  /** Throws if an argument was never read. Call it early before work that is long. */
  finish(): void {
    const position = this.places.findIndex((place) => !this.read[place]);
    if (position < 0) return;
    const value = oneAsChars(this.peek(position));
    const fault = isText(value)
      ? `has no option '${textOf(value)}' here.`
      : `has no use for argument ${this.places[position] + 1} (${describeValue(value)}) here.`;
    throw this.error(fault, `Type help ${this.functionName} to see how to call it.`);
  }

  /**
   * After a failure: the place of the refused argument and its full spelling, if it begins just one of the option
   * words that were looked for. A word is not read as cut short before that, as it may be data: `strsplit(s, 'c')`.
   */
  spelledOut({ message }: UserError): [place: number, word: Value] | undefined {
    const sought = [...(this.sought ?? [])];
    const refused = /has no option '(.*?)'/.exec(message)?.[1];
    const place = this.places[refused ? this.positionOf(refused) : this.doubted];
    const value = place > 0 ? oneAsChars(this.given[place]) : undefined;
    const start = value && isText(value) ? textOf(value) : '';
    const [word, rival] = completions(start, sought);
    return word && !rival && word.length > start.length ? [place, text(word)] : undefined;
  }

  private positionOf(word: string): number {
    this.sought ??= [];
    this.sought.push(word);
    const { places, given } = this;
    for (let position = 0; position < places.length; position++) {
      if (places[position] === 0 || given[places[position]].kind === 'double') continue;
      const value = oneAsChars(given[places[position]]);
      if (isText(value) && value.re.length === word.length && textOf(value).toLowerCase() === word.toLowerCase())
        return position;
    }
    return -1;
  }
}
