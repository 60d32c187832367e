// Turns a hot loop into JavaScript that keeps its numbers in local variables (see scalar-code.ts for their names).
// A statement that has no scalar form, or whose scalar form gives NaN, runs on the plain path instead: the changed
// locals are stored, the statement's closure runs, and the locals are loaded again. Scalar forms have no side effects,
// so results and errors are exactly the plain path's.
//
// The steps:
// 1. `specialize` walks the loop's body and writes code for each statement, guided by what the variables hold now.
// 2. As it goes, it notes which slots are used as numbers, as arrays and as function names.
// 3. Those notes give the code that loads the locals from the frame, and the code that stores them back.
// 4. The text is compiled once, and runs the rest of the loop.
import type { Frame } from '../runtime/frame';
import type { Unit } from '../runtime/unit';
import type { Expression, For, Statement, While } from '../syntax/tree';
import { assignedNames } from '../syntax/walk';
import type { Range } from '../values/range';
import { BREAK, CONTINUE, type Flow, NEXT, RETURN } from './code';
import { compileCondition } from './conditions';
import { canGenerate } from './generate';
import { each, StatementCoder, TICK } from './statement-code';
import { compileStatement } from './statements';

/** Runs the rest of a loop; for a `for` loop, from entry `first` of its range. */
export type HotLoop = (frame: Frame, range?: Range, first?: number) => Flow;

class LoopCoder extends StatementCoder {
  /** Where the code would be too long, the loops inside are specialized one by one. */
  build(root: For | While): HotLoop | undefined {
    const loop =
      root.type === 'while'
        ? this.whileLoop(root)
        : `
      for (let k = first, count = range.count; k < count; k++) {
        ${TICK} const at = range.at(k); ${this.setNumber(root.variable.name, 'at', '0')} ${this.block(root.body)}
      }`;
    if (this.scalarStatements === 0) return undefined;
    const store = each(
      this.written,
      (s) => `if (d${s}) { d${s} = false; frame.write(${s}, k${s} ? n${s} !== 0 : n${s}); }`,
    );
    const load = `${this.load()} ${this.scalars.callsFunctions ? 'functions.begin();' : ''}`;
    const body = `${this.declarations()} ${this.temporaries()} let flow; LOAD ${loop} STORE return ${NEXT};`;
    return this.compile(`function (frame, range, first) { ${body.replace(/LOAD/g, load).replace(/STORE/g, store)} }`);
  }

  protected plain(node: Statement): string {
    const run = `${this.scalars.constant(compileStatement(node, this.unit))}(frame)`;
    if (node.type === 'assign' || node.type === 'assignMany' || node.type === 'expression') return `STORE ${run}; LOAD`;
    return `STORE flow = ${run}; if (flow === ${RETURN}) return flow; LOAD
      if (flow === ${BREAK}) break; if (flow === ${CONTINUE}) continue;`;
  }

  protected plainTest(condition: Expression, outcome: string): string {
    return `STORE ${outcome} = +${this.scalars.constant(compileCondition(condition, this.unit))}(frame); LOAD`;
  }

  protected leave(): string {
    return `STORE return ${RETURN};`;
  }
}

/** The loop as generated code, guided by what its variables hold now; undefined where that would gain nothing. */
export function specialize(node: For | While, unit: Unit, frame: Frame): HotLoop | undefined {
  if (!canGenerate() || (node.type === 'while' && node.until)) return undefined;
  return new LoopCoder(unit, frame, assignedNames([node])).build(node);
}
