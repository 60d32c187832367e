// Runs a function that is written for numbers on the keys of texts, categories, dates or durations.
import { dense } from '../../core/array/dense';
import { UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { describeValue, toNumeric } from '../../language/values/convert';
import { type Encoded, isEncoded } from '../../language/values/encoded';
import type { Numeric, Value } from '../../language/values/value';
import { holdsText } from '../strings/value';
import { leadOf } from './join';
import { isAllMissing } from './missing';

export interface CommonKeys {
  /** For each value, numbers that compare across all the values as its entries do. */
  readonly keys: Numeric[];
  /** The entries that such numbers stand for. */
  decode(keys: Value): Encoded;
}

function comparable(lead: Encoded, value: Value): Encoded {
  if (lead.meaning !== 'text' || holdsText(value) || isAllMissing(value)) return lead.convert(value);
  throw new UserError(
    `Cannot compare text with ${describeValue(value)}.`,
    'Put the text in quotes, or read the numbers that the texts spell with double(s).',
  );
}

/** At least one of the values must be encoded. The others are converted to its kind. */
export function commonKeys(values: readonly Value[]): CommonKeys {
  const lead = leadOf(values) as Encoded;
  const parts = values.map((value) => comparable(lead, value));
  // The keys of texts and categories mean something only within one array.
  const alone = parts.length === 1 || lead.meaning === 'date' || lead.meaning === 'duration';
  const whole = alone ? lead : lead.chain(parts);
  const all = alone ? undefined : whole.keys();
  let end = 0;
  const keys = parts.map((part) => {
    end += part.count;
    return numeric(dense(part.shape, all?.subarray(end - part.count, end) ?? part.keys()));
  });
  const decode = (value: Value): Encoded => {
    const { re, shape } = toNumeric(value, 'This');
    return whole.withKeys(re, shape);
  };
  return { keys, decode };
}

/** The overload for a function whose first `operands` arguments hold entries, as its first `results` results do. */
export function throughKeys(operands: number | ((args: Args) => number), results: number): Overload {
  return (args, wanted) => {
    const count = typeof operands === 'number' ? operands : operands(args);
    const values = Array.from({ length: count }, (_, position) => args.value(position));
    if (!values.some(isEncoded)) return undefined;
    const { keys, decode } = commonKeys(values);
    const answers = args.session.call(args.functionName, [...keys, ...args.rest(count)], Math.max(wanted, 1));
    return answers.map((answer, k) => (k < results ? decode(answer) : answer));
  };
}
