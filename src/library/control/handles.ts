import { UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { functionFromText } from '../../language/inline';
import type { Scope } from '../../language/session';
import { namedHandle, scalar, text } from '../../language/values/construct';

function currentCall(args: Args): NonNullable<Scope['call']> {
  const { call } = args.session.scope;
  if (call) return call;
  throw args.error('works only inside a function.');
}

export const feval = builtin({
  forms: ['[y, …] = feval(f, x, …)'],
  summary: 'Calls a function given as a handle or by name.',
  example: "feval('max', [3 9 4])",
  seeAlso: ['func2str', 'arrayfun'],
  lazy: true,
  call: (args, wanted) => args.session.invoke(args.handle(0), args.rest(1), wanted),
});

export const func2str = builtin({
  forms: ['text = func2str(f)'],
  summary: "A function handle as text: the function's name, or an anonymous function as it was written.",
  example: 'func2str(@(x) x + 1)',
  seeAlso: ['str2func'],
  call(args) {
    if (args.peek(0).kind !== 'function') throw args.mismatch(0, 'a function handle');
    const handle = args.handle(0);
    return [text(handle.name ?? handle.text.replace(/^@(?=\w)/, ''))];
  },
});

export const str2func = builtin({
  forms: ['f = str2func(name)', "f = str2func('@(x) …')"],
  summary:
    'A handle to the function of that name, or the anonymous function that the text writes. It sees no variables.',
  example: "f = str2func('cos');\nf(0)",
  seeAlso: ['func2str', 'feval'],
  call(args) {
    const code = args.text(0).trim();
    if (/^[A-Za-z_]\w*$/.test(code)) return [{ ...namedHandle(code), file: args.session.runningFile }];
    if (code.startsWith('@')) return [functionFromText(args.session, code)];
    throw args.error(
      `needs a function's name or text that starts with @, but was given '${code}'.`,
      "Write it like '@(x) x + 1'.",
    );
  },
});

export const nargin = builtin({
  forms: ['n = nargin', 'n = nargin(f)'],
  summary: 'How many arguments the running function was given, or how many a function of your own takes.',
  example: 'function y = scaled(x, by)\n  if nargin < 2, by = 10; end\n  y = by * x;\nend\nscaled(4)',
  seeAlso: ['nargout', 'narginchk'],
  call(args) {
    if (args.count === 0) return [scalar(currentCall(args).given)];
    const parameters = args.session.parametersOf(args.handle(0));
    if (!parameters) throw args.error('can count the parameters only of a function of your own.');
    return [scalar(parameters.at(-1) === 'varargin' ? -parameters.length : parameters.length)];
  },
});

export const nargout = builtin({
  forms: ['n = nargout'],
  summary: 'How many results the running function was asked for.',
  example: 'function [a, b] = asked()\n  a = nargout; b = 0;\nend\n[n, ~] = asked()',
  seeAlso: ['nargin'],
  call: (args) => [scalar(currentCall(args).wanted)],
});

export const narginchk = builtin({
  forms: ['narginchk(least, most)'],
  summary: 'Stops a function that was given too few or too many arguments.',
  example: 'function y = total(varargin)\n  narginchk(1, 3);\n  y = sum([varargin{:}]);\nend\ntotal(1, 2)',
  seeAlso: ['nargin'],
  call(args) {
    const [least, most, { given }] = [args.number(0), args.number(1), currentCall(args)];
    if (given >= least && given <= most) return [];
    throw new UserError(
      `This function needs ${given < least ? `at least ${least}` : `at most ${most}`} arguments, but was given ${given}.`,
    );
  },
});
