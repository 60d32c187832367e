import { isOwned } from '../../core/array/storage';
import { adoptTemporary, makeTemporary, markTemporaries } from '../../core/array/temporaries';
import type { Scope } from '../session';
import { EMPTY } from '../values/construct';
import { box, type Operand, unbox } from '../values/operand';
import { share } from '../values/sharing';
import { isNumeric, type Value } from '../values/value';
import type { View } from '../values/view';
import { GLOBAL_NAMES, LASTING_VALUES } from './globals';
import type { Interpreter } from './interpreter';
import type { Unit } from './unit';

// How a slot came by what it holds. An untouched slot has no mark.
const INHERITED = 1;
const WRITTEN = 2;
/** A parameter: the caller may hold the same value exclusively. */
const BORROWED = 3;

/** The handles of nested functions are kept as variables too, under names that no code can write. */
const isVisible = (name: string): boolean => !name.startsWith('@');

/** What `end` stands for while an index is evaluated. */
interface EndContext {
  readonly target: Operand | View;
  readonly position: number;
  readonly count: number;
}

/** Where a variable lives that outlasts its frame: a global or persistent one, or one shared with nested functions. */
export interface Link {
  get(): Operand | undefined;
  set(value: Operand | undefined): void;
}

/** The variables of one running unit. A cell's frame fetches those of the cells above when it first needs them. */
export class Frame implements Scope {
  private readonly marks: number[] = [];
  private links: Map<number, Link> | undefined;
  /** The matrices that are gaining rows. Their slots are empty until they are read whole. */
  private grown: Map<number, View> | undefined;
  /** The frame that called this one's function. */
  caller: Frame | undefined;
  private inherits: boolean;
  end: EndContext | undefined;

  constructor(
    readonly interpreter: Interpreter,
    readonly unit: Unit,
    /** Absent for a cell. */
    readonly call:
      | (Scope['call'] & { readonly name: string; readonly parameters: readonly (string | null)[] })
      | undefined,
    readonly values: (Operand | undefined)[] = new Array(unit.names.length).fill(undefined),
  ) {
    this.inherits = call === undefined;
    if (this.inherits)
      for (const name of interpreter.host.get(GLOBAL_NAMES)) this.link(unit.slotOf(name), this.lasting(name));
  }

  read(slot: number): Operand | undefined {
    const value = this.values[slot];
    return value === undefined ? this.fetch(slot) : value;
  }

  private fetch(slot: number): Operand | undefined {
    const { host } = this.interpreter;
    const link = this.links?.get(slot);
    if (link) return link.get();
    const growing = this.growing(slot);
    if (growing) return this.settle(slot, growing);
    if (!this.inherits || this.marks[slot]) return undefined;
    const value = host.variable(this.unit.names[slot]);
    this.marks[slot] = INHERITED;
    this.values[slot] = value && unbox(value);
    return this.values[slot];
  }

  private settle(slot: number, growing: View): Operand {
    const mark = markTemporaries();
    const matrix = growing.compute();
    adoptTemporary(matrix, mark);
    this.write(slot, matrix);
    return matrix;
  }

  growing(slot: number): View | undefined {
    return this.grown?.get(slot);
  }

  /** For a slot that this frame has written. */
  writeGrowing(slot: number, matrix: View): void {
    this.grown ??= new Map();
    this.grown.set(slot, matrix);
    this.values[slot] = undefined;
  }

  /** The value to assign into a part of. */
  readForUpdate(slot: number): Operand | undefined {
    const value = this.read(slot);
    return value !== undefined && this.marks[slot] === BORROWED ? share(value) : value;
  }

  write(slot: number, value: Operand): void {
    const link = this.links?.get(slot);
    if (link) link.set(share(value));
    else {
      this.values[slot] = value;
      this.marks[slot] = WRITTEN;
      this.grown?.delete(slot);
    }
  }

  borrow(slot: number, value: Operand): void {
    this.values[slot] = value;
    this.marks[slot] = BORROWED;
  }

  /** What the slot holds, if this frame put it there. */
  owned(slot: number): Operand | undefined {
    return this.marks[slot] === WRITTEN ? this.values[slot] : undefined;
  }

  /** Ends a function's frame: the arrays that it owns, results or not, become temporaries of the calling statement. */
  leave(): void {
    for (let slot = 0; slot < this.marks.length; slot++) {
      const value = this.owned(slot);
      if (typeof value === 'object' && isNumeric(value) && isOwned(value)) makeTemporary(value);
    }
  }

