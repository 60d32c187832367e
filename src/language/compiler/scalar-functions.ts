// The user's functions as JavaScript on plain numbers, for hot loops and for functions that are called often.
// Such a form changes nothing outside itself. So where it meets anything that it cannot do, it *misses*: it gives NaN,
// and the caller makes the whole call again on the plain path.
import type { Frame } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import type { Unit } from '../runtime/unit';
import type { Block, Expression } from '../syntax/tree';
import { assignedNames } from '../syntax/walk';
import type { Operand } from '../values/operand';
import type { Closure, Procedure } from './functions';
import { canGenerate } from './generate';
import { each, StatementCoder, TICK } from './statement-code';

/** What a function's scalar form is made from. An anonymous function has no statements. */
export interface ScalarSource {
  readonly unit: Unit;
  readonly parameters: readonly string[];
  readonly body: Block;
  readonly result: Expression;
  /** How often it has been called with plain numbers. */
  calls: number;
}

type Run = (...numbers: number[]) => number;

export interface ScalarFunction {
  /** Its number of arguments, or -1 if there is no such form. */
  arity: number;
  run: Run;
}

const NO_FORM: ScalarFunction = { arity: -1, run: () => NaN };
/** Calls after which generating code for a function has paid for itself. */
const HOT = 200;
/** A miss wastes the work before it, so a function that keeps missing is given up. */
const MOST_MISSES = 8;
/** Making a form makes those of the functions that it calls, down to this depth. */
const DEEPEST = 16;

/** Gives the form for a frame that holds the function's captured values. */
type Maker = (frame: Frame) => Run;

class FunctionCoder extends StatementCoder {
  build({ parameters, body, result }: ScalarSource): Maker | undefined {
    const statements = this.block(body);
    const value = this.scalars.expression(result);
    if (!value) return undefined;
    const given = parameters.map((name) => this.unit.slotOf(name));
    const locals = each(
      new Set([...given, ...this.written]),
      (s) => `let n${s} = ${given.includes(s) ? `+p${s}` : 'NaN'}, k${s} = 0, d${s} = false, l${s} = 0, r${s} = 0;`,
    );
    return this.compile(`function (frame) {
      ${this.declarations()} ${this.load()}
      let misses = 0;
      const miss = () => { misses++; functions.room = -1e9; return NaN; };
      return function (${given.map((s) => `p${s}`)}) {
        if (--functions.room < 0 || misses > ${MOST_MISSES}) return miss();
        ${TICK} ${locals} ${this.temporaries()}
        body: { ${statements} }
        const result = ${value.value};
        if (result !== result || ${value.logical}) return miss();
        functions.room++;
        return result;
      };
    }`);
  }

  protected plain(): string {
    return 'return miss();';
  }

  protected plainTest(): string {
    return 'return miss();';
  }

  protected leave(): string {
    return 'break body;';
  }
}

/** The forms made in one run of a cell. */
export class ScalarFunctions {
  /** How much deeper calls may go. A miss makes it negative, which ends all the calls under way. */
  room = 0;
  private depth = 0;
  private readonly makers = new Map<ScalarSource, Maker | undefined>();
  private readonly forms = new WeakMap<object, ScalarFunction>();

  constructor(private readonly interpreter: Interpreter) {}

  /** Call before using forms, and again after a miss. Forms that have been replaced get no room. */
  begin(): void {
    if (this.interpreter.scalarFunctions === this) this.room = this.interpreter.roomForCalls();
  }

  of(procedure: Procedure, captured?: Closure['captured']): ScalarFunction {
    const source = procedure.scalar;
    if (!source || this.depth >= DEEPEST) return NO_FORM;
    const known = this.forms.get(captured ?? source);
    if (known) return known;
    // It is listed first, so that a function can call itself.
    const form = { arity: source.parameters.length, run: NO_FORM.run };
    this.forms.set(captured ?? source, form);
    this.depth++;
    try {
      const frame = procedure.enter(this.interpreter, new Array<number>(form.arity).fill(0), 1, captured);
      if (!this.makers.has(source))
        this.makers.set(source, new FunctionCoder(source.unit, frame, assignedNames(source.body)).build(source));
      const make = this.makers.get(source);
      return Object.assign(form, make ? { run: make(frame) } : NO_FORM);
    } finally {
      this.depth--;
    }
  }

  ofHandle(handle: Operand | undefined): ScalarFunction {
    if (typeof handle !== 'object' || handle.kind !== 'function' || handle.name !== undefined) return NO_FORM;
    const { procedure, captured } = handle.closure as Closure;
    return this.of(procedure, captured);
  }

  /** The one result of a call, or NaN if the plain path must make it. */
  call(procedure: Procedure, captured: Closure['captured'] | undefined, operands: readonly Operand[]): number {
    const source = procedure.scalar;
    if (source?.parameters.length !== operands.length) return NaN;
    for (const operand of operands) if (typeof operand !== 'number') return NaN;
    if (++source.calls < HOT || !this.interpreter.host.generatesCode || !canGenerate()) return NaN;
    this.begin();
    return this.of(procedure, captured).run(...(operands as number[]));
  }
}
