// Turns a hot loop into JavaScript that keeps its numbers in local variables (see scalar-code.ts for their names).
// A statement that has no scalar form, or whose scalar form gives NaN, runs on the plain path instead: the changed
// locals are stored, the statement's closure runs, and the locals are loaded again. Scalar forms have no side effects,
// so results and errors are exactly the plain path's.
//
// The steps:
// 1. `specialize` walks the loop's body and writes code for each statement, guided by what the variables hold now.
// 2. As it goes, it notes which slots are used as numbers, as arrays and as function names.
// 3. Those notes give the code that loads the locals from the frame, and the code that stores them back.
// 4. The text is compiled once, and runs the rest of the loop.
import { checkpoint } from '../../core/interrupt';
import type { Frame } from '../runtime/frame';
import type { Unit } from '../runtime/unit';
import type { Assign, Block, Expression, For, If, Statement, While } from '../syntax/tree';
import { assignedNames } from '../syntax/walk';
import { Range } from '../values/range';
import { isWritable } from '../values/sharing';
import { BREAK, CONTINUE, type Flow, NEXT, RETURN } from './code';
import { compileCondition } from './conditions';
import { canGenerate, generate } from './generate';
import { ScalarCoder } from './scalar-code';
import { compileStatement } from './statements';

/** Runs the rest of a loop; for a `for` loop, from entry `first` of its range. */
export type HotLoop = (frame: Frame, range?: Range, first?: number) => Flow;

/** Engines do not optimize functions much longer than this; the loops inside are then specialized one by one. */
const LONGEST_CODE = 90_000;
const LONGEST_EXPANDED_RANGE = 1e7;
const TICK = `if (--ticks === 0) { ticks = 4096; checkpoint(); }`;

interface ArrayView {
  readonly entries: Float64Array;
  readonly rows: number;
  readonly isMatrix: boolean;
  readonly logical: number;
  readonly writable: boolean;
}

const NO_ARRAY: ArrayView = { entries: new Float64Array(0), rows: 0, isMatrix: false, logical: 0, writable: false };

function viewOf(frame: Frame, slot: number): ArrayView {
  const held = frame.values[slot];
  const value = held instanceof Range && held.count <= LONGEST_EXPANDED_RANGE ? held.expand() : held;
  if (typeof value !== 'object' || (value.kind !== 'double' && value.kind !== 'logical') || value.im) return NO_ARRAY;
  const writable = !frame.isBorrowed(slot) && isWritable(value);
  return {
    entries: value.re,
    rows: value.shape[0],
    isMatrix: value.shape.length === 2,
    logical: Number(value.kind === 'logical'),
    writable,
  };
}

class LoopCoder {
  private readonly scalars: ScalarCoder;
  /** The slots that scalar statements assign; d3 is true while n3 has not been stored. */
  private readonly written = new Set<number>();
  private scalarStatements = 0;

  constructor(
    private readonly unit: Unit,
    frame: Frame,
    private readonly root: For | While,
  ) {
    this.scalars = new ScalarCoder(unit, frame, assignedNames([root]));
  }

  build(): HotLoop | undefined {
    const { root, scalars } = this;
    const loop =
      root.type === 'while'
        ? this.whileLoop(root)
        : `
      for (let k = first, count = range.count; k < count; k++) {
        ${TICK} const at = range.at(k); ${this.setNumber(root.variable.name, 'at', '0')} ${this.block(root.body)}
      }`;
    if (this.scalarStatements === 0) return undefined;
    const { numbers, arrays, vacant, constants } = scalars;
    const each = (slots: Iterable<number>, code: (slot: number) => string): string =>
      Array.from(slots, code).join('\n');
    const store = each(
      this.written,
      (s) => `if (d${s}) { d${s} = false; frame.write(${s}, k${s} ? n${s} !== 0 : n${s}); }`,
    );
    const load = `
      ${each(numbers, (s) => `held = values[${s}]; k${s} = +(typeof held === 'boolean'); n${s} = typeof held === 'number' || k${s} ? +held : NaN;`)}
      ${each(
        arrays,
        (
          s,
        ) => `held = viewOf(frame, ${s}); a${s} = held.entries; l${s} = a${s}.length; r${s} = held.rows; c${s} = l${s} / r${s} | 0;
        m${s} = held.isMatrix; w${s} = held.writable; ${numbers.has(s) ? `if (l${s})` : ''} k${s} = held.logical;`,
      )}
      ${each(vacant, (s) => `v${s} = frame.isVacant(${s});`)}`;
    const body = `
      const values = frame.values;
      let held, flow, ticks = 4096;
      ${each(new Set([...numbers, ...arrays, ...vacant]), (s) => `let n${s} = NaN, k${s} = 0, d${s} = false, a${s}, l${s} = 0, r${s} = 0, c${s} = 0, m${s} = false, w${s} = false, v${s} = false;`)}
      ${Array.from({ length: scalars.temporaries }, (_, k) => `let t${k} = 0;`).join('')}
      LOAD ${loop} STORE return ${NEXT};`
      .replace(/LOAD/g, load)
      .replace(/STORE/g, store)
      .replace(/\s+/g, ' ');
    if (body.length > LONGEST_CODE) return undefined;
    const parameters = ['checkpoint', 'viewOf', ...constants.map((_, k) => `o${k}`)];
    const make = generate<(...inputs: unknown[]) => HotLoop>(
      parameters,
      `return function (frame, range, first) { ${body} };`,
    );
    return make(checkpoint, viewOf, ...constants);
  }

