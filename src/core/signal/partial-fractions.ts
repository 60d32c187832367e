import type { Complex } from '../array/complex';
import { magnitude, minus, ONE, over, plus, stretched, times, ZERO } from '../array/complex-values';

/** The poles of a repeated root, which rounding has spread, lie within this share of its size. */
const SPREAD = 1e-3;

/** Groups poles that are as good as equal, by falling size, each group as its mean. */
export function repeatedPoles(poles: readonly Complex[]): { pole: Complex; count: number }[] {
  const groups: Complex[][] = [];
  const bySize = poles.toSorted(
    (a, b) => Math.fround(magnitude(b)) - Math.fround(magnitude(a)) || b.re - a.re || b.im - a.im,
  );
  for (const pole of bySize) {
    const group = groups.find(([first]) => magnitude(minus(first, pole)) <= SPREAD * magnitude(first));
    if (group) group.push(pole);
    else groups.push([pole]);
  }
  return groups.map((group) => ({ pole: stretched(group.reduce(plus), 1 / group.length), count: group.length }));
}

/** The residues of `numerator` over the monic polynomial with these poles: for each pole, by rising power. */
export function residues(numerator: readonly Complex[], poles: ReturnType<typeof repeatedPoles>): Complex[] {
  return poles.flatMap(({ pole, count }, own) => {
    // The Taylor series about the pole of the numerator, by Horner's rule, and then over each other factor in turn.
    const series: Complex[] = new Array(count).fill(ZERO);
    for (const coefficient of numerator)
      for (let k = count - 1; k >= 0; k--) series[k] = plus(times(series[k], pole), series[k - 1] ?? coefficient);
    for (const other of poles.filter((_, at) => at !== own)) {
      const inverse = over(ONE, minus(pole, other.pole));
      for (let turn = 0; turn < other.count; turn++)
        for (let k = 0; k < count; k++) series[k] = times(minus(series[k], series[k - 1] ?? ZERO), inverse);
    }
    return series.reverse();
  });
}
