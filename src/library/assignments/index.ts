import type { Family } from '../../language/builtin';
import { check, handin } from './check';
import { randproblem } from './randproblem';

export const family: Family = { sections: { Assignments: { check, randproblem, handin } } };
