// Between the language's values and what files hold.
import { columnOf, dense } from '../../core/array/dense';
import { elementCount } from '../../core/array/shape';
import { checkpoint } from '../../core/interrupt';
import { UserError } from '../../core/user-error';
import { checkItems, type MatValue } from '../../formats/mat/model';
import { asDense, type StoredArray, type Triplets, tripletsOf } from '../../formats/matrix';
import type { Progress } from '../../formats/table/options';
import type { Remarks } from '../../formats/table/scan';
import type { Session } from '../../language/session';
import { cellArray, numeric, scalar, structArray } from '../../language/values/construct';
import { describeValue, isExact, sparseFormOf, toDoubles } from '../../language/values/convert';
import { className, type Value } from '../../language/values/value';
import { restored, savedForm } from '../table/saved';

function mapFields<From, To>(
  fields: ReadonlyMap<string, readonly From[]>,
  convert: (item: From) => To,
): Map<string, To[]> {
  return new Map(Array.from(fields, ([name, items]) => [name, items.map(convert)]));
}

function sparseValue(session: Session, triplets: Triplets): Value {
  if (!session.scope.findFunction('sparse')) return fromStored(session, asDense(triplets));
  const { shape, rows, columns, re, im, logical } = triplets;
  const places = [rows, columns].map((indices) => numeric(columnOf(indices.map((index) => index + 1))));
  const entries = numeric(dense([re.length, 1], re, im), logical ? 'logical' : 'double');
  return session.call('sparse', [...places, entries, scalar(shape[0]), scalar(shape[1])], 1)[0];
}

export function fromStored(session: Session, stored: MatValue): Value {
  const convert = (item: MatValue): Value => fromStored(session, item);
  if (stored.kind === 'triplets') return sparseValue(session, stored);
  if (stored.kind === 'cell') return cellArray(stored.shape, stored.items.map(convert));
  if (stored.kind === 'struct') return restored(structArray(stored.shape, mapFields(stored.fields, convert)));
  return numeric(stored, stored.kind);
}

/** A sparse matrix gives triplets in column order. `purpose` names the function, for messages. */
export function toStoredMatrix(session: Session, value: Value, purpose: string): StoredArray | Triplets {
  if (isExact(value)) session.note(`${purpose} rounds exact numbers to doubles.`);
  const sparse = sparseFormOf(value);
  return sparse ? tripletsOf(sparse, className(value) === 'logical') : toDoubles(value, purpose);
}

/** `written` counts the items of one file. */
export function toStored(
  session: Session,
  value: Value,
  name: string,
  written: { items: number },
  depth = 0,
): MatValue {
  const convert = (item: Value): MatValue => toStored(session, item, name, written, depth + 1);
  const saved = savedForm(value);
  if (saved) {
    session.note(
      `${name} is saved with structs for its tables, strings, categories and dates. Rowspace loads them whole; other programs see the structs.`,
    );
    return convert(saved);
  }
  if (value.kind === 'cell' || value.kind === 'struct') {
    written.items += elementCount(value.shape) * (value.kind === 'cell' ? 1 : value.fields.size);
    checkItems(name, written.items, depth + 1);
  }
  if (value.kind === 'cell') return { kind: 'cell', shape: value.shape, items: value.items.map(convert) };
  if (value.kind === 'struct') return { kind: 'struct', shape: value.shape, fields: mapFields(value.fields, convert) };
  if (value.kind === 'function') throw new UserError(`save cannot store ${describeValue(value)}, which is in ${name}.`);
  return toStoredMatrix(session, value, 'save');
}

/** Shows a progress bar, and lets Stop through. */
export function readingProgress(session: Session, file: string): Progress {
  return (fraction) => {
    session.progress(`Reading ${file}`, fraction);
    checkpoint();
  };
}

export function tell(session: Session, { name, warnings, notes }: Remarks): void {
  for (const { message, hint } of warnings) session.warn(`${name}: ${message}${hint ? `\n${hint}` : ''}`);
  for (const note of notes) session.note(`${name}: ${note}`);
}
