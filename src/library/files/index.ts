import type { Family } from '../../language/builtin';
import * as headings from './headings';
import { importdata } from './importdata';
import * as market from './market';
import * as reading from './reading';
import * as tables from './tables';
import * as workspace from './workspace';
import { writetable } from './writetable';
import * as writing from './writing';

export const family: Family = {
  sections: {
    'Files and data': {
      ...reading,
      ...tables,
      importdata,
      ...writing,
      writetable,
      ...workspace,
      ...market,
      ...headings,
    },
  },
};
