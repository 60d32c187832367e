import { BeyondExact } from '../exact/limits';

export const MAX_TERMS = 50_000;
export const MAX_DEGREE = 5_000;
/** Pairs of terms in one product. */
export const MAX_PAIRS = 2_000_000;

/** Something true of an expression that Rowspace cannot work out or write down. */
export function beyondSymbols(reason: string, hint = 'Give some of the unknowns values with subs first.'): BeyondExact {
  return new BeyondExact(reason, hint);
}

export function tooLarge(limit: number, unit: string): BeyondExact {
  return beyondSymbols(`An expression here would pass the limit of ${limit.toLocaleString('en-US')} ${unit}.`);
}
