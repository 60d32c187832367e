// JavaScript for expressions on plain numbers. NaN is the one guard: a variable that is not a plain number, an index
// out of bounds and a result that the library must decide all give NaN, and every operation passes NaN on.
//
// For the variable in slot 3: n3 is its number and k3 is 1 if that is logical. As an array, a3 holds its entries, l3
// their count (0 if it is no real array), r3 and c3 its rows and columns (pages count as more columns), m3 whether
// it is a matrix, and w3 whether it may be written in place. v3 is true while the name is known to be no variable.
// b3 is true for a bare matrix: real numbers, held in full, with no headings.
// As a function handle, h3 is the handle and f3 its scalar form.
import { powerReal } from '../../core/array/complex';
import type { Frame } from '../runtime/frame';
import type { Unit } from '../runtime/unit';
import type { BinaryOperator, Expression, Step } from '../syntax/tree';
import { Range } from '../values/range';

interface ScalarCode {
  readonly value: string;
  /** Code for whether the value is logical: 0, 1 or a variable. */
  readonly logical: string;
}

const ARITHMETIC: Partial<Record<BinaryOperator, string>> = {
  plus: '+',
  minus: '-',
  times: '*',
  mtimes: '*',
  rdivide: '/',
  mrdivide: '/',
};
const COMPARISON: Partial<Record<BinaryOperator, string>> = {
  eq: '===',
  ne: '!==',
  lt: '<',
  le: '<=',
  gt: '>',
  ge: '>=',
};

const double = (value: string): ScalarCode => ({ value, logical: '0' });
const logical = (value: string): ScalarCode => ({ value, logical: '1' });

export class ScalarCoder {
  /** The slots used as numbers, as arrays, as function names and as function handles. */
  readonly numbers = new Set<number>();
  readonly arrays = new Set<number>();
  readonly vacant = new Set<number>();
  readonly handles = new Set<number>();
  callsFunctions = false;
  /** What the code refers to as o0, o1, … */
  readonly constants: unknown[] = [];
  temporaries = 0;
  private end: string | undefined;

  constructor(
    readonly unit: Unit,
    readonly frame: Frame,
    private readonly assigned: ReadonlySet<string>,
  ) {}

  temporary(): string {
    return `t${this.temporaries++}`;
  }

  constant(value: unknown): string {
    return `o${this.constants.push(value) - 1}`;
  }

  /** Undefined for an expression that has no scalar form. */
  expression(node: Expression): ScalarCode | undefined {
    switch (node.type) {
      case 'number':
        return node.imaginary ? undefined : double(String(node.value));
      case 'end':
        return this.end ? double(this.end) : undefined;
      case 'group':
        return this.expression(node.inner);
      case 'name':
        return this.isFunction(node.name) ? this.call(node.name, []) : this.variable(node.name);
      case 'binary':
        return this.binary(node.operator, this.expression(node.left), this.expression(node.right));
      case 'unary': {
        const operand = this.expression(node.operand);
        if (!operand || node.operator === 'transpose' || node.operator === 'ctranspose') return operand;
        if (node.operator === 'not') return logical(this.guarded([operand], ([x]) => `+(${x} === 0)`));
        return double(node.operator === 'uminus' ? `(-${operand.value})` : operand.value);
      }
      case 'shortCircuit': {
        const [left, right] = [this.expression(node.left), this.expression(node.right)];
        if (!left || !right) return undefined;
        const rest = this.guarded([right], ([y]) => `+(${y} !== 0)`);
        return logical(
          this.guarded([left], ([x]) =>
            node.operator === '&&' ? `(${x} === 0 ? 0 : ${rest})` : `(${x} === 0 ? ${rest} : 1)`,
          ),
        );
      }
      case 'access': {
        const {
          base,
          steps: [step, further],
        } = node;
        if (base.type !== 'name' || step.type !== 'paren' || further) return undefined;
        if (this.isFunction(base.name)) return this.call(base.name, step.args);
        return this.handleCall(base.name, step.args) ?? this.entry(base.name, step);
      }
      default:
        return undefined;
    }
  }

  variable(name: string): ScalarCode | undefined {
    const slot = this.unit.slotOf(name);
    // What is an array now will most likely stay one, and the statement would only ever fall back.
    if (typeof this.frame.values[slot] === 'object') return undefined;
    this.numbers.add(slot);
    return { value: `n${slot}`, logical: `k${slot}` };
  }

  entry(name: string, step: Step): ScalarCode | undefined {
    const place = this.place(name, step);
    return place && { value: `(${place.inBounds} ? ${place.entry} : NaN)`, logical: `k${place.slot}` };
  }

