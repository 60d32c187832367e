// JavaScript for expressions on small real matrices, with a local variable for each entry and no arrays in between.
// The sizes are those that the variables have now. The code is a list of steps that change nothing, and each may
// leave by `break quick` for the plain path: where a size has changed, an index is out of bounds, or a function gives
// NaN. Calls of the user's functions are written out in place. scalar-code.ts has the names of the variables.
import { powerReal } from '../../core/array/complex';
import { type Dense, dense } from '../../core/array/dense';
import { indices } from '../../core/array/shape';
import type { Builtin } from '../builtin';
import type { Unit } from '../runtime/unit';
import type { Access, Binary, Expression, MatrixLiteral, Statement } from '../syntax/tree';
import { assignedNames } from '../syntax/walk';
import type { Operand } from '../values/operand';
import { isPlainArray } from '../values/view';
import type { Closure, Procedure } from './functions';
import type { ScalarCoder } from './scalar-code';
import { joined, NoForm, paired, type Small, smallOf, tabulated, transposed } from './small-matrix';

const MOST_STEPS = 800;
/** A larger product is the kernels' work. */
const MOST_MULTIPLICATIONS = 216;
const DEEPEST_CALL = 4;

const SYMBOLS: Partial<Record<Binary['operator'], string>> = { plus: '+', minus: '-', times: '*', rdivide: '/' };

/** The variables of a function that is being written out. The loop's own are in its frame. */
interface Scope {
  readonly unit: Unit;
  readonly locals: Map<string, Small>;
  readonly assigned: ReadonlySet<string>;
  readonly captured: Closure['captured'];
}

/** An array to be indexed: its sizes now, the code for its sizes, and the code for an entry at a zero-based offset. */
interface Source {
  readonly rows: number;
  readonly columns: number;
  readonly sizes: readonly [rows: string, columns: string, count: string];
  at(offset: string): string;
}

function need<T>(thing: T | undefined | false): T {
  if (thing === undefined || thing === false) throw new NoForm();
  return thing;
}

const isNumber = ({ entries }: Small): boolean => entries.length === 1;
const known = (code: string): number | undefined => (/^\d+$/.test(code) ? Number(code) : undefined);

export class SmallCoder {
  readonly steps: string[] = [];
  private scope: Scope | undefined;
  private depth = 0;
  private end: string | undefined;

  constructor(private readonly scalars: ScalarCoder) {}

  guard(condition: string): void {
    const step = `if (!(${condition})) break quick;`;
    if (!this.steps.includes(step)) this.steps.push(step);
  }

  private named(code: string): string {
    need(this.steps.length < MOST_STEPS);
    const name = `q${this.steps.length}`;
    this.steps.push(`const ${name} = ${code};`);
    return name;
  }

  /** As `named`, for code whose NaN only the plain path can interpret. */
  checked(code: string): string {
    const name = this.named(code);
    this.steps.push(`if (${name} !== ${name}) break quick;`);
    return name;
  }

  /** Throws `NoForm` for an expression that has no such form. */
  expression(node: Expression): Small {
    if (node.type === 'number') return smallOf(String(need(!node.imaginary && node.value)));
    if (node.type === 'end') return smallOf(need(this.end));
    const scalar = !this.scope && this.scalars.expression(node);
    if (scalar) {
      this.guard(`!${scalar.logical}`);
      return smallOf(this.checked(scalar.value));
    }
    switch (node.type) {
      case 'group':
        return this.expression(node.inner);
      case 'name':
        return this.scope?.locals.get(node.name) ?? this.variable(node.name);
      case 'unary': {
        const a = this.expression(node.operand);
        if (node.operator === 'uminus') return paired(a, a, (x) => this.named(`-${x}`));
        return node.operator === 'uplus' ? a : transposed(need(node.operator !== 'not' && a));
      }
      case 'binary':
        return this.binary(node.operator, this.expression(node.left), this.expression(node.right));
      case 'matrix':
        return this.literal(node);
      case 'access':
        return this.access(node);
      default:
        throw new NoForm();
    }
  }

  binary(operator: Binary['operator'], a: Small, b: Small): Small {
    if (operator === 'mtimes') return isNumber(a) || isNumber(b) ? this.binary('times', a, b) : this.product(a, b);
    if (operator === 'mrdivide') return this.binary('rdivide', a, need(isNumber(b) && b));
    if (operator === 'power' || (operator === 'mpower' && isNumber(a) && isNumber(b))) {
      const power = this.scalars.constant(powerReal);
      return paired(a, b, (x, y) => (y === '2' ? this.named(`${x} * ${x}`) : this.checked(`${power}(${x}, ${y})`)));
    }
    const symbol = need(SYMBOLS[operator]);
    return paired(a, b, (x, y) => this.named(`${x} ${symbol} ${y}`));
  }