  private block(block: Block): string {
    return block.map((statement) => this.statement(statement)).join('\n');
  }

  private statement(node: Statement): string {
    switch (node.type) {
      case 'assign':
        return this.assignment(node) ?? this.plain(node);
      case 'if':
        return this.conditional(node);
      case 'for':
        return this.forLoop(node) ?? this.plain(node);
      case 'while':
        return node.until ? this.plain(node) : this.whileLoop(node);
      case 'break':
        return 'break;';
      case 'continue':
        return 'continue;';
      case 'return':
        return `STORE return ${RETURN};`;
      default:
        return this.plain(node);
    }
  }

  private plain(node: Statement): string {
    const run = `${this.scalars.constant(compileStatement(node, this.unit))}(frame)`;
    if (node.type === 'assign' || node.type === 'assignMany' || node.type === 'expression') return `STORE ${run}; LOAD`;
    return `STORE flow = ${run}; if (flow === ${RETURN}) return flow; LOAD
      if (flow === ${BREAK}) break; if (flow === ${CONTINUE}) continue;`;
  }

  private setNumber(name: string, value: string, logical: string): string {
    const s = this.unit.slotOf(name);
    this.written.add(s);
    this.scalars.numbers.add(s);
    return `k${s} = ${logical}; n${s} = ${value}; d${s} = true; l${s} = r${s} = 0;`;
  }

  private assignment(node: Assign): string | undefined {
    const { scalars } = this;
    const {
      name,
      steps: [step, further],
    } = node.target;
    if (node.shows || further) return undefined;
    let source = scalars.expression(node.value);
    if (node.operator)
      source = scalars.binary(node.operator, step ? scalars.entry(name, step) : scalars.variable(name), source);
    const place = step && source ? scalars.place(name, step) : undefined;
    if (!source || (step && !place)) return undefined;
    this.scalarStatements++;
    const value = scalars.temporary();
    const isNumber = `(${value} = ${source.value}) === ${value}`;
    const quick = place
      ? `if (${isNumber} && w${place.slot} && (!k${place.slot} || ${value} === 1 || Object.is(${value}, 0)) && ${place.inBounds}) ${place.entry} = ${value};`
      : `if (${isNumber}) { ${this.setNumber(name, value, source.logical)} }`;
    return `${quick} else { ${this.plain(node)} }`;
  }

  /** Code that decides a condition, and the variable that then holds 0 or not. */
  private test(condition: Expression): { decide: string; outcome: string } {
    const outcome = this.scalars.temporary();
    const quick = this.scalars.expression(condition);
    if (quick) this.scalarStatements++;
    const plain = this.scalars.constant(compileCondition(condition, this.unit));
    return {
      decide: `if ((${outcome} = ${quick?.value ?? 'NaN'}) !== ${outcome}) { STORE ${outcome} = +${plain}(frame); LOAD }`,
      outcome,
    };
  }

  private conditional({ branches, otherwise }: If): string {
    const opened = branches.map(({ condition, body }) => {
      const { decide, outcome } = this.test(condition);
      return `${decide} if (${outcome} !== 0) { ${this.block(body)} } else {`;
    });
    return `${opened.join('\n')} ${this.block(otherwise)} ${'}'.repeat(branches.length)}`;
  }

  private whileLoop({ condition, body }: While): string {
    const { decide, outcome } = this.test(condition);
    return `for (;;) { ${TICK} ${decide} if (${outcome} === 0) break; ${this.block(body)} }`;
  }

  /** Only a range of 32-bit whole numbers that has entries is counted here. */
  private forLoop(node: For): string | undefined {
    const { scalars } = this;
    if (node.values.type !== 'range') return undefined;
    const { from, step, to } = node.values;
    const bounds = [scalars.expression(from), step ? scalars.expression(step) : { value: '1' }, scalars.expression(to)];
    if (!bounds.every((bound) => bound !== undefined)) return undefined;
    const [first, by, last, at, left] = Array.from({ length: 5 }, () => scalars.temporary());
    const whole = [first, by, last].map((name, k) => `Object.is(${name} = ${bounds[k].value}, ${name} | 0)`);
    return `if (${whole.join(' && ')} && ${by} !== 0 && (${left} = Math.floor((${last} - ${first}) / ${by}) + 1) > 0) {
      for (${at} = ${first} | 0; ${left} > 0; ${left}--, ${at} += ${by}) {
        ${TICK} ${this.setNumber(node.variable.name, at, '0')} ${this.block(node.body)}
      }
    } else { ${this.plain(node)} }`;
  }
}

/** The loop as generated code, guided by what its variables hold now; undefined where that would gain nothing. */
export function specialize(node: For | While, unit: Unit, frame: Frame): HotLoop | undefined {
  return canGenerate() && !(node.type === 'while' && node.until) ? new LoopCoder(unit, frame, node).build() : undefined;
}
