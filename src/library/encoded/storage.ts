// Loops over the two kinds of storage: codes into a list of texts, where -1 is missing, and numbers, where NaN is.
import { checkedCount } from '../../core/array/shape';

export function takeCodes(codes: Int32Array, offsets: Int32Array): Int32Array {
  const result = new Int32Array(offsets.length);
  for (let k = 0; k < offsets.length; k++) result[k] = offsets[k] < 0 ? -1 : codes[offsets[k]];
  return result;
}

export function takeNumbers(numbers: Float64Array, offsets: Int32Array, filler = NaN): Float64Array {
  const result = new Float64Array(offsets.length);
  for (let k = 0; k < offsets.length; k++) result[k] = offsets[k] < 0 ? filler : numbers[offsets[k]];
  return result;
}

/** Each code counted from one, with NaN for a missing one. */
export function codesAsKeys(codes: Int32Array): Float64Array {
  const keys = new Float64Array(codes.length);
  for (let k = 0; k < codes.length; k++) keys[k] = codes[k] < 0 ? NaN : codes[k] + 1;
  return keys;
}

/** Undoes `codesAsKeys`. A key that is none of the `count` codes is missing. */
export function keysAsCodes(keys: Float64Array, count: number): Int32Array {
  const codes = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) codes[k] = keys[k] >= 1 && keys[k] <= count ? keys[k] - 1 : -1;
  return codes;
}

export function chainedParts<Part extends Int32Array | Float64Array>(
  parts: readonly Part[],
  Storage: new (length: number) => Part,
): Part {
  const whole = new Storage(checkedCount([parts.reduce((total, { length }) => total + length, 0), 1]));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Gives each different text a code, in order of appearance. */
export class Dictionary {
  readonly texts: string[] = [];
  private readonly codes = new Map<string, number>();

  constructor(first: readonly string[] = []) {
    for (const text of first) this.codeOf(text);
  }

  codeOf(text: string | undefined): number {
    if (text === undefined) return -1;
    let code = this.codes.get(text);
    if (code === undefined) {
      code = this.texts.push(text) - 1;
      this.codes.set(text, code);
    }
    return code;
  }

  codesOf(texts: readonly (string | undefined)[]): Int32Array {
    const codes = new Int32Array(texts.length);
    for (let k = 0; k < texts.length; k++) codes[k] = this.codeOf(texts[k]);
    return codes;
  }
}

export function sameTexts(a: readonly string[] | undefined, b: readonly string[] | undefined): boolean {
  return a === b || (!!a && !!b && a.length === b.length && a.every((text, k) => text === b[k]));
}
