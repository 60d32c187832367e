// Finds the calls that make controls in a piece of code, and tells which of them were there before an edit.
import { type ControlCall, sameCall } from '../formats/notebook/controls';
import type { Site } from '../language/runtime/unit';
import { parse } from '../language/syntax/parser';
import type { AnyNode, Block } from '../language/syntax/tree';
import { descendants } from '../language/syntax/walk';

export interface FoundCall {
  readonly call: ControlCall;
  /** Its offset in the source. */
  readonly start: number;
  /** The variable that takes its result as it is, as in `t = slider(0, 1)`. */
  readonly variable?: string;
  /** The variable that its statement sets, and those that later statements make from that. */
  readonly holders: string[];
  /** Where its first argument is written. */
  readonly first?: Pick<AnyNode, 'start' | 'end'>;
}

function callsIn(body: Block, kind: string, within: string, source: string): FoundCall[] {
  const textOf = ({ start, end }: AnyNode): string => source.slice(start, end).replace(/\s+/g, '');
  const found: FoundCall[] = [];
  // A statement comes before its parts, so the latest assignment is the only one that can hold a node.
  let assignment: (AnyNode & { type: 'assign' | 'assignMany' }) | undefined;
  for (const node of descendants(body)) {
    if (node.type === 'assign' || node.type === 'assignMany') assignment = node;
    const holder = assignment && node.end <= assignment.end ? assignment : undefined;
    const target = holder?.type === 'assign' ? holder.target : holder?.targets.find((each) => each !== null);
    for (const { holders } of found)
      if (target && node.type === 'name' && holders.includes(node.name) && !holders.includes(target.name))
        holders.push(target.name);
    // A call may be a bare name, but the name of a call with brackets is no second call.
    const [callee, steps] = node.type === 'access' ? [node.base, node.steps] : [node, []];
    if (callee.type !== 'name' || callee.name !== kind || found.at(-1)?.start === node.start) continue;
    const quoted = [...descendants(steps)].find((part) => part.type === 'string');
    const name = target ? textOf(target) : (quoted?.value ?? '');
    const isVariable = holder?.value === node && target?.steps.every(({ type }) => type === 'field');
    const call = { kind, within, name, code: textOf(node) };
    const first = steps[0]?.type === 'paren' ? steps[0].args[0] : undefined;
    const holders = target ? [target.name] : [];
    found.push({ call, start: node.start, variable: isVariable ? name : undefined, holders, first });
  }
  return found;
}

/** The calls of `kind` in the function or script that holds `site`. That at `site` is always among them. */
export function callsAround({ source, file, span }: Site, kind: string): FoundCall[] {
  const { body, functions } = parse(source);
  const holder = functions.findLast(({ start, end }) => start <= span.start && span.end <= end);
  const calls = callsIn(holder?.body ?? body, kind, [file?.name ?? [], holder?.name ?? []].flat().join(' '), source);
  if (calls.some(({ start }) => start === span.start)) return calls;
  // It is called through a handle, so the call that runs the handle has to stand for it.
  const code = source.slice(span.start, span.end).replace(/\s+/g, '');
  return [{ call: { kind, within: code, name: '', code }, start: span.start, holders: [] }];
}

/** Where a cell's source has the first argument of a call, if it has that call just once. */
export function firstArgumentOf(source: string, call: ControlCall): FoundCall['first'] {
  const { body, functions } = parse(source);
  const matches = [{ name: '', body }, ...functions]
    .flatMap((holder) => callsIn(holder.body, call.kind, holder.name, source))
    .filter((found) => sameCall(found.call, call));
  return matches.length === 1 ? matches[0].first : undefined;
}

/**
 * Pairs each of the calls `now` with the one of `before` that it is: one that reads the same, or else the only one
 * left with its name (the arguments were edited), or else the only one left with its code (the variable was renamed).
 */
export function pairCalls<Before extends ControlCall>(
  now: readonly ControlCall[],
  before: readonly Before[],
): Map<ControlCall, Before> {
  const pairs = new Map<ControlCall, Before>();
  for (const call of now) {
    const same = before.find((earlier) => sameCall(earlier, call));
    if (same) pairs.set(call, same);
  }
  for (const clue of ['name', 'code'] as const) {
    const taken = new Set(pairs.values());
    const unpaired = now.filter((call) => !pairs.has(call));
    for (const call of unpaired) {
      const matches = before.filter((earlier) => !taken.has(earlier) && earlier[clue] === call[clue]);
      const rivals = unpaired.filter((other) => other[clue] === call[clue]);
      if (matches.length === 1 && rivals.length === 1) pairs.set(call, matches[0]);
    }
  }
  return pairs;
}
