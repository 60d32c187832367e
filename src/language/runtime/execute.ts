import { holding } from '../../core/array/budget';
import { trimPool } from '../../core/array/pool';
import { forgetTemporaries } from '../../core/array/temporaries';
import { compileBlock } from '../compiler/statements';
import type { Program } from '../syntax/tree';
import { Frame } from './frame';
import type { Host } from './host';
import { Interpreter } from './interpreter';
import { HAS_QUIT, Quit } from './quit';
import { asOneRun } from './shared-state';
import { Unit } from './unit';

/** Runs a cell's statements. The frame that it gives holds the cell's effects. */
export function execute(program: Program, source: string, host: Host): Frame {
  const unit = new Unit(source);
  const run = compileBlock(program.body, unit);
  const interpreter = new Interpreter(host);
  const frame = new Frame(interpreter, unit, undefined);
  interpreter.frame = frame;
  asOneRun(host, () => {
    try {
      holding(interpreter, () => run(frame));
    } catch (error) {
      if (!(error instanceof Quit)) throw error;
      host.set(HAS_QUIT, true);
    } finally {
      // That includes any left by library calls made between cells.
      forgetTemporaries(0);
      trimPool();
    }
  });
  return frame;
}
