// How an exact value shows itself.

import { elementCount, indices, type Shape, shapeText } from '../../core/array/shape';
import type { Scalar } from '../../core/exact/field';
import type { ExactMatrix } from '../../core/exact/matrix';
import { toDouble } from '../../core/exact/order';
import type { Surd } from '../../core/exact/surd';
import { digitsOf } from '../../core/symbolic/digits';
import { hasUnknowns } from '../../core/symbolic/expression';
import { type Form, written } from '../../core/symbolic/notation';
import { UserError } from '../../core/user-error';
import { imaginaryText, numberText } from '../../language/display/number';
import { ends, sideBySide, withGap } from '../../language/display/table';
import type { Exhibit } from '../../language/session';
import { type Formula, pictureTex } from './typeset';

interface ExactEntry extends Formula {
  /** Its value in decimals, unless it is a whole number. */
  readonly decimal?: string;
}

/** The part of a matrix whose top left entry is at the zero-based `row` and `column`. */
export interface ExactWindow {
  readonly row: number;
  readonly column: number;
  readonly rows: readonly (readonly ExactEntry[])[];
}

export interface ExactData {
  readonly shape: readonly number[];
  readonly first: ExactWindow;
}

/** Answered with an `ExactWindow`, or with the whole value as text. */
export type ExactRequest = { readonly row: number; readonly column: number } | 'code' | 'latex';

const WINDOW = 20;
const MOST_PRINTED = 1600;
/** Of one sum. Copying and `char` give them all. */
const MOST_TERMS = { printed: 1000, alone: 120, inMatrix: 24 };
const LONG_NUMERAL = /\d{41,}/g;

/** A matrix of anything that can write itself: expressions, or equations. */
export interface Shown {
  readonly shape: Shape;
  formulaAt(position: number, mostTerms?: number): Formula;
  decimalAt?(position: number): string | undefined;
}

export function shown({ shape, entries }: ExactMatrix, form: Form = {}): Shown {
  return {
    shape,
    formulaAt: (position, mostTerms) => written(entries[position], { ...form, mostTerms }),
    decimalAt: (position) => (form.digits ? undefined : decimalText(entries[position])),
  };
}

export function formulasOf(a: Shown): Formula[][] {
  const [height, width] = a.shape;
  return indices(width && height).map((i) => indices(width).map((j) => a.formulaAt(i + j * height)));
}

/** As code: `1/2`, `[1, 1/2; 0, sqrt(2)]`. */
export function codeText(a: Shown): string {
  const rows = formulasOf(a).map((row) => row.map(({ text }) => text).join(', '));
  return elementCount(a.shape) === 1 ? rows[0] : `[${rows.join('; ')}]`;
}

export function latexText(a: Shown): string {
  return elementCount(a.shape) === 1 ? a.formulaAt(0).tex.trim() : pictureTex({ rows: formulasOf(a) });
}

export function printedText(a: Shown): string {
  const count = elementCount(a.shape);
  if (count === 0) return `${shapeText(a.shape)} empty sym matrix`;
  const shortened = count > MOST_PRINTED;
  const [rows, columns] = [ends(a.shape[0], shortened, 10, 5), ends(a.shape[1], shortened, 6, 2)];
  const column = (j: number): string[] =>
    withGap(rows, (i) => a.formulaAt(i + j * a.shape[0], MOST_TERMS.printed).text, '⋮');
  const lines = sideBySide(withGap(columns, column, column(0).fill('⋯')), undefined, !shortened);
  return [...lines, ...(shortened ? ['', `  (${shapeText(a.shape)} sym, shortened)`] : [])].join('\n');
}

/** Undefined where a number has no digits to show, since a value must always be able to show itself. */
function nearby(x: Scalar): Surd | undefined {
  try {
    return hasUnknowns(x) ? undefined : digitsOf(x);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

function decimalText(value: Scalar): string | undefined {
  const x = nearby(value);
  if (!x) return undefined;
  const [re, im] = [toDouble(x.real()), toDouble(x.imaginary())];
  const plain = x === value && x.denominator === 1n && x.roots.every((term) => term.radicand === -1n);
  if (plain || !Number.isFinite(re + im) || (re === 0 && im === 0)) return undefined;
  return numberText(re, 'short', false) + (im === 0 ? '' : ` ${imaginaryText(im, 'short', false)}`);
}

function shortened({ text, tex }: Formula): Formula {
  const cut = (whole: string, gap: (count: number) => string): string =>
    whole.replace(LONG_NUMERAL, (digits) => digits.slice(0, 6) + gap(digits.length - 12) + digits.slice(-6));
  return { text: cut(text, (count) => `…${count} digits…`), tex: cut(tex, (count) => `\\text{…${count} digits…}`) };
}

function windowAt(a: Shown, row: number, column: number): ExactWindow {
  const entry = (position: number): ExactEntry => ({
    ...(elementCount(a.shape) === 1
      ? a.formulaAt(0, MOST_TERMS.alone)
      : shortened(a.formulaAt(position, MOST_TERMS.inMatrix))),
    decimal: a.decimalAt?.(position),
  });
  const [height, width] = [a.shape[0] - row, a.shape[1] - column].map((left) => Math.min(WINDOW, left));
  return {
    row,
    column,
    rows: indices(height).map((i) => indices(width).map((j) => entry(row + i + (column + j) * a.shape[0]))),
  };
}

export function exactExhibit(a: Shown): Exhibit<ExactData> {
  const first = windowAt(a, 0, 0);
  const isWhole = a.shape.every((side) => side > 0 && side <= WINDOW);
  return {
    kind: 'exact',
    text: printedText(a),
    latex: !isWhole ? undefined : elementCount(a.shape) === 1 ? first.rows[0][0].tex : pictureTex(first),
    data: { shape: a.shape, first },
    respond(request: ExactRequest) {
      if (typeof request === 'object') return windowAt(a, request.row, request.column);
      return request === 'code' ? codeText(a) : latexText(a);
    },
  };
}
