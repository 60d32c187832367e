import { afterAll, expect } from 'vitest';
import { BOUND } from '../../support/residuals';

const worst = new Map<string, number>();

/** Holds a scaled residual to the bound. With RATIOS=1 in the environment, the worst of each measure is printed. */
export function expectSmall(measure: string, ratio: number, sample: string): void {
  worst.set(measure, Math.max(ratio, worst.get(measure) ?? 0));
  expect(ratio, `${measure}: ${sample}`).toBeLessThan(BOUND);
}

afterAll(() => {
  if (process.env.RATIOS) for (const [measure, ratio] of worst) console.log(`${measure}: ${ratio.toFixed(2)}`);
});
