import type { Family } from '../../language/builtin';
import * as code from './code';
import * as folders from './folders';
import * as housekeeping from './housekeeping';
import * as names from './names';
import * as platform from './platform';
import * as searchPath from './search-path';

export const family: Family = {
  sections: { 'Folders and scripts': { ...searchPath, ...code, ...folders, ...names, ...housekeeping, ...platform } },
};
