// A chain of entrywise operations on real arrays runs as one loop, with no arrays in between. It reads slices,
// transposes and broadcast operands where they lie. An operation joins the chain only when it cannot fail, so errors
// and their order are those of the plain path. Where a function gives NaN the result may be complex, and the chain
// runs again step by step through the library.

import { broadcastShape } from '../../core/array/broadcast';
import { checkedCount, elementCount, MAX_ELEMENTS, type Shape, sameShape } from '../../core/array/shape';
import { temporaryEntries } from '../../core/array/temporaries';
import type { Interpreter } from '../runtime/interpreter';
import { located } from '../runtime/run-error';
import type { Site } from '../runtime/unit';
import { numeric } from '../values/construct';
import type { Operand } from '../values/operand';
import { claim, isWritable } from '../values/sharing';
import { isPlainArray, type PlainArray, View } from '../values/view';
import { Formula, type Input } from './formula';
import { canGenerate } from './generate';
import { type Link, OUTER_PRODUCT } from './links';

/** Making a loop costs more than it saves on fewer entries than this, unless its place in the code runs often. */
export const LARGE = 2048;
export const OFTEN = 50;
/** More arrays than this in one loop run out of registers. */
const MOST_INPUTS = 16;
const WORTH_OVERWRITING = 256;

type Term = number | PlainArray | View | Chain;

export class Chain {
  readonly formula: Formula;
  readonly inputs: number;
  readonly kind: 'double' | 'logical';
  readonly mayMiss: boolean;

  constructor(
    private readonly link: Link,
    private readonly first: Term,
    private readonly second: Term | undefined,
    readonly shape: Shape,
    private readonly site: Site,
    private readonly interpreter: Interpreter,
  ) {
    this.formula = formulaOf(first).extended(link, second === undefined ? undefined : formulaOf(second));
    this.inputs = inputsOf(first) + (second === undefined ? 0 : inputsOf(second));
    this.kind = link.gives;
    this.mayMiss = link.rule !== undefined || mayMiss(first) || mayMiss(second);
  }

  private gather(inputs: Input[]): Input[] {
    const { first, second } = this;
    if (first instanceof Chain) first.gather(inputs);
    else inputs.push(first);
    if (second instanceof Chain) second.gather(inputs);
    else if (second !== undefined) inputs.push(second);
    return inputs;
  }

  private stepByStep(): Operand {
    const terms = this.second === undefined ? [this.first] : [this.first, this.second];
    const operands = terms.map((term) => (term instanceof Chain ? term.stepByStep() : force(term)));
    return this.interpreter.callLibrary(this.link.name, operands, 1, this.site)[0];
  }

  /** Whether the result can go straight into part of an owned array. Running again needs the inputs as they were. */
  private mayWrite(target: View, inputs: readonly Input[]): boolean {
    for (const input of inputs) {
      if (typeof input === 'number' || target.isApartFrom(input)) continue;
      if (this.mayMiss || !target.coincidesWith(View.of(input))) return false;
    }
    return true;
  }

  /** Computes into part of an owned array, of the chain's own shape. False, with nothing changed, if that is unsafe. */
  writeTo(target: View): boolean {
    const inputs = this.gather([]);
    this.interpreter.tick(target.count);
    return !this.mayMiss && this.mayWrite(target, inputs) && this.formula.fillView(target, inputs);
  }

  /** `old` is the value that the result is about to replace, and whose storage it may take. */
  compute(old?: Operand): Operand {
    try {
      const { kind, shape } = this;
      const count = elementCount(shape);
      const inputs = this.gather([]);
      this.interpreter.tick(count);
      const overwrites =
        count >= WORTH_OVERWRITING &&
        typeof old === 'object' &&
        isPlainArray(old) &&
        old.re.length === count &&
        isWritable(old) &&
        this.mayWrite(new View(kind, old.re, shape[0], count / shape[0]), inputs);
      const re = overwrites ? old.re : temporaryEntries(checkedCount(shape));
      if (!this.formula.fill(re, shape[0], inputs)) return this.stepByStep();
      const result = numeric({ shape, re }, kind);
      return overwrites ? claim(result) : result;
    } catch (error) {
      throw located(error, this.site);
    }
  }
}

/** What an expression gives where the next operation may use it before it is computed. */
export type Fusible = Operand | View | Chain;

function formulaOf(term: Term): Formula {
  return term instanceof Chain ? term.formula : typeof term === 'number' ? Formula.NUMBER : Formula.ARRAY;
}

function inputsOf(term: Term): number {
  return term instanceof Chain ? term.inputs : 1;
}

function mayMiss(term: Term | undefined): boolean {
  return term instanceof Chain && term.mayMiss;
}

function fits(operand: Fusible, { takes }: Link): operand is Term {
  if (typeof operand !== 'object') return typeof operand === 'number' && takes !== 'logical';
  if (takes && operand.kind !== takes) return false;
  return operand instanceof Chain || operand instanceof View || (isPlainArray(operand) && operand.re.length > 1);
}

/** Gives an operation on one or two operands as a longer chain, or undefined if it has to run by itself. */
type Fuse = (interpreter: Interpreter, link: Link, a: Fusible, b?: Fusible) => Fusible | undefined;

/** The shape to which two matrices of different shapes broadcast. */
function stretchedShape(a: Shape, b: Shape): Shape | undefined {
  const shape = a.length === 2 && b.length === 2 ? broadcastShape(a, b) : undefined;
  return shape && elementCount(shape) <= MAX_ELEMENTS ? shape : undefined;
}

/** Fuses the operations at one place in the code. */
export function fuser(site: Site): Fuse {
  let uses = 0;
  const chain = (
    interpreter: Interpreter,
    link: Link,
    a: Term,
    b: Term | undefined,
    shape: Shape,
  ): Chain | undefined =>
    (uses > OFTEN || elementCount(shape) >= LARGE || a instanceof Chain || b instanceof Chain) && canGenerate()
      ? new Chain(link, a, b, shape, site, interpreter)
      : undefined;
  const fuse: Fuse = (interpreter, link, a, b) => {
    uses++;
    if (!interpreter.host.generatesCode || !fits(a, link)) return undefined;
    if (b === undefined) return typeof a === 'number' ? undefined : chain(interpreter, link, a, b, a.shape);
    if (!fits(b, link) || inputsOf(a) + inputsOf(b) > MOST_INPUTS) return undefined;
    if (typeof b === 'number') return typeof a === 'number' ? undefined : chain(interpreter, link, a, b, a.shape);
    if (typeof a === 'number')
      return link.needsNumber === 'right' ? undefined : chain(interpreter, link, a, b, b.shape);
    if (!link.needsNumber && sameShape(a.shape, b.shape)) return chain(interpreter, link, a, b, a.shape);
    const isOuter = link.name === 'mtimes' && a.shape[1] === 1 && b.shape[0] === 1;
    const shape = isOuter || !link.needsNumber ? stretchedShape(a.shape, b.shape) : undefined;
    if (!shape) return undefined;
    // A chain that is stretched would be computed again for each row or column.
    if (a instanceof Chain && !sameShape(a.shape, shape)) return fuse(interpreter, link, a.compute(), b);
    if (b instanceof Chain && !sameShape(b.shape, shape)) return fuse(interpreter, link, a, b.compute());
    return chain(interpreter, isOuter ? OUTER_PRODUCT : link, a, b, shape);
  };
  return fuse;
}

export function force(operand: Fusible): Operand {
  return operand instanceof Chain || operand instanceof View ? operand.compute() : operand;
}
