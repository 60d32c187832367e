// Explains a result that is NaN because its data has missing values.
import { elementCount } from '../../core/array/shape';
import type { Args } from '../args';
import { isText, oneAsChars, textOf, variablesOf } from '../values/convert';
import { isNumeric, type Value } from '../values/value';

const omitting = (option: string) => (name: string, data: string) =>
  `To leave them out, write ${name}(${data}, ${option}).`;
const droppingRows = (): string => 'Drop their rows first with rmmissing, or fill them with fillmissing.';

const REMEDIES = new Map(
  (
    [
      ['sum prod mean median std var rms cumsum cumprod movmean movmedian movsum movstd movvar', omitting("'omitnan'")],
      ['corrcoef corr', omitting("'Rows', 'complete'")],
      ['cov', omitting("'omitrows'")],
      ['zscore', (_: string, data: string) => `normalize(${data}) leaves them out. ${droppingRows()}`],
      [
        'mldivide mrdivide mtimes lsqminnorm lscov polyfit trapz norm dot det inv sumsq cumtrapz conv filter fft',
        droppingRows,
      ],
    ] as const
  ).flatMap(([names, remedy]) => names.split(' ').map((name) => [name, remedy] as const)),
);

function holdsNaN(value: Value): boolean {
  return value.kind === 'double' ? value.re.includes(NaN) : !!variablesOf(value)?.columns.some(holdsNaN);
}

const isHeaded = (value: Value): boolean => Boolean(isNumeric(value) ? value.labels?.columns : variablesOf(value));

/** With such an option, a NaN has another cause, such as a constant column. */
function leavesThemOut(argument: Value): boolean {
  const word = oneAsChars(argument);
  return isText(word) && /^(omit|complete|pairwise|partial)/i.test(textOf(word));
}

/** Data with headings gets a warning. In a bare matrix NaN may be meant, so there it is only said under the result. */
export function explainMissing(args: Args, given: readonly Value[], [result]: readonly Value[]): void {
  const remedy = REMEDIES.get(args.functionName);
  if (!remedy || !result || (remedy === droppingRows && !given.some(isHeaded))) return;
  if (!holdsNaN(result) || given.some(leavesThemOut)) return;
  const values = Array.from({ length: Math.min(args.count, 2) }, (_, position) => args.peek(position));
  // Scaling spreads no NaN.
  if (/^m(times|.divide)$/.test(args.functionName) && values.some(({ shape }) => elementCount(shape) === 1)) return;
  const headed = values.some(isHeaded);
  if (!headed && remedy === droppingRows) return;
  const position = values.findIndex(holdsNaN);
  if (position < 0) return;
  const name = args.name(position).replace(/^argument.*/, '');
  const cause = `${name || 'its data'} has missing values.`;
  const advice = remedy(args.functionName, name && args.count === 1 ? name : '…');
  if (headed) args.session.warn(`The result has NaN because ${cause}\n${advice}`);
  else args.method ??= `NaN because ${cause} ${advice}`;
}
