import type { Library } from '../language/builtin';
import { Interpreter } from '../language/runtime/interpreter';
import { type Site, Unit } from '../language/runtime/unit';
import type { Value } from '../language/values/value';
import { CellHost } from './cell-host';
import { type CellOutput, OutputLog } from './outputs';

/** Calls a library function outside any cell, for what it shows. It sees and changes nothing of the notebook. */
export function callAside(
  library: Library,
  name: string,
  values: readonly Value[],
  argumentNames: Site['argumentNames'] = [],
): readonly CellOutput[] {
  const nothing = (): undefined => undefined;
  const log = new OutputLog(nothing);
  const host = new CellHost({ library, log, generatesCode: false, controls: [], lookUp: nothing, progress: nothing });
  new Interpreter(host).callLibrary(name, values, 0, { ...new Unit('').site({ start: 0, end: 0 }), argumentNames });
  return log.outputs;
}
