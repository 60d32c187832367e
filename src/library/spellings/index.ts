import type { Family } from '../../language/builtin';
import * as octave from './octave';
import * as older from './older';

export const family: Family = { sections: { 'Older names, and those of Octave': { ...older, ...octave } } };
