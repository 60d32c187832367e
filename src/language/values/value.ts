import type { Dense } from '../../core/array/dense';
import type { Shape } from '../../core/array/shape';
import type { CodeFile } from '../runtime/code-file';
import type { Special } from './special';

/** Headings of a matrix. Each list, where present, is exactly as long as its dimension; '' is "no heading". */
export interface Labels {
  readonly rows?: readonly string[];
  readonly columns?: readonly string[];
}

export type NumericKind = 'double' | 'logical' | 'char';

/** Numbers, truth values (0 and 1) or text (code points). Make one with `numeric`, never by spreading another. */
export interface Numeric extends Dense {
  readonly kind: NumericKind;
  readonly labels?: Labels;
}

export interface CellArray {
  readonly kind: 'cell';
  readonly shape: Shape;
  readonly items: readonly Value[];
}

export interface StructArray {
  readonly kind: 'struct';
  readonly shape: Shape;
  /** For each field, in order, its value in every element. */
  readonly fields: ReadonlyMap<string, readonly Value[]>;
  /** Set on the struct that `catch` binds, whose class is MException. */
  readonly className?: string;
}

/** Call one through `Session.invoke`. */
export interface FunctionHandle {
  readonly kind: 'function';
  readonly shape: Shape;
  /** As written: `@sin` or `@(x) x + 1`. */
  readonly text: string;
  /** The function's name; absent for an anonymous function. */
  readonly name?: string;
  /** For a function made by `inline`: its text. */
  readonly formula?: string;
  /** The file in which the name was written, whose private functions it may mean. */
  readonly file?: CodeFile;
  /** The parameters, body and captured values of an anonymous function. Only the interpreter looks inside. */
  readonly closure?: object;
}

/** Values are immutable to everything but the interpreter, which writes in place only to arrays it alone holds. */
export type Value = Numeric | CellArray | StructArray | FunctionHandle | Special;

export function isNumeric(value: Value): value is Numeric {
  return value.kind === 'double' || value.kind === 'logical' || value.kind === 'char';
}

/** What `class(value)` gives. */
export function className(value: Value): string {
  if (value.kind === 'function') return 'function_handle';
  if (value.kind === 'special') return value.className;
  return value.kind === 'struct' ? (value.className ?? 'struct') : value.kind;
}

const CLASS_GROUPS: ReadonlyMap<string, RegExp> = new Map([
  ['numeric', /^(double|single|u?int\d+)$/],
  ['float', /^(double|single)$/],
  ['integer', /^u?int\d+$/],
]);

/** What `isa` tells: `name` is a class, or 'numeric', 'float' or 'integer'. */
export function hasClass(value: Value, name: string): boolean {
  return CLASS_GROUPS.get(name)?.test(className(value)) ?? className(value) === name;
}
