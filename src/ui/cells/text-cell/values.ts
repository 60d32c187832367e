import { useEffect, useState } from 'react';
import type { Cell, TextCell } from '../../../formats/notebook/model';
import { namesShown } from '../../../formats/notebook/text-marks';
import { engine } from '../../state/engine/client';
import { useResults } from '../../state/engine/results';
import { useNotebook } from '../../state/notebook/store';
import type { Values } from './extensions';

export type Typeset = (names: readonly string[], aboveCell?: string) => Promise<Values> | Values;

export async function valuesShownIn(
  { id, source }: TextCell,
  cells: readonly Cell[],
  typeset: Typeset,
): Promise<Values> {
  const names = namesShown(source);
  if (names.length === 0) return new Map();
  const below = cells.slice(cells.findIndex((cell) => cell.id === id)).find(({ kind }) => kind !== 'text');
  return typeset(names, below?.id);
}

/** It stays the same map while the values do. */
export function useValues(cell: TextCell): Values | undefined {
  const wanted = namesShown(cell.source).length > 0;
  const variables = useResults((results) => (wanted ? results.variables : undefined));
  const [values, setValues] = useState<Values>();
  useEffect(() => {
    if (!variables) return;
    const keep = (found?: Values): void =>
      setValues((old) => (String([...(old ?? [])]) === String([...(found ?? [])]) ? old : found));
    valuesShownIn(cell, useNotebook.getState().cells, engine().typeset).then(keep, () => keep());
  }, [cell, variables]);
  return values;
}