  /** Each entry is summed from zero, first term to last, as `multiply` does. */
  private product(a: Small, b: Small): Small {
    need(a.columns === b.rows && a.entries.length * b.columns <= MOST_MULTIPLICATIONS);
    const term = (i: number, j: number, p: number): string =>
      ` + ${a.entries[i + p * a.rows]} * ${b.entries[p + j * b.rows]}`;
    return tabulated(a.rows, b.columns, (i, j) =>
      this.named(
        `0${indices(b.rows)
          .map((p) => term(i, j, p))
          .join('')}`,
      ),
    );
  }

  private literal({ cell, rows }: MatrixLiteral): Small {
    // Nested brackets may be owed a warning.
    need(
      !cell && rows.length > 0 && rows.every((row) => row.length > 0 && (row.length < 2 || row[0].type !== 'matrix')),
    );
    const lines = rows.map((row) => transposed(joined(row.map((entry) => this.expression(entry)))));
    return transposed(joined(lines));
  }

  /** What a name that is not a local of the current scope holds now. */
  private held(name: string): Operand | undefined {
    const { scope, scalars } = this;
    if (!scope) return scalars.frame.values[scalars.unit.slotOf(name)];
    need(!scope.assigned.has(name));
    return scope.captured[scope.unit.slotOf(name)];
  }

  private variable(name: string): Small {
    const held = this.held(name);
    if (held === undefined) return this.call(name, []);
    if (typeof held === 'number' && this.scope) return smallOf(this.scalars.constant(held));
    const { rows, columns, sizes, at } = this.source(name);
    this.guard(`${sizes[0]} === ${rows} && ${sizes[1]} === ${columns}`);
    return tabulated(rows, columns, (i, j) => this.named(at(String(i + j * rows))));
  }

  source(name: string): Source {
    const fixed = (rows: number, columns: number, at: Source['at']): Source => ({
      rows,
      columns,
      sizes: [`${rows}`, `${columns}`, `${rows * columns}`],
      at,
    });
    const local = this.scope?.locals.get(name);
    if (local) return fixed(local.rows, local.columns, (offset) => need(local.entries[need(known(offset))]));
    const held = this.held(name);
    const { shape, re } = need(
      typeof held === 'object' && held.kind === 'double' && isPlainArray(held) && held.shape.length === 2 && held,
    );
    if (this.scope) {
      const entries = this.scalars.constant(re);
      return fixed(shape[0], shape[1], (offset) => `${entries}[${offset}]`);
    }
    const s = this.scalars.unit.slotOf(name);
    this.scalars.arrays.add(s);
    this.guard(`b${s} && l${s} > 0`);
    return {
      rows: shape[0],
      columns: shape[1],
      sizes: [`r${s}`, `c${s}`, `l${s}`],
      at: (offset) => `a${s}[${offset}]`,
    };
  }

  /** The zero-based positions that one index picks, along a side that is `length` long now. */
  private positions(node: Expression, size: string, length: number): Small {
    if (node.type === 'colon') {
      this.guard(`${size} === ${length}`);
      return tabulated(length, 1, (i) => `${i}`);
    }
    const outer = this.end;
    this.end = size;
    const index = node.type === 'range' ? this.range(node) : this.expression(node);
    this.end = outer;
    return paired(index, index, (code) => {
      this.guard(`${code} === (${code} | 0) && ${code} >= 1 && ${code} <= ${size}`);
      const whole = known(code);
      return whole === undefined ? this.named(`(${code} | 0) - 1`) : `${need(whole >= 1 && whole - 1)}`;
    });
  }

  private range({ from, step, to }: Expression & { type: 'range' }): Small {
    const [first, last] = [from, to].map((bound) => need(known(this.expression(bound).entries.join())));
    return tabulated(1, need(!step && last - first + 1), (_, j) => `${first + j}`);
  }

  /** The offsets of `source(args)`, in the shape of the selection. */
  offsets({ rows, columns, sizes }: Source, args: readonly Expression[]): Small {
    need(args.length === 1 || args.length === 2);
    if (args.length === 2) {
      const [down, across] = [this.positions(args[0], sizes[0], rows), this.positions(args[1], sizes[1], columns)];
      return tabulated(down.entries.length, across.entries.length, (i, j) => {
        const parts = [down.entries[i], across.entries[j], sizes[0]];
        const [row, column, height] = parts.map((part) => known(part) ?? NaN);
        return Number.isNaN(row + column * height)
          ? `${parts[0]} + ${parts[1]} * ${parts[2]}`
          : `${row + column * height}`;
      });
    }
    const picked = this.positions(args[0], sizes[2], rows * columns);
    if (args[0].type === 'colon' || isNumber(picked)) return picked;
    // A vector indexed by a vector keeps its direction.
    need((picked.rows === 1 || picked.columns === 1) && (rows === 1) !== (columns === 1));
    this.guard(`${sizes[rows === 1 ? 0 : 1]} === 1 && ${sizes[2]} > 1`);
    return (picked.rows === 1) === (rows === 1) ? picked : transposed(picked);
  }

