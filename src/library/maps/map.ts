import type { DisplayFormat } from '../../language/display/format';
import { type Assignment, assign, DELETE } from '../../language/indexing/assign';
import { isRunning, SharedState } from '../../language/runtime/shared-state';
import { EMPTY, scalar, text } from '../../language/values/construct';
import { settled } from '../../language/values/convert';
import { box, type Operand } from '../../language/values/operand';
import { share } from '../../language/values/sharing';
import type { Value } from '../../language/values/value';
import { type Entries, type Key, Keyed, keyIndex, soleIndex } from './keyed';

const METHODS: ReadonlySet<string> = new Set(['keys', 'values', 'isKey', 'remove', 'length', 'numel', 'isempty']);

/** `containers.Map`. All copies of one are the same map, so a function can change the one that it is given. */
export class SharedMap extends Keyed {
  readonly type = 'map';
  readonly className = 'containers.Map';
  override readonly methods = METHODS;
  readonly hasTextKeys: boolean;
  private readonly state: SharedState<Entries>;

  constructor(
    private readonly keyType: string,
    private readonly valueType: string,
    entries: Entries = new Map(),
  ) {
    super();
    this.hasTextKeys = keyType === 'char';
    this.state = new SharedState(entries);
  }

  /** The same types, with other entries. */
  like(entries: Entries): SharedMap {
    return new SharedMap(this.keyType, this.valueType, entries);
  }

  entries(): ReadonlyMap<Key, Value> {
    return this.state.get();
  }

  writable(): Entries {
    return this.state.writable((entries) => new Map(entries));
  }

  keys(): Key[] {
    return [...this.entries().keys()].sort((a, b) => (a < b ? -1 : 1));
  }

  sameContent(other: this): boolean {
    return this === other;
  }

  /** It may hold itself, so its values are not followed. */
  bytes(): number {
    return 200 * this.entries().size;
  }

  override readParen(indices: readonly Operand[], name: string): Value {
    return this.at(this.checked(soleIndex(indices, name), name), name);
  }

  override readField(field: string): Value | undefined {
    if (field === 'Count') return scalar(this.entries().size);
    return field === 'KeyType' ? text(this.keyType) : field === 'ValueType' ? text(this.valueType) : undefined;
  }

  override write({ selectors: [selector, ...rest], source, name, warn }: Assignment): Value | undefined {
    if (selector.type === 'brace') return undefined;
    const key = this.checked(keyIndex(selector, name), name);
    const whole = source === DELETE ? EMPTY : settled(box(source));
    const value = rest.length > 0 ? assign(this.entries().get(key) ?? EMPTY, rest, source, `${name}(…)`, warn) : whole;
    this.writable().set(key, share(value));
    return this;
  }

  /** Its entries differ from cell to cell, so only a running cell can tell them. */
  override text(format?: DisplayFormat): string {
    return isRunning() ? this.listing('Map', format) : this.preview();
  }

  override preview(): string {
    return `Map with ${this.keyType} keys`;
  }
}
