// Assumptions go by name and flow down the notebook, so they also reach the values that were made before them.
import type { Scalar } from '../../core/exact/field';
import { type Assumption, type Unknown, unknownAtom } from '../../core/symbolic/atom';
import { fromAtom, unknownsOf } from '../../core/symbolic/expression';
import { substituted } from '../../core/symbolic/substitute';
import type { Session, Setting } from '../../language/session';

export const ASSUMPTIONS: Setting<ReadonlyMap<string, Assumption>> = { key: 'assumptions', initial: new Map() };

export function unknownNamed(session: Session, name: string): Unknown {
  return unknownAtom(name, session.get(ASSUMPTIONS).get(name));
}

/** Without an assumption, it forgets what was known. */
export function setAssumption(session: Session, name: string, assumption?: Assumption): void {
  if (unknownNamed(session, name).key === unknownAtom(name, assumption).key) return;
  const known = new Map(session.get(ASSUMPTIONS));
  if (assumption) known.set(name, assumption);
  else known.delete(name);
  session.set(ASSUMPTIONS, known);
}

/** The same list if its unknowns already carry what is now assumed of them. */
export function underAssumptions(
  session: Session,
  values: readonly Scalar[],
  unknowns: readonly Unknown[] = unknownsOf(values),
): readonly Scalar[] {
  const renewed = (unknown: Unknown): Scalar | undefined => {
    const now = unknownNamed(session, unknown.name);
    return now.key === unknown.key ? undefined : fromAtom(now);
  };
  return unknowns.some(renewed) ? values.map((x) => substituted(x, renewed)) : values;
}
