import { UserError } from '../../core/user-error';
import type { Numeric, Value } from './value';

/** What the numbers along an axis stand for, where the values plotted are not numbers. */
export interface Scale {
  /** Categories stand at 1, 2, …; dates and durations are milliseconds. */
  readonly kind: 'categories' | 'dates' | 'durations';
  readonly categories?: readonly string[];
  /** At most `most` round places from `low` to `high`, and their labels. */
  ticks(low: number, high: number, most: number): { values: number[]; labels: string[] };
  /** One place, in full. */
  label(x: number): string;
  /** The values that stand at these places. */
  valuesAt(numbers: Numeric): Value;
}

export interface Plotted {
  readonly numbers: Numeric;
  readonly scale: Scale;
}

/** Throws if an axis already shows something else. */
export function checkScale(existing: Scale | undefined, kind: Scale['kind']): void {
  if (!existing || existing.kind === kind) return;
  throw new UserError(
    `This axis shows ${existing.kind}, so it cannot show ${kind} too.`,
    'Start a new plot with figure, or with hold off.',
  );
}
