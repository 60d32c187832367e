import { SCALAR_SHAPE } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import type { DisplayFormat } from '../../language/display/format';
import { numberText } from '../../language/display/number';
import { previewText } from '../../language/display/preview';
import type { Selector } from '../../language/indexing/subscripts';
import { didYouMean } from '../../language/suggest';
import { describeValue, isText, oneAsChars, textOf, toDoubles } from '../../language/values/convert';
import { box, type Operand } from '../../language/values/operand';
import { PRECEDENCE, Special } from '../../language/values/special';
import type { Numeric, Value } from '../../language/values/value';

export type Key = string | number;
export type Entries = Map<Key, Value>;

const MOST_SHOWN = 30;

const keyText = (key: Key): string => (typeof key === 'string' ? `'${key}'` : numberText(key, 'full'));

/** One text or one real number, or else undefined. */
export function asKey(value: Value): Key | undefined {
  const plain = oneAsChars(value);
  if (isText(plain)) return textOf(plain);
  if (plain.kind === 'cell' || plain.kind === 'struct' || plain.kind === 'function') return undefined;
  const { re, im } = toDoubles(plain, 'A key');
  return re.length === 1 && !im ? re[0] : undefined;
}

/** The one argument in the brackets after a map's name. */
export function soleIndex(indices: readonly Operand[], name: string): Value {
  if (indices.length === 1) return box(indices[0]);
  throw new UserError(`${name} takes one key in its brackets, but was given ${indices.length}.`);
}

export function keyIndex(selector: Selector, name: string): Value {
  if (selector.type !== 'field') return soleIndex(selector.indices, name);
  throw new UserError(
    `${name} has no field ${selector.name} to set.`,
    `For a key, write ${name}('${selector.name}') = ….`,
  );
}

/** What a Map and a dictionary have in common: values under keys that are all text or all numbers. */
export abstract class Keyed extends Special {
  readonly shape = SCALAR_SHAPE;
  readonly precedence = PRECEDENCE.container;
  /** Undefined while it could be either. */
  abstract readonly hasTextKeys: boolean | undefined;

  /** To be looked at now, and not kept. */
  abstract entries(): ReadonlyMap<Key, Value>;
  /** In the order in which they are listed. */
  abstract keys(): Key[];

  override get noun(): string {
    return this.className;
  }

  expand(purpose: string): Numeric {
    throw new UserError(`${purpose} needs numbers, but was given a ${this.noun}.`, 'values gives what it holds.');
  }

  checked(value: Value, name: string): Key {
    const key = asKey(value);
    if (key !== undefined && (this.hasTextKeys ?? typeof key === 'string') === (typeof key === 'string')) return key;
    const needed = this.hasTextKeys === undefined ? 'text or numbers' : this.hasTextKeys ? 'text' : 'numbers';
    throw new UserError(`The keys of ${name} are ${needed}, so ${describeValue(value)} cannot be one.`);
  }

  at(key: Key, name: string): Value {
    const value = this.entries().get(key);
    if (value) return value;
    const near = typeof key === 'string' ? didYouMean(key, this.keys().map(String)) : undefined;
    throw new UserError(
      `${name} has no key ${keyText(key)}.`,
      near ?? 'isKey tells whether a key is there.',
      'MATLAB:Containers:Map:NoKey',
    );
  }

  protected listing(title: string, format: DisplayFormat | undefined): string {
    const keys = this.keys();
    const shown = keys.slice(0, MOST_SHOWN);
    const width = Math.max(...shown.map((key) => keyText(key).length));
    const line = (key: Key): string => `    ${keyText(key).padEnd(width)} → ${previewText(this.at(key, ''), format)}`;
    const head = `  ${title} with ${keys.length === 1 ? '1 entry' : `${keys.length} entries`}`;
    return keys.length === 0
      ? head
      : [`${head}:`, '', ...shown.map(line), ...(keys.length > MOST_SHOWN ? ['    ⋮'] : [])].join('\n');
  }
}
