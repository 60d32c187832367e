// Turns the results of a run, which hold whole values, into what crosses to the page.
import { readDouble } from '../core/exact/reading';
import { hasNumberEntries } from '../language/display/block';
import { previewText } from '../language/display/preview';
import type { Origin } from '../language/runtime/host';
import type { Exhibit } from '../language/session';
import { className, type Value } from '../language/values/value';
import { hasSteps } from '../library/steps/offer';
import type { CellOutput } from '../notebook/outputs';
import { hold } from './handles';
import type { ExhibitOutput, Output, VariableSummary } from './protocol';
import { fieldsOf } from './values/fields';
import { matrixFacts } from './values/small-matrices';
import { traitsOf, viewOf } from './values/view';

function presentExhibit(exhibit: Exhibit, cellId: string): ExhibitOutput {
  return {
    kind: 'exhibit',
    exhibit: exhibit.kind,
    handle: hold(exhibit, cellId),
    data: exhibit.data,
    text: exhibit.text,
    latex: exhibit.latex,
  };
}

/** False for whole numbers, and for short fractions, which the grid can write as such. */
function isRounded(x: number): boolean {
  if (!Number.isFinite(x) || (x !== 0 && Math.abs(x) < 1e-9) || Math.abs(x) > 1e12) return true;
  const { value, doubt } = readDouble(x);
  return doubt !== undefined || !value.isRational;
}

/** Whether a book would give another answer: one without rounding, all the solutions, or eigenvectors of whole numbers. */
function differsFromBook(value: Value, { name, values, method }: Origin): boolean {
  if (value.kind !== 'double') return false;
  // Exact division refuses what only has a least-squares solution.
  if (name === 'mldivide' && values[0].shape[0] > values[0].shape[1]) return false;
  if (method?.startsWith('least norm') || (name === 'eig' && value.shape[1] > 1)) return true;
  return value.re.some(isRounded) || Boolean(value.im?.some(isRounded));
}

function convert(output: CellOutput, cellId: string): Output {
  if (output.kind === 'file')
    return { kind: 'file', name: output.name, content: new Blob([output.bytes as Uint8Array<ArrayBuffer>]) };
  if (output.kind === 'exhibit') return presentExhibit(output.exhibit, cellId);
  if (output.kind !== 'value') return output;
  const { name, value, format, origin, text, listing } = output;
  const exhibit = value.kind === 'special' ? value.exhibit?.() : undefined;
  return {
    kind: 'value',
    name,
    text,
    view: { ...viewOf(value, format, hold(value, cellId)), ...(listing && { text: listing }) },
    exhibit: exhibit && presentExhibit(exhibit, cellId),
    method: origin?.method,
    small: matrixFacts(value),
    exact:
      origin?.exact && differsFromBook(value, origin) ? { fix: origin.exact, call: hold(origin, cellId) } : undefined,
    steps: origin && hasSteps(origin.name, origin.values) ? hold(origin satisfies Origin, cellId) : undefined,
  };
}

/** An output that was streamed keeps its handles in the final report. */
const presented = new WeakMap<CellOutput, Output>();

export function presentOutputs(outputs: readonly CellOutput[], cellId: string): Output[] {
  return outputs.map((output) => {
    const result = presented.get(output) ?? convert(output, cellId);
    presented.set(output, result);
    return result;
  });
}

/** The handles last until `release(owner)`. */
export function presentVariable(
  { name, value, cellId }: { name: string; value: Value; cellId: string },
  owner: string,
): VariableSummary {
  // A class of its own, such as sym, says enough.
  const traits = hasNumberEntries(value) ? traitsOf(value) : [];
  return {
    name,
    shape: value.shape,
    className: className(value),
    traits,
    preview: previewText(value),
    fields: fieldsOf(value),
    cellId,
    handle: hold(value, owner),
  };
}
