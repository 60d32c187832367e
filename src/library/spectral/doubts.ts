import { magnitude } from '../../core/array/complex-values';
import type { Doubt } from '../../core/linalg/eigen/checked';
import type { Args } from '../../language/args';

const rough = (x: number, digits: number): string => {
  const short = Number(x.toPrecision(digits));
  return short !== 0 && (Math.abs(short) < 1e-3 || Math.abs(short) >= 1e6) ? short.toExponential() : `${short}`;
};

/** Says which of the computed eigenvalues or singular values have few correct digits. */
export function warnOfDoubts(args: Args, doubts: readonly (Doubt | undefined)[]): void {
  const some = doubts.filter((doubt) => doubt !== undefined);
  if (some.length === 0) return;
  const { value, error } = some.reduce((worst, next) =>
    next.error * magnitude(worst.value) > worst.error * magnitude(next.value) ? next : worst,
  );
  const place = rough(value.re, 3) + (value.im ? ` ${value.im < 0 ? '-' : '+'} ${rough(Math.abs(value.im), 3)}i` : '');
  args.session.warn(
    `${args.functionName} cannot give ${some.length} of the ${doubts.length} values accurately, because they are so small beside the entries that they come from: ${place} may be off by ${rough(error, 1)}.\nIf huge entries stand for constraints, remove those rows and columns instead. Otherwise try other units.`,
  );
}
