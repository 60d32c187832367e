import type { Family } from '../../language/builtin';
import * as binary from './binary';
import * as opening from './opening';
import * as text from './text';
import { textscan } from './textscan';

export const family: Family = { sections: { 'Open files': { ...opening, ...text, ...binary, textscan } } };
