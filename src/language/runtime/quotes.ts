import type { Setting } from '../session';

/** What text in double quotes makes. The `quotes` command sets it. */
export const QUOTES: Setting<'char' | 'string'> = { key: 'quotes', initial: 'char' };
