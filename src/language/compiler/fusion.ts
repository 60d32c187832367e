// A chain of entrywise operations on real arrays runs as one loop, with no arrays in between. An operation joins the
// chain only when it cannot fail, so errors and their order are those of the plain path. Where a function gives NaN
// the result may be complex, and the chain runs again step by step through the library.

import { zeros } from '../../core/array/dense';
import { elementCount, type Shape, sameShape } from '../../core/array/shape';
import { allocateOwnable, sharesStorage } from '../../core/array/storage';
import type { Interpreter } from '../runtime/interpreter';
import { located } from '../runtime/run-error';
import type { Site } from '../runtime/unit';
import { numeric } from '../values/construct';
import type { Operand } from '../values/operand';
import { claim, isWritable, share } from '../values/sharing';
import { isNumeric, type Numeric } from '../values/value';
import { Formula, type Input } from './formula';
import { canGenerate } from './generate';
import type { Link } from './links';

/** Making a loop costs more than it saves on fewer entries than this, unless its place in the code runs often. */
const LARGE = 2048;
const OFTEN = 50;
/** More arrays than this in one loop run out of registers. */
const MOST_INPUTS = 16;
/** Calling the loop in stretches lets the engine optimize it as a whole function, early in its first use. */
const STRETCH = 16384;
const WORTH_RECYCLING = 256;

type Term = number | Numeric | Chain;

class Chain {
  readonly formula: Formula;
  readonly inputs: number;
  readonly kind: 'double' | 'logical';
  private readonly mayMiss: boolean;

  constructor(
    private readonly link: Link,
    private readonly terms: readonly Term[],
    readonly shape: Shape,
    private readonly site: Site,
    private readonly interpreter: Interpreter,
  ) {
    const [first, second] = terms;
    this.formula = formulaOf(first).extended(link, second === undefined ? undefined : formulaOf(second));
    this.inputs = inputsOf(first) + (second === undefined ? 0 : inputsOf(second));
    this.kind = link.gives;
    this.mayMiss = link.rule !== undefined || terms.some((term) => term instanceof Chain && term.mayMiss);
  }

  private gather(inputs: Input[]): Input[] {
    for (const term of this.terms) {
      if (term instanceof Chain) term.gather(inputs);
      else inputs.push(typeof term === 'number' ? term : term.re);
    }
    return inputs;
  }

  private stepByStep(): Operand {
    const operands = this.terms.map((term) => (term instanceof Chain ? term.stepByStep() : term));
    return this.interpreter.callLibrary(this.link.name, operands, 1, this.site)[0];
  }

  /** The storage of `old`, which is about to be replaced, where the result can go straight into it. */
  private recycled(old: Operand | undefined, count: number, inputs: readonly Input[]): Float64Array | undefined {
    if (typeof old !== 'object' || !isNumeric(old) || old.re.length !== count || !isWritable(old)) return undefined;
    const { re } = old;
    const overlaps = (input: Input): boolean => typeof input !== 'number' && sharesStorage(input, re);
    // Running again step by step needs the inputs as they were.
    return inputs.some((input) => overlaps(input) && (this.mayMiss || input !== re)) ? undefined : re;
  }

  /** With `variable`, the result is for that variable alone. */
  compute(variable?: { readonly old: Operand | undefined }): Operand {
    try {
      const count = elementCount(this.shape);
      const inputs = this.gather([]);
      const owned = variable && count >= WORTH_RECYCLING;
      const re = owned ? (this.recycled(variable.old, count, inputs) ?? allocateOwnable(count)) : zeros(this.shape).re;
      const loop = this.formula.loopFor(inputs, count);
      for (let from = 0; from < count; from += STRETCH) {
        if (!loop(re, from, Math.min(from + STRETCH, count), inputs)) return share(this.stepByStep());
      }
      const result = numeric({ shape: this.shape, re }, this.kind);
      return owned ? claim(result) : result;
    } catch (error) {
      throw located(error, this.site);
    }
  }
}

export type Fusible = Operand | Chain;

function formulaOf(term: Term): Formula {
  return term instanceof Chain ? term.formula : typeof term === 'number' ? Formula.NUMBER : Formula.ARRAY;
}

function inputsOf(term: Term): number {
  return term instanceof Chain ? term.inputs : 1;
}

function fits(operand: Fusible, { takes }: Link, least: number): operand is Term {
  if (typeof operand !== 'object') return typeof operand === 'number' && takes !== 'logical';
  if ((operand.kind !== 'double' && operand.kind !== 'logical') || (takes && operand.kind !== takes)) return false;
  return operand instanceof Chain || (!operand.im && !operand.labels && operand.re.length >= least);
}

/** Gives an operation on one or two operands as a longer chain, or undefined if it has to run by itself. */
type Fuse = (interpreter: Interpreter, link: Link, a: Fusible, b?: Fusible) => Fusible | undefined;

/** Fuses the operations at one place in the code. */
export function fuser(site: Site): Fuse {
  let uses = 0;
  return (interpreter, link, a, b) => {
    const least = ++uses > OFTEN ? 2 : LARGE;
    if (!interpreter.host.generatesCode || !fits(a, link, least) || !canGenerate()) return undefined;
    if (b === undefined) return typeof a === 'number' ? undefined : new Chain(link, [a], a.shape, site, interpreter);
    if (!fits(b, link, least) || inputsOf(a) + inputsOf(b) > MOST_INPUTS) return undefined;
    if (typeof b === 'number')
      return typeof a === 'number' ? undefined : new Chain(link, [a, b], a.shape, site, interpreter);
    const pairs =
      typeof a === 'number' ? link.needsNumber !== 'right' : !link.needsNumber && sameShape(a.shape, b.shape);
    return pairs ? new Chain(link, [a, b], b.shape, site, interpreter) : undefined;
  };
}

export function force(operand: Fusible): Operand {
  return operand instanceof Chain ? operand.compute() : operand;
}

/** The next value of a variable. Fresh memory costs more than the arithmetic, so a chain may overwrite the `old` one. */
export function replacing(old: Operand | undefined, operand: Fusible): Operand {
  return operand instanceof Chain ? operand.compute({ old }) : share(operand);
}
