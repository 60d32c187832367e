// Assignments that write where the variable's entries lie: into a slice, or into spare room at its end. Each gives
// false, having changed nothing, where the plain path must run.
import { growsAtEnd } from '../../core/array/select';
import { elementCount, isVector, MAX_ELEMENTS, sameShape } from '../../core/array/shape';
import { allocateOwnable, withSpareRoom } from '../../core/array/storage';
import { writableNumbers } from '../indexing/storage';
import type { Frame } from '../runtime/frame';
import { numeric } from '../values/construct';
import { box, type Operand } from '../values/operand';
import { isWritable } from '../values/sharing';
import { isNumeric } from '../values/value';
import { isPlainArray, sliceOf, View } from '../values/view';
import { Chain, type Fusible } from './fusion';

/** A shorter array is as quickly copied. */
const WORTH_GROWING = 64;
/** After spare rows have served only once, a statement copies this many times before it tries them again. */
const PATIENCE = 16;

/** The part of an owned array of numbers that `array(i, j) = …` would write to. */
export function writableSlice(array: Operand | undefined, i: Fusible, j: Fusible | undefined): View | undefined {
  const isOpen = typeof array === 'object' && array.kind === 'double' && isPlainArray(array) && isWritable(array);
  return isOpen ? sliceOf(array, i, j) : undefined;
}

/** A chain that cannot go straight into its target must be computed first. */
export function writeSlice(place: View, source: Fusible): boolean {
  if (typeof source !== 'object' || !(source instanceof Chain || source instanceof View || isPlainArray(source)))
    return false;
  const target = isVector(place.shape) && place.shape[0] !== source.shape[0] ? place.transposed() : place;
  if (!sameShape(target.shape, source.shape)) return false;
  if (source instanceof Chain) return source.writeTo(target);
  if (!target.isApartFrom(source)) return false;
  View.of(source).copyTo(target);
  return true;
}

/** `array = [array, part]` or `array = [array; part]`, where that adds entries at the end of its storage. */
export function appendAtEnd(frame: Frame, slot: number, array: Operand, added: Operand, dimension: 0 | 1): boolean {
  if (typeof array !== 'object' || !isNumeric(array) || array.re.length < WORTH_GROWING) return false;
  const part = box(added);
  if (!isNumeric(part) || part.kind !== array.kind || array.im || part.im || array.labels || part.labels) return false;
  if (array.shape.length > 2 || part.shape.length > 2 || part.shape[1 - dimension] !== array.shape[1 - dimension])
    return false;
  const shape = array.shape.with(dimension, array.shape[dimension] + part.shape[dimension]);
  if (!growsAtEnd(array.shape, shape) || frame.owned(slot) !== array) return false;
  const grown = writableNumbers(array, shape, false);
  grown.re.set(part.re, array.re.length);
  frame.write(slot, numeric(grown, array.kind));
  return true;
}

/** Adds rows under `matrix`, which is what the variable holds. */
type AppendRows = (frame: Frame, slot: number, matrix: Operand | View, added: Operand) => boolean;

/**
 * Rows lie apart in storage, so a matrix that gains them keeps spare rows in every column. The frame holds it as a
 * view until it is read whole. Adding rows changes none of the entries that an earlier view shows.
 */
export function rowAppender(): AppendRows {
  let rest = 0;
  let hasJustBegun = false;
  return (frame, slot, matrix, added) => {
    if (typeof matrix !== 'object' || typeof added !== 'object' || matrix.kind !== 'double' || !isPlainArray(added))
      return false;
    if (!(matrix instanceof View || isPlainArray(matrix)) || matrix.shape.length > 2 || added.shape.length > 2)
      return false;
    const [rows, columns] = matrix.shape;
    const height = rows + added.shape[0];
    if (columns < 2 || added.shape[1] !== columns || height === rows || elementCount(matrix.shape) < WORTH_GROWING)
      return false;
    if (matrix !== (frame.growing(slot) ?? frame.owned(slot))) return false;
    const isGrowing = matrix instanceof View;
    if (!isGrowing && hasJustBegun) rest = PATIENCE;
    hasJustBegun = !isGrowing && rest === 0;
    if (!isGrowing && rest > 0) {
      rest--;
      return false;
    }
    let { re, across } = View.of(matrix);
    if (!isGrowing || height > across) {
      across = withSpareRoom(height);
      if (across * columns > MAX_ELEMENTS) return false;
      re = allocateOwnable(across * columns, false);
      View.of(matrix).copyTo(new View('double', re, rows, columns, 0, 1, across));
    }
    View.of(added).copyTo(new View('double', re, height - rows, columns, rows, 1, across));
    frame.writeGrowing(slot, new View('double', re, height, columns, 0, 1, across));
    return true;
  };
}
