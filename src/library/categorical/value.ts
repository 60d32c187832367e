import { sameEntries } from '../../core/array/dense';
import { type Shape, toShape } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import { truth } from '../../language/values/construct';
import { describeValue } from '../../language/values/convert';
import { Encoded } from '../../language/values/encoded';
import type { Plotted, Scale } from '../../language/values/scale';
import type { Value } from '../../language/values/value';
import { isAllMissing } from '../encoded/missing';
import { chainedParts, codesAsKeys, Dictionary, keysAsCodes, sameTexts, takeCodes } from '../encoded/storage';
import { holdsText, savedCodes, toStrings } from '../strings/value';
import { plottedCategories } from './scale';

/** The category that a text names: none for a blank. */
export const categoryName = (text: string): string | undefined => text.trim() || undefined;

/** The first few of a list, for a message. */
export function someOf(names: readonly string[]): string {
  return `${names.slice(0, 12).join(', ')}${names.length > 12 ? ', …' : ''}`;
}

/** An array of choices from a list of categories; the code -1 is undefined. Only ordinal categories have an order. */
export class Categorical extends Encoded {
  readonly type = 'categorical';
  readonly className = 'categorical';
  readonly meaning = 'category';
  readonly missingText = '<undefined>';
  readonly numbersHint = 'dummyvar(c) makes a 0-or-1 column for each category, and double(c) numbers the categories.';
  readonly shape: Shape;

  constructor(
    shape: Shape,
    readonly codes: Int32Array,
    readonly categories: readonly string[],
    readonly ordinal = false,
  ) {
    super();
    this.shape = toShape(shape);
  }

  textAt(offset: number): string | undefined {
    return this.codes[offset] < 0 ? undefined : this.categories[this.codes[offset]];
  }

  override saved(): Record<string, Value> {
    return { ...savedCodes(this, this.categories), ordinal: truth(this.ordinal) };
  }

  sameContent({ codes, categories, ordinal }: Categorical): boolean {
    return this.ordinal === ordinal && sameTexts(this.categories, categories) && sameEntries(this.codes, codes);
  }

  bytes(): number {
    return this.codes.byteLength;
  }

  override parts(): unknown[] {
    return [this.categories];
  }

  keys(): Float64Array {
    return codesAsKeys(this.codes);
  }

  withKeys(keys: Float64Array, shape: Shape): Categorical {
    return new Categorical(shape, keysAsCodes(keys, this.categories.length), this.categories, this.ordinal);
  }

  take(offsets: Int32Array, shape: Shape): Categorical {
    return new Categorical(shape, takeCodes(this.codes, offsets), this.categories, this.ordinal);
  }

  /** The same entries under another list of categories. Those whose category is not in it become undefined. */
  withCategories(categories: readonly string[]): Categorical {
    const places = new Dictionary(categories).codesOf(this.categories).map((at) => (at < categories.length ? at : -1));
    return new Categorical(this.shape, takeCodes(places, this.codes), categories, this.ordinal);
  }

  convert(value: Value): Categorical {
    if (value instanceof Categorical) return value;
    if (!holdsText(value) && !isAllMissing(value)) {
      throw new UserError(
        `A category is named by text, not by ${describeValue(value)}.`,
        "Put the name in quotes, as in c == '4', or convert with categorical(x).",
      );
    }
    const { shape, codes, dictionary } = toStrings(value).map(categoryName);
    const all = new Dictionary(this.categories);
    const places = takeCodes(all.codesOf(dictionary), codes);
    if (this.ordinal && all.texts.length > this.categories.length) {
      throw new UserError(
        `'${all.texts[this.categories.length]}' is not among the ordered categories ${someOf(this.categories)}.`,
        'addcats gives a new category its place in the order.',
      );
    }
    return new Categorical(shape, places, all.texts, this.ordinal);
  }

  chain(parts: readonly Categorical[]): Categorical {
    const { ordinal, categories } = this;
    if (parts.some((part) => part.ordinal !== ordinal || (ordinal && !sameTexts(part.categories, categories)))) {
      throw new UserError(
        'Ordinal arrays go together only if both are ordinal, with the same categories in the same order.',
        "Make each with categorical(x, categories, 'Ordinal', true).",
      );
    }
    const all = new Dictionary(categories);
    const recoded = parts.map((part) => takeCodes(all.codesOf(part.categories), part.codes));
    const codes = chainedParts<Int32Array>(recoded, Int32Array);
    return new Categorical([codes.length, 1], codes, all.texts, ordinal);
  }

  plotted(scale?: Scale): Plotted {
    return plottedCategories(this.shape, this.codes, this.categories, scale);
  }
}
