import type { Family } from '../language/builtin';
import { assemble } from './assemble';
import { LACKING } from './lacking';

export type { HelpEntry } from './assemble';

const families = import.meta.glob<Family>('./*/index.ts', { eager: true, import: 'family' });

export const { library, helpEntries } = assemble(Object.values(families), LACKING);
