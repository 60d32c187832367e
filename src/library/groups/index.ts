import type { Family } from '../../language/builtin';
import { findgroups, grp2idx, splitapply } from './apply';
import * as matrices from './matrices';
import * as summary from './summary';

export const family: Family = { sections: { Groups: { ...summary, findgroups, splitapply, grp2idx, ...matrices } } };
