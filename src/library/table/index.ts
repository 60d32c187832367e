import type { Family } from '../../language/builtin';
import {
  array2table,
  cell2table,
  istable,
  struct2table,
  table,
  table2array,
  table2cell,
  table2struct,
  vartype,
} from './make';

export const family: Family = {
  sections: {
    Tables: { table, array2table, cell2table, struct2table, table2array, table2cell, table2struct, istable, vartype },
  },
};
