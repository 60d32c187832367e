import { useMemo } from 'react';
import type { VariableSummary } from '../../../worker/protocol';
import { useResults } from '../../state/engine/results';

const joined = new WeakMap<readonly VariableSummary[], string>();

function namesOf(variables: readonly VariableSummary[]): string {
  const names = joined.get(variables) ?? variables.map(({ name }) => name).join(' ');
  joined.set(variables, names);
  return names;
}

/** The names of the notebook's variables. It stays the same set while only their values change. */
export function useVariableNames(): ReadonlySet<string> {
  const names = useResults(({ variables }) => namesOf(variables));
  return useMemo(() => new Set(names.split(' ')), [names]);
}
