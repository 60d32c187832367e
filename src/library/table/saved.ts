// A .mat file has no open format for tables, strings, categories and dates, so each is stored as a struct of plain
// arrays. Its field `rowspace` names the kind and the version of this layout.
import { elementCount } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import { struct, text } from '../../language/values/construct';
import { isText, textOf } from '../../language/values/convert';
import { className, type StructArray, type Value } from '../../language/values/value';
import { Categorical } from '../categorical/value';
import { Datetime } from '../datetime/value';
import { Months } from '../duration/months';
import { Duration } from '../duration/value';
import { keysAsCodes } from '../encoded/storage';
import { Missing } from '../missing/value';
import { Strings } from '../strings/value';
import { asColumn } from './columns';
import { namesIn, withProperty } from './properties';
import { Table } from './value';

/** The struct that stands for a value in a file; undefined for a value that is stored as it is. */
export function savedForm(value: Value): StructArray | undefined {
  const fields = value.kind === 'special' ? value.saved?.() : undefined;
  return fields && struct([['rowspace', text(`${className(value)} 1`)], ...Object.entries(fields)]);
}

/** The value that a struct from a file stands for, which may be that struct. Its own fields are restored already. */
export function restored(saved: StructArray): Value {
  const [mark, ...others] = saved.fields.get('rowspace') ?? [];
  if (!mark || others.length > 0 || !isText(mark)) return saved;
  const damaged = (): UserError =>
    new UserError(`The file holds a ${textOf(mark).replace(/ 1$/, '')} that is damaged.`);
  const field = <Kind extends Value['kind']>(name: string, ...kinds: Kind[]): Value & { kind: Kind } => {
    const value = saved.fields.get(name)?.[0];
    if (value && kinds.includes(value.kind as Kind)) return value as Value & { kind: Kind };
    throw damaged();
  };
  const coded = (): [readonly number[], Int32Array, string[]] => {
    const [{ shape, re }, texts] = [field('codes', 'double'), namesIn(field('texts', 'cell'), 'The texts')];
    if (re.some((code) => code < 1 || code > texts.length || code % 1 > 0)) throw damaged();
    return [shape, keysAsCodes(re, texts.length), texts];
  };
  const timed = (Kind: typeof Datetime | typeof Duration): Value => {
    const { shape, re } = field('milliseconds', 'double');
    return new Kind(shape, re).withFormat(textOf(field('format', 'char')));
  };
  switch (textOf(mark)) {
    case 'string 1':
      return new Strings(...coded());
    case 'categorical 1': {
      const [shape, codes, names] = coded();
      if (new Set(names).size < names.length) throw damaged();
      return new Categorical(shape, codes, names, field('ordinal', 'logical').re[0] === 1);
    }
    case 'datetime 1':
      return timed(Datetime);
    case 'duration 1':
      return timed(Duration);
    case 'calendarDuration 1':
      return new Months(field('months', 'double'));
    case 'missing 1':
      return new Missing(field('entries', 'double').shape);
    case 'table 1': {
      const [height] = field('height', 'double').re;
      const columns = field('columns', 'cell').items.map((column) => asColumn(column, 'in the file'));
      if (!Number.isInteger(height) || height < 0 || columns.some(({ shape }) => shape[0] !== height)) throw damaged();
      const bare = new Table(
        columns.map((_, k) => `Var${k + 1}`),
        columns,
        height,
      );
      return [...field('properties', 'struct').fields].reduce(
        (table, [name, [value]]) => (value && elementCount(value.shape) > 0 ? withProperty(table, name, value) : table),
        bare,
      );
    }
    default:
      return saved;
  }
}
