import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { openCsv } from '../../src/formats/csv/read';
import { readMatrix } from '../../src/formats/table/read-matrix';
import { openSheet } from '../../src/formats/xlsx/read';

export const sample = (name) => new Uint8Array(readFileSync(new URL(`samples/${name}`, import.meta.url)));
export const utf8 = (text) => new TextEncoder().encode(text);

export const csv = (content, options = {}, progress = undefined) =>
  readMatrix(openCsv(typeof content === 'string' ? utf8(content) : content, 'f.csv', options), options, progress);

export const readWorkbook = (bytes, name, options = {}) => readMatrix(openSheet(bytes, name, options), options);

export function rowsOf({ shape, re }) {
  return Array.from({ length: shape[0] }, (_, i) => Array.from({ length: shape[1] }, (_, j) => re[i + j * shape[0]]));
}

/** Shape and entries, in a form that `toEqual` compares bit for bit. */
export const contents = ({ shape, re, im }) => ({ shape: [...shape], re: [...re], im: [...(im ?? re.map(() => 0))] });

/** Any double at all, and the round ones that could pass for years, codes or thousands. */
const anyNumber = fc.oneof(
  fc.double(),
  fc.integer({ min: -3, max: 2100 }),
  fc.integer({ min: -99_999, max: 99_999 }).map((n) => n / 1000),
  fc.constantFrom(NaN, Infinity, -Infinity, -0),
);

export function anyArray({ least = 1, dimensions = 2, number = anyNumber, complex = fc.boolean() } = {}) {
  const shapes = fc
    .array(fc.integer({ min: least, max: 5 }), { minLength: 2, maxLength: dimensions })
    .filter((shape) => shape.length === 2 || shape.at(-1) !== 1);
  return fc.tuple(shapes, complex).chain(([shape, isComplex]) => {
    const count = shape.reduce((product, size) => product * size);
    const part = fc.array(number, { minLength: count, maxLength: count }).map((values) => Float64Array.from(values));
    return fc.record({ shape: fc.constant(shape), re: part, im: isComplex ? part : fc.constant(undefined) });
  });
}

/** Text rich in the characters that formats give a meaning to. */
export const awkwardText = fc
  .array(
    fc.oneof(fc.constantFrom(...'",;|\'=+-@#%\\/ 01.é€名😀', 'NA', '%% ', '%> ', '\n'), fc.string({ maxLength: 3 })),
    { maxLength: 5 },
  )
  .map((pieces) => pieces.join(''));
