// A formula in text that stands for a function, as in `inline('x^2 + 1')` and `fzero('cos(x) - x', 1)`.
import { UserError } from '../core/user-error';
import type { Session } from './session';
import { tokenize } from './syntax/lexer';
import type { FunctionHandle } from './values/value';

const CONSTANT = /^(pi|i|j|eps|[Ii]nf|NaN|nan|true|false)$/;

/** The names in a formula that are neither called, nor constants, nor fields, in alphabetical order; or else x. */
function unknownsIn(formula: string): string[] {
  const tokens = tokenize(`(${formula})`);
  const names = tokens
    .filter(({ kind }, k) => kind === 'name' && tokens[k + 1].text !== '(' && !/^[.@]$/.test(tokens[k - 1].text))
    .map(({ text }) => text)
    .filter((name) => !CONSTANT.test(name));
  return names.length > 0 ? [...new Set(names)].sort() : ['x'];
}

/** The function that text such as `@(x) x + 1` writes. It sees no variables. */
export function functionFromText(session: Session, code: string): FunctionHandle {
  const [value] = session.evaluate(code, 1, 'apart');
  if (value.kind === 'function') return value;
  throw new UserError(`The text "${code}" is not a function.`, "Write it like '@(x) x + 1'.");
}

export function inlineFunction(session: Session, formula: string, parameters = unknownsIn(formula)): FunctionHandle {
  return { ...functionFromText(session, `@(${parameters.join(', ')}) ${formula}`), formula };
}
