import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import type { Closure } from '../../language/compiler/functions';
import { inlineFunction } from '../../language/inline';
import { RunError } from '../../language/runtime/run-error';
import { LAST_ERROR } from '../../language/runtime/warnings';
import type { Workspace } from '../../language/session';
import { KEYWORDS } from '../../language/syntax/lexer';
import { EMPTY, text, truth } from '../../language/values/construct';
import { isText, textOf } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { linesOf, textCells } from '../text/lines';

const isName = (word: string): boolean => /^[A-Za-z]\w*$/.test(word) && !KEYWORDS.has(word);

function codeAt(args: Args, position: number): string {
  const value = args.peek(position);
  return value.kind === 'char' && value.shape[0] > 1 ? linesOf(args.numeric(position)).join('\n') : args.text(position);
}

/** Runs the code at `position`, and if that fails, the code after it. */
function attempt(args: Args, position: number, wanted: number, workspace: Workspace): Value[] {
  const { session } = args;
  const code = codeAt(args, position);
  const fallback = args.count > position + 1 ? codeAt(args, position + 1) : undefined;
  args.finish();
  try {
    return session.evaluate(code, wanted, workspace);
  } catch (error) {
    if (fallback === undefined || !(error instanceof RunError)) throw error;
    session.set(LAST_ERROR, { message: error.fault.message, identifier: error.fault.identifier });
    return session.evaluate(fallback, wanted, workspace);
  }
}

const evalText = builtin({
  forms: ['eval(code)', 'eval(code, codeIfThatFails)', '[a, …] = eval(expression)'],
  summary: 'Runs text as code, among the variables of the code that calls it.',
  example: "for k = 1:2\n  eval(sprintf('x%d = k^2', k))\nend",
  seeAlso: ['evalc', 'feval', 'str2func'],
  call: (args, wanted) => attempt(args, 0, wanted, 'here'),
});

export { evalText as eval };

export const evalc = builtin({
  forms: ['printed = evalc(code)', '[printed, a, …] = evalc(expression)'],
  summary: 'Runs text as code, and gives what that would have printed.',
  example: "printed = evalc('disp(pi)')",
  seeAlso: ['eval', 'sprintf'],
  call(args, wanted) {
    let values: Value[] = [];
    const printed = args.session.capture(() => {
      values = attempt(args, 0, Math.max(wanted - 1, 0), 'here');
    });
    return [text(printed), ...values];
  },
});

export const evalin = builtin({
  forms: ["evalin('caller', code)", "[a, …] = evalin('base', expression)"],
  summary: "Runs text as code among the variables of the function's caller, or of the running cell ('base').",
  example: "function y = outer_n()\n  y = evalin('base', 'n');\nend\nn = 4;\nouter_n()",
  seeAlso: ['eval', 'assignin'],
  call: (args, wanted) => attempt(args, 1, wanted, args.choice(0, ['base', 'caller'])),
});

export const assignin = builtin({
  forms: ["assignin('caller', name, value)", "assignin('base', name, value)"],
  summary: "Sets a variable of the function's caller, or of the running cell ('base').",
  example: "assignin('base', 'n', 4);\nn",
  seeAlso: ['evalin'],
  anyClass: true,
  call(args) {
    const [workspace, name] = [args.choice(0, ['base', 'caller']), args.text(1)];
    if (!isName(name)) throw args.error(`cannot use '${name}' as the name of a variable.`);
    args.session.scopeOf(workspace).set(name, args.value(2));
    return [];
  },
});

export const isvarname = builtin({
  forms: ['tf = isvarname(text)'],
  summary: 'True for text that can be the name of a variable.',
  example: "[isvarname('x2'), isvarname('2x')]",
  seeAlso: ['exist', 'eval'],
  call(args) {
    const value = args.raw(0);
    return [truth(isText(value) && isName(textOf(value)))];
  },
});

export const str2num = builtin({
  forms: ['A = str2num(text)', '[A, ok] = str2num(text)'],
  summary: 'The matrix that a text would give between square brackets, or [] if it gives none. It sees no variables.',
  example: "str2num('1 2; 3 pi')",
  seeAlso: ['str2double', 'sscanf', 'eval'],
  call(args) {
    const code = codeAt(args, 0);
    try {
      return [args.session.evaluate(`[${code}\n]`, 1, 'apart')[0], truth(true)];
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      return [EMPTY, truth(false)];
    }
  },
});

export const inline = builtin({
  forms: ['f = inline(formula)', "f = inline(formula, 'x', 'y', …)", 'f = inline(formula, n)'],
  summary:
    'A function from a formula in text. Its arguments are the names given, or those in the formula in alphabetical order, or x, P1, …, Pn.',
  example: "f = inline('x.^2 + 1');\nf(3)",
  seeAlso: ['str2func', 'vectorize', 'formula'],
  call(args) {
    const formula = args.text(0);
    if (args.count === 1) return [inlineFunction(args.session, formula)];
    const names = args.isText(1)
      ? Array.from({ length: args.count - 1 }, (_, k) => args.text(k + 1).trim())
      : Array.from({ length: Math.min(args.integer(1, 0), 1000) + 1 }, (_, k) => (k === 0 ? 'x' : `P${k}`));
    const stray = names.find((name) => !isName(name));
    if (stray !== undefined) throw args.error(`cannot use '${stray}' as the name of an argument.`);
    return [inlineFunction(args.session, formula, names)];
  },
});

function partsOf(args: Args): { formula: string; parameters: string[] } {
  const { text: written, formula, closure } = args.handle(0);
  if (!closure) throw args.mismatch(0, 'an inline or anonymous function');
  const parameters = (closure as Closure).procedure.parameters.map((name) => name ?? '~');
  return { formula: formula ?? written.replace(/^[^)]*\)\s*/, ''), parameters };
}

export const formula = builtin({
  forms: ['text = formula(f)'],
  summary: 'The formula of an inline function.',
  example: "formula(inline('x^2'))",
  seeAlso: ['inline', 'argnames'],
  call: (args) => [text(partsOf(args).formula)],
});

export const argnames = builtin({
  forms: ['names = argnames(f)'],
  summary: "The names of an inline function's arguments.",
  example: "argnames(inline('a*t^2'))",
  seeAlso: ['inline', 'formula'],
  call(args) {
    const { parameters } = partsOf(args);
    return [textCells([parameters.length, 1], parameters)];
  },
});

export const vectorize = builtin({
  forms: ['g = vectorize(f)', 'text = vectorize(text)'],
  summary: 'Puts a dot before each *, / and ^ of a formula, so that it works entry by entry.',
  example: "vectorize('x^2 / 2')",
  seeAlso: ['inline'],
  call(args) {
    const dotted = (code: string): string => code.replace(/\.?([*/^])/g, '.$1');
    if (args.isText(0)) return [text(dotted(args.text(0)))];
    const { formula: code, parameters } = partsOf(args);
    return [inlineFunction(args.session, dotted(code), parameters)];
  },
});
