import { UserError } from '../../core/user-error';
import type { Library } from '../builtin';
import { closest } from '../suggest';
import type { Reading } from './textbook-names';

/** MATLAB features that Rowspace lacks: the names that reach them, what they are, and what serves instead. */
const LACKING: readonly (readonly [names: RegExp, feature: string, instead: string])[] = [
  [/^u?int64$/, '64-bit integers', 'Doubles hold whole numbers exactly up to 2^53, and sym(n) any whole number.'],
  [
    /^(inputParser|methods|properties|onCleanup)$/,
    'classes',
    'Keep data in a struct and behaviour in functions. An arguments block reads options.',
  ],
  [
    /^(timetable|table2timetable|retime|synchronize)$/,
    'timetables',
    "Keep the dates in a table, and group them with groupsummary(T, 'date', 'month', 'mean').",
  ],
  [
    /^(limit|dsolve|series|symsum|symprod|i?laplace|i?fourier|i?ztrans|partfrac|piecewise|symfun|symmatrix|finverse|rewrite)$/,
    'general computer algebra',
    'Its unknowns serve linear algebra, polynomials, diff, taylor and int: see help syms.',
  ],
  [/^keyboard$/, 'a debugger', 'Split the code into cells: each sees the variables that those above it left.'],
  [/^gtext$/, 'input by clicking in a figure', 'Use text(x, y, words).'],
  [
    /^(system|unix|dos|webread|websave|urlread)$/,
    'access to other programs or the network',
    'Drop a file on the page to attach it.',
  ],
];

/** Habits from Python. */
const FOREIGN: ReadonlyMap<string, string> = new Map([
  ['np', 'Functions need no prefix here: write [1 2; 3 4], zeros(2, 3) or inv(A).'],
  ['numpy', 'Functions need no prefix here: write [1 2; 3 4], zeros(2, 3) or inv(A).'],
  ['import', 'Every function is already loaded.'],
  ['len', 'Write numel(x), or size(A, 1) for the number of rows.'],
  ['arange', 'Write a range: 1:n, or from:step:to.'],
  ['elif', 'Write elseif.'],
  ['None', 'Write [] for nothing.'],
  ['ln', 'The natural logarithm is log.'],
]);

export class UnknownName extends UserError {
  /** The name, if a cell above could have set it. */
  readonly variable: string | undefined;

  constructor(name: string, { hint, fix }: Reading, insideFunction: boolean) {
    super(`There is no variable or function named ${name}.`, hint, 'Rowspace:undefined');
    this.variable = insideFunction ? undefined : name;
    this.fix = fix;
  }
}

/** `known` lists the user's own names, with the variables first, as they are the likelier meaning. */
export function unknownName(
  name: string,
  library: Library,
  known: Iterable<string>,
  insideFunction?: string,
  asInTextbook?: Reading,
): UserError {
  const lacking = LACKING.find(([names]) => names.test(name));
  if (lacking)
    return new UserError(
      `${name} is not supported: Rowspace has no ${lacking[1]}.`,
      lacking[2],
      'Rowspace:unsupported',
    );
  const visibility = insideFunction
    ? `Inside ${insideFunction}, it has to be an argument or be set before use.`
    : 'A cell sees only the variables set above it.';
  const instead = library.lacking(name);
  const foreign =
    instead === undefined
      ? FOREIGN.get(name)
      : `MATLAB or Octave has a function ${name}, but Rowspace lacks it. ${instead}`.trim();
  const near = foreign ? undefined : closest(name, [...known, ...library.names()]);
  const reading = near
    ? { hint: `Did you mean ${near}?`, fix: { was: name, code: near } }
    : { hint: foreign ?? visibility };
  return new UnknownName(name, asInTextbook ?? reading, insideFunction !== undefined);
}
