import { builtin } from '../../language/builtin';
import { struct } from '../../language/values/construct';
import { Options } from './options';

/** What every fit that iterates understands. */
export const STOPPING = {
  MaxIter: ['MaxIterations'],
  TolX: ['StepTolerance'],
  Display: [],
} as const;

export const NONLINEAR = {
  ...STOPPING,
  TolFun: ['FunctionTolerance'],
  OptimalityTolerance: [],
  MaxFunEvals: ['MaxFunctionEvaluations'],
  Jacobian: ['SpecifyObjectiveGradient', 'GradObj'],
  Weights: [],
  Algorithm: ['LargeScale'],
} as const;

/** How much to tell along the way. Warnings are given whatever it is. */
export function displayLevel(options: Pick<Options<'Display'>, 'choice'>): 'iter' | 'final' | undefined {
  const level = options.choice('Display', [
    'off',
    'none',
    'notify',
    'final',
    'final-detailed',
    'iter',
    'iter-detailed',
  ]);
  return level?.startsWith('iter') ? 'iter' : level?.startsWith('final') ? 'final' : undefined;
}

export const optimset = builtin({
  forms: ["options = optimset('Name', value, …)", "options = optimset(old, 'Name', value, …)"],
  summary:
    'Collects options for fzero, fminsearch, lsqnonlin and their like in a struct: MaxIter, TolX, TolFun, Jacobian and others.',
  example: "options = optimset('MaxIter', 50, 'Display', 'final');\nlsqnonlin(@(x) x^2 - 2, 1, [], [], options)",
  seeAlso: ['lsqnonlin', 'optimoptions'],
  call: (args) => [struct(new Options(args, 0, NONLINEAR).entries())],
});

const SOLVERS = ['lsqnonlin', 'lsqcurvefit', 'lsqnonneg', 'fsolve', 'fminunc', 'linprog'];

export const optimoptions = builtin({
  forms: ["options = optimoptions('lsqnonlin', 'Name', value, …)", "options = optimoptions(old, 'Name', value, …)"],
  summary: "The same as optimset, with the solver's name first.",
  example: "optimoptions('lsqnonlin', 'MaxIterations', 50)",
  seeAlso: ['lsqnonlin', 'optimset'],
  call(args) {
    if (args.peek(0).kind === 'struct') return optimset.call(args, 1);
    const solver = args.handle(0);
    if (!SOLVERS.includes(solver.name ?? ''))
      throw args.error(`has options for ${SOLVERS.join(', ')}, but not for ${solver.name ?? solver.text}.`);
    return [struct(new Options(args, 1, NONLINEAR).entries())];
  },
});

export const statset = builtin({
  forms: ["options = statset('Name', value, …)"],
  summary: 'Collects options for nnmf in a struct: MaxIter, TolFun, TolX and Display.',
  example: "[W, H] = nnmf(magic(4), 2, 'Options', statset('MaxIter', 2000))",
  seeAlso: ['nnmf', 'optimset'],
  call: (args) => [struct(new Options(args, 0, { ...STOPPING, TolFun: [] }).entries())],
});
