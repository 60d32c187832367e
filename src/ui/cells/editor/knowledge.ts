// What the editor knows of the library and the notebook. It never waits for the worker, which may be busy for long.
import { useEffect, useState } from 'react';
import { create } from 'zustand';
import type { Cell } from '../../../formats/notebook/model';
import type { HelpEntry, VariableSummary } from '../../../worker/protocol';
import { engine } from '../../state/engine/client';
import { useResults } from '../../state/engine/results';
import { useNotebook } from '../../state/notebook/store';
import { definedFunctions } from './context';

const useLibraryHelp = create<readonly HelpEntry[]>(() => []);

/** The help of every library function; empty until it arrives. */
export function useHelp(): readonly HelpEntry[] {
  const entries = useLibraryHelp();
  // A worker that is replaced never answers, so each settled run asks again until one has.
  const lastRun = useResults(({ variables }) => (entries.length > 0 ? undefined : variables));
  useEffect(() => {
    if (lastRun)
      engine()
        .help()
        .then(
          (help) => useLibraryHelp.setState(help, true),
          () => undefined,
        );
  }, [lastRun]);
  return entries;
}

const definitions = new WeakMap<Cell, readonly HelpEntry[]>();

export function notebookFunctions(): HelpEntry[] {
  return useNotebook.getState().cells.flatMap((cell) => {
    const defined = definitions.get(cell) ?? (cell.kind === 'code' ? definedFunctions(cell.source) : []);
    definitions.set(cell, defined);
    return defined;
  });
}

/** By name. A function in the notebook hides one in the library. */
export function knownFunctions(): Map<string, HelpEntry> {
  return new Map([...useLibraryHelp.getState(), ...notebookFunctions()].map((entry) => [entry.name, entry]));
}

export interface Scope {
  /** The variables that a cell sees. */
  readonly above: readonly VariableSummary[];
  /** Those that it set when it last ran. */
  readonly own: readonly VariableSummary[];
}

async function fetchScope(cellId: string, atEnd: readonly VariableSummary[]): Promise<Scope> {
  const { cells } = useNotebook.getState();
  const later = cells.slice(cells.findIndex(({ id }) => id === cellId) + 1);
  const next = later.find(({ id }) => useResults.getState().reports[id]);
  const [above, below] = await Promise.all([
    engine().variablesAbove(cellId),
    next ? engine().variablesAbove(next.id) : atEnd,
  ]);
  return { above, own: below.filter((variable) => variable.cellId === cellId) };
}

/** `current` is false while cells are running or the answer is on its way, when a size may be out of date. */
export function useScope(cellId: string): { readonly scope: Scope; readonly current: boolean } {
  const lastRun = useResults(({ variables }) => variables);
  const running = useResults((results) => results.running !== undefined);
  const [known, setKnown] = useState<{ run?: object; scope: Scope }>({ scope: { above: [], own: [] } });
  useEffect(() => {
    let superseded = false;
    fetchScope(cellId, lastRun).then(
      (scope) => superseded || setKnown({ run: lastRun, scope }),
      () => undefined,
    );
    return () => {
      superseded = true;
    };
  }, [cellId, lastRun]);
  return { scope: known.scope, current: known.run === lastRun && !running };
}
