// The variables that are small enough to work with by hand, and what decides which exercises fit them.
import { isExact } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { fitsByHand, hasPlainEntries } from '../../library/steps/offer';

export interface MatrixFacts {
  readonly rows: number;
  readonly columns: number;
  /** Its entries are exact, or whole numbers, short fractions and roots, so it has worked steps. */
  readonly plain: boolean;
  readonly exact: boolean;
  /** It holds real numbers alone, so it can be drawn. */
  readonly real: boolean;
}

export interface SmallMatrix extends MatrixFacts {
  readonly name: string;
  /** The cell that set it. */
  readonly cellId: string;
}

export function matrixFacts(value: Value): MatrixFacts | undefined {
  const [rows, columns] = value.shape;
  const exact = isExact(value);
  if (!(exact || value.kind === 'double') || !fitsByHand(value) || rows * columns === 1) return undefined;
  const real = value.kind === 'special' ? !value.holdsUnknowns?.() : value.kind === 'double' && !value.im;
  return { rows, columns, plain: hasPlainEntries(value), exact, real };
}

export function smallMatrices(variables: readonly { name: string; value: Value; cellId: string }[]): SmallMatrix[] {
  return variables.flatMap(({ name, value, cellId }) => {
    const facts = matrixFacts(value);
    return facts ? [{ name, cellId, ...facts }] : [];
  });
}
