// What the editor knows of the library and the notebook. It never waits for the worker, which may be busy for long.
import { useEffect, useState } from 'react';
import { create } from 'zustand';
import { definesFunction, isCodeFile } from '../../../formats/notebook/code-kind';
import type { Cell } from '../../../formats/notebook/model';
import { isOwnFile } from '../../../formats/notebook/project';
import { stemOf } from '../../../formats/paths';
import type { HelpEntry, VariableSummary } from '../../../worker/protocol';
import { engine } from '../../state/engine/client';
import { useResults } from '../../state/engine/results';
import { useNotebook } from '../../state/notebook/store';
import { definedFunctions } from './context';

/** A function file's first line of code is looked for within this much of it. */
const HEADING_BYTES = 20_000;

const useLibraryHelp = create<readonly HelpEntry[]>(() => []);

/** The help of every library function; empty until it arrives. */
export function useHelp(): readonly HelpEntry[] {
  const entries = useLibraryHelp();
  // Starts reading the files, so that they are known by the first key.
  useEffect(() => void fileFunctions(), []);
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

/** By content; null while it is being read, and for a script. */
const fileHeadings = new WeakMap<Blob, HelpEntry | null>();

/** The functions in attached files, each with its file as its section. One that is not read yet comes next time. */
function fileFunctions(): HelpEntry[] {
  return useNotebook.getState().attachments.flatMap(({ name, content }) => {
    if (!isCodeFile(name) || isOwnFile(name)) return [];
    if (!fileHeadings.has(content)) {
      fileHeadings.set(content, null);
      const learn = (top: string): unknown =>
        definesFunction(top) && fileHeadings.set(content, definedFunctions(top)[0]);
      content
        .slice(0, HEADING_BYTES)
        .text()
        .then(learn, () => undefined);
    }
    const heading = fileHeadings.get(content);
    return heading ? { ...heading, name: stemOf(name), section: name } : [];
  });
}

/** By name. The notebook's functions and the files beside it hide the library's, which hide those in other folders. */
export function knownFunctions(): Map<string, HelpEntry> {
  const files = fileFunctions();
  const beside = files.filter(({ section }) => !section.includes('/'));
  const all = [...files, ...useLibraryHelp.getState(), ...beside, ...notebookFunctions()];
  return new Map(all.map((entry) => [entry.name, entry]));
}

export interface Scope {
  /** The variables that a cell sees. */
  readonly above: readonly VariableSummary[];
  /** Those that it set when it last ran. */
  readonly own: readonly VariableSummary[];
}

async function fetchScope(cellId: string, atEnd: readonly VariableSummary[]): Promise<Scope> {
  const { cells } = useNotebook.getState();
  const at = cells.findIndex(({ id }) => id === cellId);
  // An attached file may be called from anywhere.
  if (at < 0) return { above: [], own: [] };
  const later = cells.slice(at + 1);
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
