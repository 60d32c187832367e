import { createContext } from 'react';

/** Present while outputs are written as HTML for an exported page, where no effect runs and nothing can be measured. */
export const Still = createContext<{ readonly styleSheet: string } | undefined>(undefined);
