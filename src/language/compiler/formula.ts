// The formula of one entry of a fused chain, and the loops that are generated from it.
import { type PlainArray, View } from '../values/view';
import { generate } from './generate';

/** One operation. `code` is a JavaScript expression in which `$0` and `$1` are its operands and `$f` is `rule`. */
export interface Operation {
  readonly code: string;
  readonly rule?: unknown;
}

/** The inputs of a formula come in the order that they are written. */
export type Input = number | PlainArray | View;

// A loop gives false if a rule gave NaN, which only the library can interpret.

/** Fills a stretch of `result` from whole arrays of its size. */
type FlatLoop = (result: Float64Array, from: number, to: number, inputs: readonly Input[]) => boolean;
/** Fills the rows from `top` up to `bottom` of the columns from `left` up to `right`. */
type StridedLoop = (
  target: View,
  top: number,
  bottom: number,
  left: number,
  right: number,
  inputs: readonly (number | View)[],
) => boolean;

const LONG = 2048;
/** Calling a loop in stretches lets the engine optimize it as a whole function, early in its first use. */
const STRETCH = 16384;
/** A matrix with fewer rows than this is filled row by row. */
const FEW_ROWS = 4;
const MOST_FORMULAS = 5000;
let formulas = 0;

/** How a view moves down a column: not at all, to the next entry, or by a stride. */
const paceOf = (input: number | View): number =>
  typeof input === 'number' || input.down === 0 ? 0 : input.down === 1 ? 1 : 2;

/** Equal formulas are one object, so a chain that runs again finds its loop without building any text. */
export class Formula {
  static readonly NUMBER = new Formula();
  static readonly ARRAY = new Formula();
  private readonly extensions = new Map<Operation, Map<Formula | undefined, Formula>>();
  private shortLoop: FlatLoop | undefined;
  private readonly longLoops = new Map<string, FlatLoop>();
  private readonly stridedLoops = new Map<number, StridedLoop>();

  private constructor(
    readonly operation?: Operation,
    readonly operands: readonly Formula[] = [],
  ) {}

  /** The formula whose first operand is this one. */
  extended(operation: Operation, second?: Formula): Formula {
    const known = this.extensions.get(operation)?.get(second);
    if (known) return known;
    if (++formulas % MOST_FORMULAS === 0) for (const leaf of [Formula.NUMBER, Formula.ARRAY]) leaf.extensions.clear();
    const formula = new Formula(operation, second ? [this, second] : [this]);
    this.extensions.set(operation, (this.extensions.get(operation) ?? new Map()).set(second, formula));
    return formula;
  }

  /** Fills a whole array. */
  fill(result: Float64Array, rows: number, inputs: readonly Input[]): boolean {
    const count = result.length;
    for (const input of inputs) {
      if (typeof input !== 'number' && (input instanceof View || input.re.length !== count))
        return this.fillView(new View('double', result, rows, count / rows), inputs);
    }
    if (count < LONG) {
      this.shortLoop ??= this.compileFlat(undefined);
      return this.shortLoop(result, 0, count, inputs);
    }
    // A long loop is worth a version that reads an array once however often the formula names it.
    const firsts = inputs.map((input, k) => (typeof input === 'number' ? k : inputs.indexOf(input)));
    const loop = this.longLoops.get(firsts.join()) ?? this.compileFlat(firsts);
    this.longLoops.set(firsts.join(), loop);
    for (let from = 0; from < count; from += STRETCH) {
      if (!loop(result, from, Math.min(from + STRETCH, count), inputs)) return false;
    }
    return true;
  }

