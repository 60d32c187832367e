import { checkedItems, SCALAR_SHAPE, type Shape } from '../../core/array/shape';
import { counted, UserError } from '../../core/user-error';
import type { DisplayFormat } from '../../language/display/format';
import { type Assignment, assign, DELETE } from '../../language/indexing/assign';
import { notACell, readParen } from '../../language/indexing/read';
import { concatenate } from '../../language/values/concatenate';
import { cellArray, EMPTY } from '../../language/values/construct';
import { asChars, describeValue, isText, settled } from '../../language/values/convert';
import { memoryOf } from '../../language/values/memory';
import { box, type Operand } from '../../language/values/operand';
import { rearranged } from '../../language/values/rearrange';
import { Revisable } from '../../language/values/revisable';
import { share } from '../../language/values/sharing';
import { className, type Value } from '../../language/values/value';
import { toStrings } from '../strings/value';
import { type Entries, type Key, Keyed, keyIndex, soleIndex } from './keyed';

const METHODS: ReadonlySet<string> = new Set(['keys', 'values', 'isKey', 'remove', 'insert', 'lookup', 'numEntries']);

/** The entries of an array one by one, where a text counts as one. */
function elementsOf(value: Value): Value[] {
  if (isText(value) || value.kind === 'function') return [value];
  return Array.from({ length: checkedItems(value.shape) }, (_, k) => box(readParen(value, [k + 1], 'the array')));
}

/** Single values as one array. */
export function gathered(values: readonly Value[], shape: Shape): Value {
  if (values.length === 1) return values[0];
  if (values.some((value) => isText(asChars(value)))) return toStrings(cellArray(shape, values));
  return rearranged(concatenate(values, 0), 'dictionary', (array) => ({ ...array, shape }));
}

/** A dictionary is a value like any other: a change gives a new one. Its keys stay in the order in which they came. */
export class Dictionary extends Keyed {
  readonly type = 'dictionary';
  readonly className = 'dictionary';
  override readonly methods = METHODS;

  constructor(
    readonly hasTextKeys: boolean | undefined,
    /** The class of its values, once that is known. */
    readonly valueClass: string | undefined,
    private readonly content = new Revisable<Entries>(new Map(), (entries) => new Map(entries)),
  ) {
    super();
  }

  entries(): ReadonlyMap<Key, Value> {
    return this.content.peek();
  }

  keys(): Key[] {
    return [...this.entries().keys()];
  }

  /** The keys in an array of them, and its shape. */
  keysIn(given: Value, name: string): { keys: Key[]; shape: Shape } {
    const array = asChars(given);
    const items = array.kind === 'cell' ? array.items : elementsOf(array);
    return { keys: items.map((item) => this.checked(item, name)), shape: isText(array) ? SCALAR_SHAPE : given.shape };
  }

  with(given: Value, source: Value, name: string): Dictionary {
    const { keys } = this.keysIn(given, name);
    const values = elementsOf(settled(source)).map((value) => share(isText(value) ? toStrings(value) : value));
    if (values.length !== 1 && values.length !== keys.length) {
      throw new UserError(
        `${name} needs one value for each key, but has ${counted(keys.length, 'key')} and ${counted(values.length, 'value')}.`,
        'To keep an array under one key, put it in a cell: {A}. For ["a" "b"] to be two keys, put the line quotes string above.',
      );
    }
    if (keys.length === 0) return this;
    const valueClass = this.valueClass ?? className(values[0]);
    const family = (kind: string): string => kind.replace(/^(logical|single|u?int\d+)$/, 'double');
    if (family(className(values[0])) !== family(valueClass))
      throw new UserError(`${name} holds values of class ${valueClass}, so it cannot hold ${describeValue(source)}.`);
    const content = this.content.revised((entries) => {
      const before = keys.map((key) => entries.get(key));
      for (const [k, key] of keys.entries()) entries.set(key, values[k % values.length]);
      return (later) => {
        for (const [k, value] of before.entries()) {
          if (value) later.set(keys[k], value);
          else later.delete(keys[k]);
        }
      };
    });
    return new Dictionary(typeof keys[0] === 'string', valueClass, content);
  }

  without(given: Value, name: string): Dictionary {
    const entries = new Map(this.entries());
    for (const key of this.keysIn(given, name).keys) entries.delete(key);
    return new Dictionary(this.hasTextKeys, this.valueClass, new Revisable(entries, (all) => new Map(all)));
  }

  lookUp(given: Value, name: string, fallback?: Value): Value {
    const { keys, shape } = this.keysIn(given, name);
    const find = (key: Key): Value => (fallback && !this.entries().has(key) ? fallback : this.at(key, name));
    return gathered(keys.map(find), shape);
  }

  sameContent(other: this, same: (a: Value, b: Value) => boolean): boolean {
    const [mine, theirs] = [[...this.entries()], [...other.entries()]];
    return (
      this.hasTextKeys === other.hasTextKeys &&
      this.valueClass === other.valueClass &&
      mine.length === theirs.length &&
      mine.every(([key, value], k) => key === theirs[k][0] && same(value, theirs[k][1]))
    );
  }

  bytes(): number {
    return [...this.entries().values()].reduce((total, value) => total + memoryOf(value), 0);
  }

  override readParen(indices: readonly Operand[], name: string): Value {
    return this.lookUp(soleIndex(indices, name), name);
  }

  override readBrace(indices: readonly Operand[], name: string): readonly Value[] {
    const found = this.readParen(indices, name);
    if (found.kind === 'cell') return found.items;
    throw notACell(found, `${name}(…)`);
  }

  override write({ selectors: [selector, ...rest], source, name, warn }: Assignment): Value {
    const given = keyIndex(selector, name);
    const path = selector.type === 'brace' ? [{ type: 'brace', indices: [1] } as const, ...rest] : rest;
    if (path.length === 0) return source === DELETE ? this.without(given, name) : this.with(given, box(source), name);
    const old = this.entries().get(this.checked(given, name)) ?? EMPTY;
    return this.with(given, assign(old, path, source, `${name}(…)`, warn), name);
  }

  override text(format?: DisplayFormat): string {
    return this.listing('dictionary', format);
  }

  override preview(): string {
    return `dictionary with ${counted(this.entries().size, 'entry', 'entries')}`;
  }
}
