import type { Family } from '../../language/builtin';
import * as errors from './errors';
import * as handles from './handles';
import * as textCode from './text-code';
import * as timing from './timing';
import { validators } from './validators';
import * as workspace from './workspace';

export const family: Family = {
  sections: {
    'Programs and control': { ...errors, ...handles, ...textCode, ...timing, ...workspace },
    'Checking arguments': validators,
  },
};