  /** An entry of an array, and the test that must come first. */
  place(name: string, step: Step): { slot: number; inBounds: string; entry: string } | undefined {
    if (step.type !== 'paren' || step.args.length < 1 || step.args.length > 2) return undefined;
    const slot = this.unit.slotOf(name);
    const now = this.frame.values[slot];
    if (typeof now === 'object' && now.kind !== 'double' && now.kind !== 'logical' && !(now instanceof Range))
      return undefined;
    const sizes = step.args.length === 1 ? [`l${slot}`] : [`r${slot}`, `c${slot}`];
    const outer = this.end;
    const indices = step.args.map((arg, d) => {
      this.end = sizes[d];
      return this.expression(arg);
    });
    this.end = outer;
    if (!indices.every((index) => index !== undefined)) return undefined;
    this.arrays.add(slot);
    const [i, j] = indices.map(() => this.temporary());
    const tests = indices.map(({ value }, d) => {
      const [exact, whole] = [this.temporary(), d === 0 ? i : j];
      return `(${exact} = ${value}) === (${whole} = ${exact} | 0) && ${whole} >= 1 && ${whole} <= ${sizes[d]}`;
    });
    return { slot, inBounds: tests.join(' && '), entry: `a${slot}[${i} - 1${j ? ` + (${j} - 1) * r${slot}` : ''}]` };
  }

  binary(operator: BinaryOperator, a: ScalarCode | undefined, b: ScalarCode | undefined): ScalarCode | undefined {
    if (!a || !b) return undefined;
    if (operator in ARITHMETIC) return double(`(${a.value} ${ARITHMETIC[operator]} ${b.value})`);
    if (operator in COMPARISON)
      return logical(this.guarded([a, b], ([x, y]) => `+(${x} ${COMPARISON[operator]} ${y})`));
    if (operator === 'ldivide' || operator === 'mldivide') return double(`(${b.value} / ${a.value})`);
    if (operator === 'power' || operator === 'mpower')
      return double(this.guarded([a, b], (both) => `${this.constant(powerReal)}(${both})`));
    return logical(this.guarded([a, b], ([x, y]) => `+(${x} !== 0 ${operator === 'and' ? '&&' : '||'} ${y} !== 0)`));
  }

  isFunction(name: string): boolean {
    return (
      !this.assigned.has(name) &&
      this.frame.values[this.unit.slotOf(name)] === undefined &&
      this.frame.interpreter.resolve(name, this.unit.file) !== undefined
    );
  }

  private call(name: string, args: readonly Expression[]): ScalarCode | undefined {
    const callee = this.frame.interpreter.resolve(name, this.unit.file);
    if (!callee) return undefined;
    const slot = this.unit.slotOf(name);
    if ('enter' in callee) {
      const form = this.frame.interpreter.scalarFunctions.of(callee);
      if (form.arity !== args.length) return undefined;
      this.vacant.add(slot);
      this.callsFunctions = true;
      return this.applied(`v${slot}`, `${this.constant(form)}.run`, args);
    }
    if (callee.scalar?.length !== args.length) return this.size(name, args);
    this.vacant.add(slot);
    return this.applied(`v${slot}`, this.constant(callee.scalar), args, callee.logical);
  }

  private handleCall(name: string, args: readonly Expression[]): ScalarCode | undefined {
    const slot = this.unit.slotOf(name);
    const { arity } = this.frame.interpreter.scalarFunctions.ofHandle(this.frame.values[slot]);
    if (arity !== args.length || this.assigned.has(name)) return undefined;
    this.handles.add(slot);
    this.callsFunctions = true;
    return this.applied(`f${slot}.arity === ${arity}`, `f${slot}.run`, args);
  }

  /** A call on numbers that are not logical, where `guard` holds. */
  private applied(
    guard: string,
    callee: string,
    args: readonly Expression[],
    isLogical = false,
  ): ScalarCode | undefined {
    const operands = args.map((arg) => this.expression(arg));
    if (!operands.every((operand) => operand !== undefined)) return undefined;
    const applies = [guard, ...operands.map((operand) => `!${operand.logical}`)].join(' && ');
    const value = this.guarded(operands, (names) => `${callee}(${names})`);
    return { value: `(${applies} ? ${value} : NaN)`, logical: isLogical ? '1' : '0' };
  }

  /** `numel(A)`, `length(A)`, `size(A, 1)` and `size(A, 2)`, which loops ask for in their conditions. */
  private size(name: string, [array, dimension, further]: readonly Expression[]): ScalarCode | undefined {
    if (array?.type !== 'name' || further || (dimension && (dimension.type !== 'number' || dimension.imaginary)))
      return undefined;
    const [s, slot] = [this.unit.slotOf(array.name), this.unit.slotOf(name)];
    const sizes: Record<string, string> = {
      'numel ': `l${s}`,
      'length ': `m${s} ? Math.max(r${s}, c${s}) : NaN`,
      'size 1': `r${s}`,
      'size 2': `m${s} ? c${s} : NaN`,
    };
    const size = sizes[`${name} ${dimension?.value ?? ''}`];
    if (!size) return undefined;
    this.arrays.add(s);
    this.vacant.add(slot);
    return double(`(v${slot} && l${s} > 0 ? (${size}) : NaN)`);
  }

  /** For an operation that would swallow a NaN. */
  private guarded(operands: readonly ScalarCode[], operation: (names: string[]) => string): string {
    const names = operands.map(() => this.temporary());
    const tests = operands.map(({ value }, k) => `(${names[k]} = ${value}) === ${names[k]}`);
    return `(${tests.join(' && ') || 'true'} ? ${operation(names)} : NaN)`;
  }
}
