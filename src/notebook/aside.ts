import type { Library } from '../language/builtin';
import { Interpreter } from '../language/runtime/interpreter';
import { RunError } from '../language/runtime/run-error';
import { type Site, Unit } from '../language/runtime/unit';
import type { Value } from '../language/values/value';
import { CellHost } from './cell-host';
import { type CellOutput, OutputLog } from './outputs';

const nothing = (): undefined => undefined;
const NOWHERE = new Unit('').site({ start: 0, end: 0 });

function interpreterAside(library: Library, log: OutputLog): Interpreter {
  return new Interpreter(
    new CellHost({ library, log, generatesCode: false, controls: [], lookUp: nothing, progress: nothing }),
  );
}

/** Calls a library function outside any cell, for what it shows. It sees and changes nothing of the notebook. */
export function callAside(
  library: Library,
  name: string,
  values: readonly Value[],
  argumentNames: Site['argumentNames'] = [],
): readonly CellOutput[] {
  const log = new OutputLog(nothing);
  interpreterAside(library, log).callLibrary(name, values, 0, { ...NOWHERE, argumentNames });
  return log.outputs;
}

/** Why a call has no result in exact numbers, if it has none that they can write. Any other failure is for a cell to tell. */
export function beyondExact(library: Library, name: string, values: readonly Value[], wanted = 1): string | undefined {
  const interpreter = interpreterAside(library, new OutputLog(nothing));
  try {
    const exact = values.flatMap((value) =>
      value.kind === 'double' ? interpreter.callLibrary('sym', [value], 1, NOWHERE) : [value],
    );
    interpreter.callLibrary(name, exact, wanted, NOWHERE);
    return undefined;
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    return error.fault.identifier === 'Rowspace:beyondExact' ? error.fault.message.split('\n')[0] : undefined;
  }
}
