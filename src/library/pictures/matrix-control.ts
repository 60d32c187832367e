import { type SmallMatrix, transposed } from '../../core/geometry/small-matrix';
import { columnsOf, denseOf } from '../../core/geometry/span';
import { savedRows } from '../../formats/notebook/controls';
import type { Args } from '../../language/args';
import type { Control } from '../../language/session';
import { numeric } from '../../language/values/construct';
import { toDoubles } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import type { MatrixControl } from './model';

export interface Dragged extends Pick<Control, 'holders'> {
  readonly control: MatrixControl;
  /** What the call gives. It has the shape and class of the first argument. */
  readonly value: Value;
}

/** Makes a control of the first argument, whose vectors are `start`. */
export function dragged(args: Args, start: SmallMatrix, usualName: (index: number) => string): Dragged {
  const { session, functionName } = args;
  const given = args.value(0);
  const { id, value: saved, variable, index, holders } = session.control(functionName);
  const isRow = given.shape[0] === 1;
  const conversion =
    given.kind === 'special' && !/^(double|logical)$/.test(given.className) ? given.className : undefined;
  const name = variable ? variable + (id.turn > 0 ? ` (${id.turn + 1})` : '') : usualName(index);
  const control = { id, name, start, isRow, conversion };
  const rows = savedRows(saved, given.shape[0], given.shape[1]);
  if (!rows) return { control: { ...control, columns: start }, value: given, holders };
  const plain = numeric(denseOf(transposed(rows)));
  const value = conversion ? session.call(conversion, [plain], 1)[0] : plain;
  const columns = columnsOf(toDoubles(value, functionName));
  return { control: { ...control, columns: isRow ? transposed(columns) : columns }, value, holders };
}
