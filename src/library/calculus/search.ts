import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { scalar, struct, text } from '../../language/values/construct';
import { describeValue, toNumeric } from '../../language/values/convert';
import type { FunctionHandle, Numeric, Value } from '../../language/values/value';
import { Options } from '../fitting/options';
import { displayLevel, NONLINEAR } from '../fitting/settings';
import { figure } from './callback';

const { TolX, TolFun, MaxIter, MaxFunEvals, Display } = NONLINEAR;
const SEARCH = { TolX, TolFun, MaxIter, MaxFunEvals, Display };

/** What the searches share: the options, the count of their work, and the report of how they ended. */
export class Search {
  readonly options: Options<keyof typeof NONLINEAR>;
  private readonly f: FunctionHandle;
  private readonly parameters: readonly Value[];
  private readonly display: ReturnType<typeof displayLevel>;
  private readonly limits: readonly [iterations: number, evaluations: number];
  private iterations = 0;
  private evaluations = 0;
  private exhausted = false;

  /** A struct of options at `optionsAt` may be followed by parameters for the function. */
  constructor(
    private readonly args: Args,
    private readonly wanted: number,
    optionsAt: number,
    usualLimit: number,
    spellings: Partial<typeof NONLINEAR> = SEARCH,
    evaluationLimit = usualLimit,
  ) {
    const parametersAt = args.isText(optionsAt) ? args.count : optionsAt + 1;
    [this.f, this.parameters] = [args.handle(0), args.rest(parametersAt)];
    this.options = new Options(args, optionsAt, spellings as typeof NONLINEAR, parametersAt);
    this.display = displayLevel(this.options);
    this.limits = [
      this.options.count('MaxIter', 0) ?? usualLimit,
      this.options.count('MaxFunEvals') ?? evaluationLimit,
    ];
    args.finish();
    if (this.display === 'iter') args.session.print('Iteration   Evaluations             f(x)\n');
  }

  /** The function's value, with NaN for a complex one, and as many further results as are wanted. */
  evaluate(x: Value, further: number): [y: number, ...others: Numeric[]] {
    this.evaluations++;
    const { session, functionName } = this.args;
    const [y, ...others] = session
      .invoke(this.f, [x, ...this.parameters], 1 + further)
      .map((result) => toNumeric(result, functionName));
    if (y.re.length === 1) return [y.im ? NaN : y.re[0], ...others];
    throw this.args.error(`needs a function that gives one number, but it gave ${describeValue(y)}.`);
  }

  value(x: Value): number {
    return this.evaluate(x, 0)[0];
  }

  readonly ofNumber = (x: number): number => this.value(scalar(x));

  readonly proceed = ({ y }: { y: number }): boolean => {
    const { iterations, evaluations, limits } = this;
    if (this.display === 'iter')
      this.args.session.print(
        `${String(iterations).padStart(9)}${String(evaluations).padStart(14)}${figure(y).padStart(17)}\n`,
      );
    this.exhausted = iterations >= limits[0] || evaluations >= limits[1];
    if (!this.exhausted) this.iterations++;
    return !this.exhausted;
  };

  /** The usual four results. A failure warns unless its flag is taken. */
  results(x: Value, y: number, failure?: readonly [flag: number, reason: string]): Value[] {
    const { functionName, session } = this.args;
    const limit = 'it reached its limit.\nStart nearer to the answer, or raise the options MaxIter and MaxFunEvals.';
    const undefinedValue = Number.isNaN(y) ? ([-3, 'the function gave NaN or a complex number.'] as const) : undefined;
    const [flag, reason] = failure ?? undefinedValue ?? (this.exhausted ? [0, limit] : [1, '']);
    const message = `${functionName} ${flag > 0 ? `converged in ${counted(this.iterations, 'iteration')}.` : `did not converge: ${reason}`}`;
    if (flag <= 0 && this.wanted < 3) session.warn(message);
    else if (this.display) session.print(`${message}\n`);
    const output = { iterations: scalar(this.iterations), funcCount: scalar(this.evaluations), message: text(message) };
    return [x, scalar(y), scalar(flag), struct(Object.entries(output))];
  }
}

export function finiteAt(args: Args, position: number): Numeric {
  const value = args.real(position);
  if (value.re.length > 0 && value.re.every(Number.isFinite)) return value;
  throw args.error(
    `needs finite numbers to start from, but ${args.name(position)} ${value.re.length > 0 ? 'holds NaN or Inf' : 'is empty'}.`,
  );
}

export const searchForms = (name: string, inputs: string): string[] => [
  `x = ${name}(f, ${inputs})`,
  `x = ${name}(f, ${inputs}, options)`,
  `[x, value, exitflag, output] = ${name}(…)`,
];
