import type { Family } from '../../language/builtin';
import * as headings from './headings';
import * as market from './market';
import * as reading from './reading';
import * as workspace from './workspace';
import * as writing from './writing';

export const family: Family = {
  sections: { 'Files and data': { ...reading, ...writing, ...workspace, ...market, ...headings } },
};
