import { useEffect, useState } from 'react';
import type { Choices, TablePreview, Unreadable } from '../../../worker/import/inspect';
import { type DataFile, inspectFile } from './inspector';

type Found = TablePreview | Unreadable;

interface Reading {
  /** With the latest options that have been read to the end. */
  readonly found: Found;
  /** The share done, while other options are being read. */
  readonly fraction?: number;
}

/** Reads the file again whenever `options` changes. `first` is what the options it starts with give. */
export function useInspection(file: DataFile, first: Found, options: Choices): Reading {
  const [done, setDone] = useState({ options, found: first });
  const [fraction, setFraction] = useState(0);
  const isCurrent = done.options === options;
  useEffect(() => {
    if (isCurrent) return;
    const ending = new AbortController();
    setFraction(0);
    inspectFile(file, options, ending.signal, setFraction)
      .catch(({ message }: Error): Unreadable => ({ kind: 'unreadable', message }))
      .then((found) => (found?.kind === 'table' || found?.kind === 'unreadable') && setDone({ options, found }));
    return () => ending.abort();
  }, [file, options, isCurrent]);
  return { found: done.found, fraction: isCurrent ? undefined : fraction };
}
