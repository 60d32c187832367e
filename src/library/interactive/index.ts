import type { Family } from '../../language/builtin';
import { choice, toggle } from './choices';
import * as prompts from './prompts';
import { slider } from './slider';

export const family: Family = { sections: { Controls: { slider, choice, toggle }, Prompts: prompts } };