  /** Every value that its variables hold. */
  held(): unknown[] {
    return [
      this.values,
      Array.from(this.links?.values() ?? [], (link) => link.get()),
      Array.from(this.grown?.values() ?? [], ({ re }) => re),
    ];
  }

  isLinked(slot: number): boolean {
    return this.links?.has(slot) ?? false;
  }

  isBorrowed(slot: number): boolean {
    return this.marks[slot] === BORROWED;
  }

  /** True once the name is known not to be a variable, without fetching anything. */
  isVacant(slot: number): boolean {
    return (
      this.values[slot] === undefined &&
      !this.links?.has(slot) &&
      !this.growing(slot) &&
      (!this.inherits || this.marks[slot] > 0)
    );
  }

  link(slot: number, link: Link): void {
    this.links ??= new Map();
    this.links.set(slot, link);
    this.grown?.delete(slot);
    this.values[slot] = undefined;
  }

  /** Such a value cannot be removed: clearing its variable only ends the link. */
  private lasting(key: string): Link {
    const { host } = this.interpreter;
    return {
      get: () => host.get(LASTING_VALUES).get(key) ?? EMPTY,
      set: (value) =>
        value !== undefined && host.set(LASTING_VALUES, new Map(host.get(LASTING_VALUES)).set(key, value)),
    };
  }

  /** `firstValue` gives the value of a variable that has none yet. */
  declare(slot: number, lifetime: 'global' | 'persistent', firstValue?: (frame: Frame) => Operand): void {
    const { host } = this.interpreter;
    const name = this.unit.names[slot];
    const key = lifetime === 'global' ? name : `${this.call?.name} ${name}`;
    const earlier = this.read(slot);
    const first = (earlier !== undefined || firstValue) && !host.get(LASTING_VALUES).has(key);
    const value = first ? (earlier ?? firstValue?.(this)) : undefined;
    this.link(slot, this.lasting(key));
    if (value !== undefined) this.write(slot, value);
    if (!this.call && lifetime === 'global') host.set(GLOBAL_NAMES, [...new Set([...host.get(GLOBAL_NAMES), name])]);
  }

  /** What a cell did: whether it cleared everything above, and then each name that it set or cleared. */
  effects(): { clears: boolean; variables: Map<string, Value | undefined> } {
    const variables = new Map<string, Value | undefined>();
    for (const [slot, growing] of this.grown ?? []) this.settle(slot, growing);
    this.unit.names.forEach((name, slot) => {
      const value = this.values[slot];
      if (this.marks[slot] === WRITTEN) variables.set(name, value === undefined ? undefined : box(share(value)));
    });
    return { clears: !this.inherits, variables };
  }

  names(): string[] {
    const above = this.inherits ? this.interpreter.host.variableNames() : [];
    const own = this.unit.names.filter(
      (name, slot) =>
        isVisible(name) && (this.values[slot] ?? this.growing(slot) ?? this.links?.get(slot)?.get()) !== undefined,
    );
    return [...new Set([...above.filter((name) => this.marks[this.unit.slotOf(name)] !== WRITTEN), ...own])];
  }

  get(name: string): Value | undefined {
    const value = this.read(this.unit.slotOf(name));
    return value === undefined ? undefined : box(share(value));
  }

  set(name: string, value: Value): void {
    this.write(this.unit.slotOf(name), unbox(share(value)));
  }

  clear(names?: readonly string[]): void {
    const { host } = this.interpreter;
    const hadLinks = this.links?.size;
    for (const name of names ?? this.unit.names.filter(isVisible)) {
      const slot = this.unit.slotOf(name);
      this.values[slot] = undefined;
      this.grown?.delete(slot);
      this.marks[slot] = names ? WRITTEN : INHERITED;
      const link = this.links?.get(slot);
      link?.set(undefined);
      if (link?.get() !== undefined) this.links?.delete(slot);
    }
    if (!names) this.inherits = false;
    if (!this.call && hadLinks)
      host.set(
        GLOBAL_NAMES,
        host.get(GLOBAL_NAMES).filter((name) => names && !names.includes(name)),
      );
  }

  findFunction(name: string): 'user' | 'library' | undefined {
    const { host } = this.interpreter;
    return host.userFunction(name) ? 'user' : host.library.find(name) && 'library';
  }
}