  fillView(place: View, inputs: readonly Input[]): boolean {
    const turned = place.shape[0] < Math.min(FEW_ROWS, place.shape[1]);
    const target = turned ? place.transposed() : place;
    const views: (number | View)[] = [];
    let paces = paceOf(target);
    for (const input of inputs) {
      const view = typeof input === 'number' ? input : turned ? View.of(input).transposed() : View.of(input);
      views.push(view);
      paces = 3 * paces + paceOf(view);
    }
    let loop = this.stridedLoops.get(paces);
    if (!loop) {
      loop = this.compileStrided(paceOf(target), views.map(paceOf));
      this.stridedLoops.set(paces, loop);
    }
    const rows = target.shape[0];
    const columns = target.shape[1];
    const width = Math.ceil(STRETCH / rows) | 0;
    for (let j = 0; j < columns; j += width) {
      for (let i = 0; i < rows; i += STRETCH) {
        if (!loop(target, i, Math.min(i + STRETCH, rows), j, Math.min(j + width, columns), views)) return false;
      }
    }
    return true;
  }

  /**
   * The steps that compute one entry, and the name of the last. Input 3 is `x3` if it is a number. For an array, `read`
   * gives the code that comes first and the name of its entry.
   */
  private code(read: (input: number) => readonly [step: string, name: string]) {
    const rules: unknown[] = [];
    const inputs: string[] = [];
    const steps: string[] = [];
    const valueOfEntry = (formula: Formula): string => {
      const { operation, operands } = formula;
      if (!operation) {
        const k = inputs.length;
        inputs.push(formula === Formula.NUMBER ? `const x${k} = +inputs[${k}];` : `const x${k} = inputs[${k}].re;`);
        if (formula === Formula.NUMBER) return `x${k}`;
        const [step, name] = read(k);
        steps.push(step);
        return name;
      }
      const names = operands.map(valueOfEntry);
      const name = `t${steps.length}`;
      const rule = operation.rule ? `f${rules.push(operation.rule) - 1}` : '';
      const code = operation.code.replace(/\$(.)/g, (_, mark) => (mark === 'f' ? rule : names[mark]));
      steps.push(`const ${name} = ${code};${rule && ` if (${name} !== ${name}) return false;`}`);
      return name;
    };
    const last = valueOfEntry(this);
    const loopOf = <Loop>(parameters: string, body: string): Loop =>
      generate<(...rules: unknown[]) => Loop>(
        rules.map((_, k) => `f${k}`),
        `return function (${parameters}, inputs) { ${inputs.join(' ')} ${body} return true; };`,
      )(...rules);
    // Unrolling would use up the engine's budget for inlining rules.
    return { steps: steps.join(' '), last, loopOf, unrolls: rules.length === 0 };
  }

  private compileFlat(firsts: readonly number[] | undefined): FlatLoop {
    const { steps, last, loopOf, unrolls } = this.code((k) => {
      const first = firsts?.[k] ?? k;
      return [first === k ? `const e${k} = x${k}[k];` : '', `e${first}`];
    });
    const entry = `{ ${steps} result[k++] = ${last}; }`;
    const unrolled = firsts && unrolls ? `while (k + 4 <= to) { ${entry.repeat(4)} }` : '';
    return loopOf('result, k, to', `${unrolled} while (k < to) ${entry}`);
  }

  private compileStrided(targetPace: number, paces: readonly number[]): StridedLoop {
    const perColumn: string[] = [];
    const position = (name: string | number, view: string, pace: number): string => {
      perColumn.push(`const p${name} = ${view}.start + j * ${view}.across | 0, d${name} = ${view}.down | 0;`);
      return `p${name}${['', ' + i | 0', ` + Math.imul(i, d${name}) | 0`][pace]}`;
    };
    const { steps, last, loopOf, unrolls } = this.code((k) => {
      const step = `const e${k} = x${k}[${position(k, `inputs[${k}]`, paces[k])}];`;
      if (paces[k] === 0) perColumn.push(step);
      return [paces[k] === 0 ? '' : step, `e${k}`];
    });
    const entry = `{ ${steps} result[${position('', 'target', targetPace)}] = ${last}; i++; }`;
    const unrolled = unrolls ? `while (i + 4 <= bottom) { ${entry.repeat(4)} }` : '';
    return loopOf(
      'target, top, bottom, j, right',
      `const result = target.re;
      for (; j < right; j++) { ${perColumn.join(' ')} let i = top; ${unrolled} while (i < bottom) ${entry} }`,
    );
  }
}
