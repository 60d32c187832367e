import { createContext } from 'react';

/** On a slide, the step that is shown and how to change it. Undefined shows them all. */
export const Pace = createContext<readonly [number | undefined, (step: number | undefined) => void] | undefined>(
  undefined,
);
