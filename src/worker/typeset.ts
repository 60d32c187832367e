// Values as TeX, for the text cells that show them.
import { elementCount, shapeText } from '../core/array/shape';
import { stepping } from '../core/array/subscript';
import { hasNumberEntries, readBlock, styleFor } from '../language/display/block';
import { entryText } from '../language/display/number';
import { previewText } from '../language/display/preview';
import { asChars, isText, textOf } from '../language/values/convert';
import { className, type Value } from '../language/values/value';
import type { Runner } from '../notebook/runner';

const MOST_SIDE = 12;
const MOST_LETTERS = 500;

function textTex(text: string): string {
  const named: Record<string, string | undefined> = {
    '\\': 'textbackslash ',
    '^': 'textasciicircum ',
    '~': 'textasciitilde ',
  };
  const short = text.length > MOST_LETTERS ? `${text.slice(0, MOST_LETTERS)}…` : text;
  return `\\textsf{${short.replace(/\s+/g, ' ').replace(/[\\^~{}$&#%_]/g, (sign) => `\\${named[sign] ?? sign}`)}}`;
}

const numberTex = (text: string): string =>
  text
    .replace(/e([+-])0*(\d+)/g, (_, sign: string, power: string) => `\\times 10^{${sign === '-' ? '-' : ''}${power}}`)
    .replaceAll('Inf', '\\infty ')
    .replaceAll('NaN', '\\mathrm{NaN}');

function valueTex(value: Value): string {
  const own = value.kind === 'special' ? value.exhibit?.()?.latex : undefined;
  if (own) return own;
  const chars = asChars(value);
  if (isText(chars)) return textTex(textOf(chars));
  if (value.kind === 'char' || !hasNumberEntries(value) || elementCount(value.shape) === 0)
    return textTex(previewText(value));
  const [rows, columns, ...pages] = value.shape;
  if (Math.max(rows, columns) > MOST_SIDE || pages.length > 0)
    return textTex(`${shapeText(value.shape)} ${className(value)}`);
  const { re, im } = readBlock(value, stepping(0, rows), stepping(0, columns), 0);
  const entry = (k: number): string => numberTex(entryText(re[k], im?.[k], styleFor(value, 'short')));
  if (re.length === 1) return entry(0);
  const lines = Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => entry(i + j * rows)).join(' & '),
  );
  return `\\begin{bmatrix}${lines.join(' \\\\ ')}\\end{bmatrix}`;
}

/** As they stand above that cell. One that is first set further down has the value that it ends with. */
export function typesetVariables(runner: Runner, names: readonly string[], aboveCell?: string): Map<string, string> {
  const seen = new Map(
    [...runner.variablesAbove(), ...runner.variablesAbove(aboveCell)].map(({ name, value }) => [name, value]),
  );
  return new Map(names.flatMap((name) => (seen.has(name) ? [[name, valueTex(seen.get(name) as Value)] as const] : [])));
}
