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
}

function callsIn(body: Block, kind: string, within: string, source: string): FoundCall[] {
  const textOf = ({ start, end }: AnyNode): string => source.slice(start, end).replace(/\s+/g, '');
  const found: FoundCall[] = [];
  // A statement comes before its parts, so the latest assignment is the only one that can hold a node.
  let assignment: (AnyNode & { type: 'assign' | 'assignMany' }) | undefined;
  for (const node of descendants(body)) {
    if (node.type === 'assign' || node.type === 'assignMany') assignment = node;
    if (node.type !== 'access' || node.base.type !== 'name' || node.base.name !== kind) continue;
    const holder = assignment && node.end <= assignment.end ? assignment : undefined;
    const target = holder?.type === 'assign' ? holder.target : holder?.targets.find((each) => each !== null);
    const quoted = [...descendants(node.steps)].find((part) => part.type === 'string');
    const name = target ? textOf(target) : (quoted?.value ?? '');
    const isVariable = holder?.value === node && target?.steps.every(({ type }) => type === 'field');
    const call = { kind, within, name, code: textOf(node) };
    found.push({ call, start: node.start, variable: isVariable ? name : undefined });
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
  return [{ call: { kind, within: code, name: '', code }, start: span.start }];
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
