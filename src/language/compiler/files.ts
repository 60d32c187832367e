import { UserError } from '../../core/user-error';
import { stemOf } from '../../formats/paths';
import type { CodeFile } from '../runtime/code-file';
import type { Frame } from '../runtime/frame';
import { SOURCED } from '../runtime/lookup';
import { RunError } from '../runtime/run-error';
import { Unit } from '../runtime/unit';
import { ParseError } from '../syntax/span';
import { type Execute, NEXT } from './code';
import { compileFunction, type Procedure } from './functions';
import { compileBlock } from './statements';

/** What calling a file by its name does. A mistake in the file shows when it is called, where `try` can catch it. */
export function compileFile(file: CodeFile): Procedure {
  const { program, source } = file;
  const name = stemOf(file.path);
  const definition = file.isScript ? undefined : file.functions.get(name);
  if (definition) return compileFunction({ definition, source }, file);

  // A script has no variables of its own, so it is compiled for the slots of each unit that calls it.
  const bodies = new WeakMap<Unit, Execute>();
  const body: Execute = (frame) => {
    if (program instanceof ParseError) throw new RunError(program, new Unit(source, file).site(program.span));
    const run = bodies.get(frame.unit) ?? compileBlock(program.body, frame.unit.within(source, file));
    bodies.set(frame.unit, run);
    const { session } = frame.interpreter;
    if (file.sharesFunctions)
      session.set(SOURCED, [file, ...session.get(SOURCED).filter(({ path }) => path !== file.path)]);
    run(frame);
    return NEXT;
  };
  const enter: Procedure['enter'] = (interpreter, operands, wanted) => {
    if (!file.isScript || (operands.length === 0 && wanted === 0)) return interpreter.frame as Frame;
    throw new UserError(
      `${file.name} is a script, so it takes no arguments and gives no result.`,
      `Write ${name} on a line of its own, or begin the file with a function line.`,
    );
  };
  return { name, parameters: [], file, isScript: file.isScript, enter, body, results: () => [] };
}