  private access({ base, steps: [step, further], command }: Access): Small {
    if (base.type !== 'name' || step?.type !== 'paren' || further || command) throw new NoForm();
    const { name } = base;
    const held = this.scope?.locals.has(name) || this.held(name);
    const values = (): Small[] => step.args.map((arg) => this.expression(arg));
    if (held === undefined) return this.call(name, values());
    if (typeof held === 'object' && held.kind === 'function') {
      if (!this.scope) {
        const slot = this.scalars.unit.slotOf(name);
        this.scalars.numbers.add(slot);
        this.guard(`!d${slot} && values[${slot}] === ${this.scalars.constant(held)}`);
      }
      const { procedure, captured } = need(held.closure) as Closure;
      return this.inlined(procedure, captured, values());
    }
    const source = this.source(name);
    const offsets = this.offsets(source, step.args);
    return paired(offsets, offsets, (offset) => this.named(source.at(offset)));
  }

  private call(name: string, args: readonly Small[]): Small {
    const { scalars, scope } = this;
    const callee = need(scalars.frame.interpreter.resolve(name, (scope ?? scalars).unit.file));
    if (!scope) {
      const slot = scalars.unit.slotOf(name);
      need(scalars.isFunction(name));
      scalars.vacant.add(slot);
      this.guard(`v${slot}`);
    }
    if ('enter' in callee) return this.inlined(callee, [], args);
    if (callee.scalar?.length === args.length && !callee.logical && (callee.fusible || args.every(isNumber))) {
      const rule = scalars.constant(callee.scalar);
      const [a = smallOf('0'), b = a] = args;
      return paired(a, b, (x, y) => this.checked(`${rule}(${[x, y].slice(0, args.length)})`));
    }
    if (name === 'zeros' && args.length === 2) {
      const [rows, columns] = args.map(({ entries }) => need(known(entries.join())));
      return tabulated(rows, columns, () => '0');
    }
    return this.ofVectors(need(callee.ofVectors), args);
  }

  /** Passes the entries through arrays that are kept for the purpose. */
  private ofVectors(rule: NonNullable<Builtin['ofVectors']>, args: readonly Small[]): Small {
    need(rule.length === args.length && args.every(({ rows, columns }) => (rows === 1) !== (columns === 1)));
    const [a, b] = args.map(({ rows, columns }) => dense([rows, columns], new Float64Array(rows * columns)));
    const sample = need(rule(a, b));
    const arrays = args.map(({ entries }, k) => {
      const array = this.scalars.constant(k === 0 ? a : b);
      this.steps.push(entries.map((entry, i) => `${array}.re[${i}] = ${entry};`).join(' '));
      return array;
    });
    const result = `${this.scalars.constant(rule)}(${arrays})`;
    if (typeof sample === 'number') return smallOf(this.named(result));
    const [entries, [rows, columns]] = [this.named(`${result}.re`), (sample as Dense).shape];
    return tabulated(rows, columns, (i, j) => this.named(`${entries}[${i + j * rows}]`));
  }

  private inlined({ scalar: source }: Procedure, captured: Closure['captured'], args: readonly Small[]): Small {
    const { unit, parameters, body, result } = need(source);
    need(parameters.length === args.length && this.depth < DEEPEST_CALL);
    this.scalars.callsFunctions = true;
    const [outer, end] = [this.scope, this.end];
    const locals = new Map(parameters.map((name, k) => [name, args[k]]));
    [this.scope, this.end] = [{ unit, locals, captured, assigned: assignedNames(body) }, undefined];
    this.guard(`functions.room > ${this.depth++}`);
    for (const statement of body) this.assignLocal(statement, locals);
    const value = this.expression(result);
    [this.scope, this.end] = [outer, end];
    this.depth--;
    return value;
  }

  private assignLocal(node: Statement, locals: Scope['locals']): void {
    if (node.type !== 'assign' || node.shows || node.operator) throw new NoForm();
    const { name, steps } = node.target;
    const value = this.expression(node.value);
    if (steps.length === 0) {
      locals.set(name, value);
      return;
    }
    const [old, [step, further]] = [need(locals.get(name)), steps];
    if (step.type !== 'paren' || further) throw new NoForm();
    const offsets = this.offsets(this.source(name), step.args);
    const entries = [...old.entries];
    for (const [offset, entry] of placed(offsets, value)) entries[need(known(offset))] = entry;
    locals.set(name, { ...old, entries });
  }
}

/** Pairs each offset of a selection with the entry that is assigned to it. */
export function placed(offsets: Small, value: Small): [offset: string, entry: string][] {
  const isLine = ({ rows, columns }: Small): boolean => rows === 1 || columns === 1;
  const agrees =
    offsets.entries.length === value.entries.length &&
    (offsets.rows === value.rows || (isLine(offsets) && isLine(value)));
  need(agrees || isNumber(value));
  return offsets.entries.map((offset, k) => [offset, value.entries[agrees ? k : 0]]);
}
