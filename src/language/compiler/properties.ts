// Dots after the handle of a plot, which is a plain number: `h.LineWidth` is `get`, and assigning to it is `set`.
// They are tried only once the dot has failed as a field, so structs pay nothing for them.
import { UserError } from '../../core/user-error';
import { assign, type DELETE } from '../indexing/assign';
import { readSelector } from '../indexing/read';
import type { Selector } from '../indexing/subscripts';
import type { Frame } from '../runtime/frame';
import type { Site } from '../runtime/unit';
import { EMPTY, text } from '../values/construct';
import { toNumeric } from '../values/convert';
import { box, type Operand } from '../values/operand';
import { share } from '../values/sharing';
import type { Numeric, Value } from '../values/value';

function call(frame: Frame, site: Site, name: string, ...operands: Operand[]): Operand {
  return frame.interpreter.callLibrary(name, operands, name === 'set' ? 0 : 1, { ...site, argumentNames: [] })[0];
}

/** A figure's handle is an everyday number, so it counts as one only before a property that figures have. */
function isOwner(frame: Frame, site: Site, value: Value, property: string): value is Numeric {
  if (value.kind !== 'double' || value.im || value.re.length === 0) return false;
  const holds = (name: string, ...operands: Operand[]): boolean =>
    toNumeric(box(call(frame, site, name, ...operands)), name).re.every(Boolean);
  if (!holds('ishandle', value.re[0])) return false;
  return value.re.some(Number.isInteger) ? holds('isprop', value, text(property)) : holds('ishandle', value);
}

/** As `readSelector`, but a field of handles is their property. */
export function readStep(frame: Frame, site: Site, value: Value, selector: Selector, name: string): readonly Operand[] {
  try {
    return readSelector(value, selector, name);
  } catch (error) {
    if (selector.type !== 'field' || !isOwner(frame, site, value, selector.name)) throw error;
    return Array.from(value.re, (handle) => share(call(frame, site, 'get', handle, text(selector.name))));
  }
}

/** Carries out `name<selectors> = source` if the selectors pass through a handle, and says whether they do. */
export function writeProperty(
  frame: Frame,
  site: Site,
  value: Value,
  [selector, ...rest]: readonly Selector[],
  source: Operand | typeof DELETE,
  name: string,
): boolean {
  if (!selector) return false;
  if (selector.type !== 'field' || !isOwner(frame, site, value, selector.name)) {
    const inner = partOf(value, selector, name);
    return inner !== undefined && writeProperty(frame, site, box(inner), rest, source, name);
  }
  const old = rest.length > 0 ? box(readStep(frame, site, value, selector, name)[0]) : EMPTY;
  if (writeProperty(frame, site, old, rest, source, name)) return true;
  const changed = assign(old, rest, source, `${name}.${selector.name}`, frame.interpreter.session.warn);
  call(frame, site, 'set', value, text(selector.name), changed);
  return true;
}

function partOf(value: Value, selector: Selector, name: string): Operand | undefined {
  try {
    return readSelector(value, selector, name)[0];
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
