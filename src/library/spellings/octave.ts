// Octave's own names for small jobs.
import { UserError } from '../../core/user-error';
import { builtin } from '../../language/builtin';
import { EMPTY, scalar, text } from '../../language/values/construct';
import { otherName } from './other-name';

export const toupper = otherName('upper', "toupper('lu')");
export const tolower = otherName('lower', "tolower('LU')");
export const cholinv = otherName('inv', 'cholinv([2 1; 1 2])');

export const vec = builtin({
  forms: ['v = vec(A)'],
  summary: 'The columns of A, one under another. The same as A(:).',
  example: 'vec([1 2; 3 4])',
  seeAlso: ['reshape', 'kron'],
  call: (args) => args.session.call('reshape', [args.value(0), EMPTY, scalar(1)]),
});

export const polyout = builtin({
  forms: ['polyout(p)', 'polyout(p, variable)'],
  summary: 'Prints the polynomial with these coefficients.',
  example: "polyout([1 0 -2], 'x')",
  seeAlso: ['poly2sym', 'polyval'],
  call(args) {
    const { re } = args.real(0);
    args.vector(0);
    const variable = args.count > 1 ? args.text(1) : 's';
    const terms = Array.from(re, (c, k) => {
      const power = re.length - 1 - k;
      const sign = k > 0 ? (c < 0 ? ' - ' : ' + ') : c < 0 ? '-' : '';
      return `${sign}${Number(Math.abs(c).toPrecision(5))}${power > 0 ? `*${variable}^${power}` : ''}`;
    });
    args.session.print(`${terms.join('')}\n`);
    return [];
  },
});

export const print_usage = builtin({
  forms: ['print_usage()'],
  summary: 'Stops a function that was called wrongly, with an error that points to its help.',
  example: 'function y = half(x)\n  if nargin ~= 1, print_usage(); end\n  y = x / 2;\nend\nhalf(3)',
  seeAlso: ['narginchk', 'error'],
  call(args) {
    if (!args.session.scope.call) throw args.error('works only inside a function.');
    throw new UserError('This function was not called in a way that it accepts.', 'See its help for the right call.');
  },
});

export const output_precision = builtin({
  forms: ['output_precision(digits)'],
  summary: 'Chooses format short for up to 5 digits, and format long for more.',
  example: 'output_precision(10)\npi',
  seeAlso: ['format'],
  call: (args) => args.session.call('format', [text(args.integer(0, 1) > 5 ? 'long' : 'short')], 0),
});
