// Nested functions. Each call of the outer function makes a cell for every variable that an inner one mentions, and
// a handle for every inner function. The handle is kept as the variable `@name`, so anonymous functions capture it.

import { SCALAR_SHAPE } from '../../core/array/shape';
import type { Frame, Link } from '../runtime/frame';
import { SharedState } from '../runtime/shared-state';
import type { Unit } from '../runtime/unit';
import type { AnyNode, Block, FunctionDefinition } from '../syntax/tree';
import type { Operand } from '../values/operand';
import { share } from '../values/sharing';
import type { FunctionHandle } from '../values/value';
import type { Closure, Procedure } from './functions';

/** What the functions around a nested one share with it, by name. */
export type Enclosure = ReadonlyMap<string, Link>;

/** A compiled function, and every name that it or a function inside it may take from around it. */
export interface Nestable {
  readonly procedure: Procedure;
  readonly freeNames: readonly string[];
  within(enclosure: Enclosure): Procedure;
}

export const handleName = (name: string): string => `@${name}`;

/** The code with each use of one of these functions going through its handle. */
export function throughHandles(block: Block, functions: ReadonlySet<string>): Block {
  const rewrite = (part: unknown): unknown => {
    if (typeof part !== 'object' || part === null) return part;
    if (Array.isArray(part)) return part.map(rewrite);
    const node = part as AnyNode;
    const named = node.type === 'access' ? node.base : node;
    if ((named.type !== 'name' && named.type !== 'handle') || !functions.has(named.name))
      return Object.fromEntries(Object.entries(node).map(([key, inner]) => [key, rewrite(inner)]));
    const { start, end } = node;
    const base = { ...named, type: 'name', name: handleName(named.name) };
    if (node.type === 'handle') return base;
    const steps = node.type === 'access' ? node.steps : [];
    const call = steps[0]?.type === 'paren' ? [] : [{ type: 'paren', args: [], start, end: named.end }];
    return { type: 'access', base, steps: rewrite([...call, ...steps]), start, end };
  };
  return functions.size === 0 ? block : (rewrite(block) as Block);
}

function sharedVariable(first: Operand | undefined): Link {
  const state = new SharedState({ value: first && share(first) });
  return { get: () => state.get().value, set: (value) => state.set({ value }) };
}

/** Lets a compiled function share variables with those around it, and with the `inner` ones. */
export function nestable(
  procedure: Procedure,
  { parameters, results }: FunctionDefinition,
  unit: Unit,
  inner: readonly Nestable[],
): Nestable {
  const handles = inner.map((each) => handleName(each.procedure.name));
  const own = new Set([...parameters, ...results, ...handles, 'ans']);
  const wanted = new Set(inner.flatMap((each) => each.freeNames));
  const names = [...unit.names];
  const linked = (frame: Frame, around: Enclosure): Frame => {
    const links = new Map([...around].filter(([name]) => !own.has(name)));
    for (const name of names) {
      if (wanted.has(name) && !links.has(name)) links.set(name, sharedVariable(frame.read(unit.slotOf(name))));
    }
    for (const [k, each] of inner.entries()) {
      const closure: Closure = { procedure: each.within(links), captured: [] };
      const handle: FunctionHandle = { kind: 'function', shape: SCALAR_SHAPE, text: handles[k], closure };
      links.set(handles[k], { get: () => handle, set: () => undefined });
    }
    for (const [name, link] of links) frame.link(unit.slotOf(name), link);
    return frame;
  };
  const within = (around: Enclosure): Procedure => ({
    ...procedure,
    scalar: undefined,
    enter: (interpreter, operands, count) => linked(procedure.enter(interpreter, operands, count), around),
  });
  return {
    procedure: inner.length > 0 ? within(new Map()) : procedure,
    freeNames: [...names, ...wanted].filter((name) => !own.has(name)),
    within,
  };
}
