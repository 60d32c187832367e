// JavaScript for statements on plain numbers (see scalar-code.ts for the names of its variables). A subclass says what
// happens where a statement has no scalar form, or its scalar form gives NaN.
import { checkpoint } from '../../core/interrupt';
import type { Frame } from '../runtime/frame';
import type { Unit } from '../runtime/unit';
import type { Assign, Block, Expression, For, If, Statement, While } from '../syntax/tree';
import { Range } from '../values/range';
import { isWritable } from '../values/sharing';
import { generate } from './generate';
import { ScalarCoder } from './scalar-code';

/** Engines do not optimize functions much longer than this. */
const LONGEST_CODE = 90_000;
const LONGEST_EXPANDED_RANGE = 1e7;
export const TICK = `if (--ticks === 0) { ticks = 4096; checkpoint(); }`;

interface ArrayView {
  readonly entries: Float64Array;
  readonly rows: number;
  readonly isMatrix: boolean;
  readonly logical: number;
  readonly writable: boolean;
  readonly isBare: boolean;
}

const NO_ARRAY: ArrayView = {
  entries: new Float64Array(0),
  rows: 0,
  isMatrix: false,
  logical: 0,
  writable: false,
  isBare: false,
};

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
    isBare: value === held && value.kind === 'double' && value.shape.length === 2 && !value.labels,
  };
}

export function each(slots: Iterable<number>, code: (slot: number) => string): string {
  return Array.from(slots, code).join('\n');
}

export abstract class StatementCoder {
  protected readonly scalars: ScalarCoder;
  /** The slots that scalar statements assign; d3 is true while n3 has not been stored. */
  protected readonly written = new Set<number>();
  protected scalarStatements = 0;

  /** What the variables of `frame` hold now guides the code. */
  constructor(
    protected readonly unit: Unit,
    frame: Frame,
    assigned: ReadonlySet<string>,
  ) {
    this.scalars = new ScalarCoder(unit, frame, assigned);
  }

  /** Code for a statement that the scalar form cannot run. */
  protected abstract plain(node: Statement): string;
  /** Likewise for a condition, whose truth goes to the variable `outcome`. */
  protected abstract plainTest(condition: Expression, outcome: string): string;
  /** Code for `return`. */
  protected abstract leave(): string;

  /** Declares the variables of the slots that the code so far uses, and whatever `load` needs. */
  protected declarations(): string {
    const { numbers, arrays, vacant, handles } = this.scalars;
    return `const values = frame.values, functions = frame.interpreter.scalarFunctions;
      let held, ticks = 4096;
      ${each(new Set([...numbers, ...arrays, ...vacant]), (s) => `let n${s} = NaN, k${s} = 0, d${s} = false, a${s}, l${s} = 0, r${s} = 0, c${s} = 0, m${s} = false, b${s} = false, w${s} = false, v${s} = false;`)}
      ${each(handles, (s) => `let h${s} = null, f${s};`)}`;
  }

  protected temporaries(): string {
    return Array.from({ length: this.scalars.temporaries }, (_, k) => `let t${k} = 0;`).join('');
  }

  /** Sets those variables from the frame. */
  protected load(): string {
    const { numbers, arrays, vacant, handles } = this.scalars;
    return `
      ${each(numbers, (s) => `held = values[${s}]; k${s} = +(typeof held === 'boolean'); n${s} = typeof held === 'number' || k${s} ? +held : NaN;`)}
      ${each(
        arrays,
        (
          s,
        ) => `held = viewOf(frame, ${s}); a${s} = held.entries; l${s} = a${s}.length; r${s} = held.rows; c${s} = l${s} / r${s} | 0;
        m${s} = held.isMatrix; b${s} = held.isBare; w${s} = held.writable; ${numbers.has(s) ? `if (l${s})` : ''} k${s} = held.logical;`,
      )}
      ${each(vacant, (s) => `v${s} = frame.isVacant(${s});`)}
      ${each(handles, (s) => `if (h${s} !== values[${s}]) f${s} = functions.ofHandle(h${s} = values[${s}]);`)}`;
  }

  /** The function with this text, unless that is too long. */
  protected compile<Made>(text: string): Made | undefined {
    const { constants } = this.scalars;
    const code = text.replace(/\s+/g, ' ');
    if (code.length > LONGEST_CODE) return undefined;
    const parameters = ['checkpoint', 'viewOf', ...constants.map((_, k) => `o${k}`)];
    return generate<(...inputs: unknown[]) => Made>(parameters, `return ${code};`)(checkpoint, viewOf, ...constants);
  }

  protected block(block: Block): string {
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
        return this.leave();
      default:
        return this.plain(node);
    }
  }

  protected setNumber(name: string, value: string, logical: string): string {
    const s = this.unit.slotOf(name);
    this.written.add(s);
    this.scalars.numbers.add(s);
    return `k${s} = ${logical}; n${s} = ${value}; d${s} = true; l${s} = r${s} = 0;`;
  }

  protected assignment(node: Assign): string | undefined {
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
    return {
      decide: `if ((${outcome} = ${quick?.value ?? 'NaN'}) !== ${outcome}) { ${this.plainTest(condition, outcome)} }`,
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

  protected whileLoop({ condition, body }: While): string {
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
