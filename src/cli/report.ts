import { elementCount } from '../core/array/shape';
import { hasNumberEntries } from '../language/display/block';
import { variablesOf } from '../language/values/convert';
import { isEncoded } from '../language/values/encoded';
import { className, isNumeric, type Value } from '../language/values/value';
import { nameIn } from '../notebook/environment';
import { printedText } from '../notebook/outputs';
import type { CellResult } from '../notebook/run-cell';

/** JSON has no NaN or infinity, so those are text. */
type JsonNumber = number | 'NaN' | 'Inf' | '-Inf';

interface VariableReport {
  readonly class: string;
  readonly size: readonly number[];
  readonly re?: readonly JsonNumber[];
  readonly im?: readonly JsonNumber[];
  /** Of strings, categories, dates and durations: each entry, with null for a missing one. */
  readonly text?: readonly (string | null)[];
  /** Of a table. */
  readonly columns?: readonly (VariableReport & { readonly name: string })[];
  readonly rowNames?: readonly string[];
}

export interface CellReport {
  readonly output: string;
  readonly warnings: readonly string[];
  readonly error: { readonly message: string; readonly line: number; readonly column: number } | null;
  readonly variables: Readonly<Record<string, VariableReport>>;
}

/** A sparse, diagonal or other unexpanded value with more entries than this is reported by class and size alone. */
const MOST_EXPANDED = 4_000_000;

function jsonNumbers(entries: Float64Array): JsonNumber[] {
  const numbers = new Array<JsonNumber>(entries.length);
  for (let k = 0; k < entries.length; k++) {
    const x = entries[k];
    numbers[k] = Number.isFinite(x) ? x : Number.isNaN(x) ? 'NaN' : x > 0 ? 'Inf' : '-Inf';
  }
  return numbers;
}

export function describeVariable(value: Value): VariableReport {
  const head = { class: className(value), size: value.shape };
  if (isEncoded(value))
    return { ...head, text: Array.from({ length: value.count }, (_, k) => value.exactTextAt(k) ?? null) };
  const table = variablesOf(value);
  if (table) {
    const columns = table.columns.map((column, k) => ({ name: table.names[k], ...describeVariable(column) }));
    return { ...head, columns, ...(table.rowNames && { rowNames: table.rowNames }) };
  }
  const expands = value.kind === 'special' && hasNumberEntries(value) && elementCount(value.shape) <= MOST_EXPANDED;
  const array = expands ? value.expand('The JSON report') : value;
  if (!isNumeric(array)) return head;
  return { ...head, re: jsonNumbers(array.re), ...(array.im && { im: jsonNumbers(array.im) }) };
}

/** `numberOf` gives a cell's one-based number, by which a waiting cell names the one it waits for. */
function errorOf(
  { status, error, waitingFor, unanswered }: CellResult,
  numberOf: (cellId: string) => number,
): CellReport['error'] {
  if (error) return { message: error.message, line: error.line, column: error.column };
  if (status === 'done') return null;
  if (unanswered) {
    const { prompt, line, column } = unanswered;
    const message = `${prompt ? `The prompt "${prompt}"` : 'A prompt'} needs an answer, but standard input has ended.\nGive one line for each answer.`;
    return { message, line, column };
  }
  const message = waitingFor
    ? `This cell waits for cell ${numberOf(waitingFor.cellId)}, which did not finish and would have set ${waitingFor.name}.`
    : 'This cell was stopped.';
  return { message, line: 1, column: 1 };
}

/** One entry of `rowspace run --json`. */
export function reportCell(result: CellResult, numberOf: (cellId: string) => number): CellReport {
  const set =
    result.status === 'done' ? [...result.writes].filter(([key, value]) => value && key.startsWith('variable ')) : [];
  return {
    output: printedText(result.outputs),
    warnings: result.outputs.flatMap((output) => (output.kind === 'warning' ? output.text : [])),
    error: errorOf(result, numberOf),
    variables: Object.fromEntries(set.map(([key, value]) => [nameIn(key), describeVariable(value as Value)])),
  };
}
