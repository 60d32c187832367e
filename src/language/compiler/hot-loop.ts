// Turns a hot loop into JavaScript that keeps its numbers in local variables (see scalar-code.ts for their names).
// A statement that has no scalar form, or whose scalar form gives NaN, runs on the plain path instead: the changed
// locals are stored, the statement's closure runs, and the locals are loaded again. Scalar forms have no side effects,
// so results and errors are exactly the plain path's. The same goes for statements on small matrices (small-code.ts).
//
// The steps:
// 1. `specialize` walks the loop's body and writes code for each statement, guided by what the variables hold now.
// 2. As it goes, it notes which slots are used as numbers, as arrays and as function names.
// 3. Those notes give the code that loads the locals from the frame, and the code that stores them back.
// 4. The text is compiled once, and runs the rest of the loop.

import { allocateOwnable } from '../../core/array/storage';
import type { Frame } from '../runtime/frame';
import type { Unit } from '../runtime/unit';
import type { Assign, Expression, For, Statement, While } from '../syntax/tree';
import { assignedNames } from '../syntax/walk';
import { numeric } from '../values/construct';
import type { Range } from '../values/range';
import { claim } from '../values/sharing';
import { BREAK, CONTINUE, type Flow, NEXT, RETURN } from './code';
import { compileCondition } from './conditions';
import { canGenerate } from './generate';
import { placed, SmallCoder } from './small-code';
import { NoForm } from './small-matrix';
import { each, StatementCoder, TICK } from './statement-code';
import { compileStatement } from './statements';

/** Runs the rest of a loop; for a `for` loop, from entry `first` of its range. */
export type HotLoop = (frame: Frame, range?: Range, first?: number) => Flow;

const COMPARISONS = /^(eq|ne|lt|le|gt|ge)$/;

/** Gives a variable a matrix of its own, for the caller to fill. Undefined for a variable that others can see. */
function renew(frame: Frame, slot: number, rows: number, columns: number): Float64Array | undefined {
  if (frame.isLinked(slot)) return undefined;
  const matrix = claim(numeric({ shape: [rows, columns], re: allocateOwnable(rows * columns, false) }));
  frame.write(slot, matrix);
  return matrix.re;
}

class LoopCoder extends StatementCoder {
  constructor(
    unit: Unit,
    frame: Frame,
    assigned: ReadonlySet<string>,
    private readonly takesMatrices: boolean,
  ) {
    super(unit, frame, assigned);
  }

  /** Where the code would be too long, the loops inside are specialized one by one. */
  build(root: For | While): HotLoop | undefined {
    const loop =
      root.type === 'while'
        ? this.whileLoop(root)
        : `
      for (let k = first, count = range.count; k < count; k++) {
        ${TICK} const at = range.at(k); ${this.setNumber(root.variable.name, 'at', '0')} ${this.block(root.body)}
      }`;
    if (this.scalarStatements === 0) return undefined;
    const store = each(
      this.written,
      (s) => `if (d${s}) { d${s} = false; frame.write(${s}, k${s} ? n${s} !== 0 : n${s}); }`,
    );
    const load = `${this.load()} ${this.scalars.callsFunctions ? 'functions.begin();' : ''}`;
    const body = `${this.declarations()} ${this.temporaries()} let flow; LOAD ${loop} STORE return ${NEXT};`;
    return this.compile(`function (frame, range, first) { ${body.replace(/LOAD/g, load).replace(/STORE/g, store)} }`);
  }

  protected plain(node: Statement): string {
    const run = `${this.scalars.constant(compileStatement(node, this.unit))}(frame)`;
    if (node.type === 'assign' || node.type === 'assignMany' || node.type === 'expression') return `STORE ${run}; LOAD`;
    return `STORE flow = ${run}; if (flow === ${RETURN}) return flow; LOAD
      if (flow === ${BREAK}) break; if (flow === ${CONTINUE}) continue;`;
  }

  protected plainTest(condition: Expression, outcome: string): string {
    const plain = `STORE ${outcome} = +${this.scalars.constant(compileCondition(condition, this.unit))}(frame); LOAD`;
    if (condition.type !== 'binary' || !COMPARISONS.test(condition.operator) || this.scalars.expression(condition))
      return plain;
    const quick = this.withMatrices((small) => {
      const [a, b] = [condition.left, condition.right].map((side) => {
        const { entries } = small.expression(side);
        if (entries.length > 1) throw new NoForm();
        return { value: entries[0], logical: '0' };
      });
      return `${outcome} = ${small.checked(`${this.scalars.binary(condition.operator, a, b)?.value}`)};`;
    });
    return quick ? `done: { ${quick} ${plain} }` : plain;
  }

  protected override assignment(node: Assign): string | undefined {
    const scalar = super.assignment(node);
    const quick = !scalar && !node.shows && this.withMatrices((small) => this.assignSmall(small, node));
    return quick ? `done: { ${quick} ${this.plain(node)} }` : scalar;
  }

  /** The steps of some work on small matrices, then the code that `finish` gives. They leave by `break done` if they succeed. */
  private withMatrices(finish: (small: SmallCoder) => string): string | undefined {
    if (!this.takesMatrices) return undefined;
    const { arrays } = this.scalars;
    const [small, before] = [new SmallCoder(this.scalars), arrays.size];
    try {
      const last = finish(small);
      this.scalarStatements++;
      return `quick: { ${small.steps.join(' ')} ${last} break done; }`;
    } catch (error) {
      if (!(error instanceof NoForm)) throw error;
      for (const slot of [...arrays].slice(before)) arrays.delete(slot);
      return undefined;
    }
  }

  private assignSmall(small: SmallCoder, { target, operator, value }: Assign): string {
    const { name, steps, start, end } = target;
    const [s, [step, further]] = [this.unit.slotOf(name), steps];
    if (further || (step && step.type !== 'paren')) throw new NoForm();
    const base: Expression = { type: 'name', name, start, end };
    const old: Expression = step ? { type: 'access', base, steps, start, end } : base;
    const source = small.expression(value);
    const result = operator ? small.binary(operator, small.expression(old), source) : source;
    if (step) {
      const writes = placed(small.offsets(small.source(name), step.args), result);
      small.guard(`w${s}`);
      return writes.map(([offset, entry]) => `a${s}[${offset}] = ${entry};`).join(' ');
    }
    const { rows, columns, entries } = result;
    if (entries.length === 1) return this.setNumber(name, small.checked(entries[0]), '0');
    this.scalars.arrays.add(s);
    return `if (!(w${s} && b${s} && r${s} === ${rows} && c${s} === ${columns})) {
        if (!(held = ${this.scalars.constant(renew)}(frame, ${s}, ${rows}, ${columns}))) break quick;
        a${s} = held; l${s} = ${entries.length}; r${s} = ${rows}; c${s} = ${columns}; m${s} = b${s} = w${s} = true;
        n${s} = NaN; k${s} = 0; d${s} = false;
      }
      ${entries.map((entry, k) => `a${s}[${k}] = ${entry};`).join(' ')}`;
  }

  protected leave(): string {
    return `STORE return ${RETURN};`;
  }
}

/** The loop as generated code, guided by what its variables hold now; undefined where that would gain nothing. */
export function specialize(node: For | While, unit: Unit, frame: Frame): HotLoop | undefined {
  if (!canGenerate() || (node.type === 'while' && node.until)) return undefined;
  const build = (takesMatrices: boolean): HotLoop | undefined =>
    new LoopCoder(unit, frame, assignedNames([node]), takesMatrices).build(node);
  // Matrices written out entry by entry may make the code too long.
  return build(true) ?? build(false);
}
