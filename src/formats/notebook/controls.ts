// What the user did to a cell's controls, in the one form that files, links and browser storage all hold.

/** Plain JSON. A choice is stored as its text and a matrix as a list of rows, so both outlast edits to the code. */
export type ControlValue = number | boolean | string | readonly ControlValue[] | ControlFields;

interface ControlFields {
  readonly [field: string]: ControlValue;
}

/** A call in the code that makes controls. */
export interface ControlCall {
  /** The function that is called, such as 'slider'. */
  readonly kind: string;
  /** The user's function that the call stands in, or '' for none. */
  readonly within: string;
  /** What its statement assigns to, or else the first text in quotes among its arguments, or else ''. */
  readonly name: string;
  /** The call as written. It is '' once the call has been taken out of the code. */
  readonly code: string;
}

/** One control. In a loop a call makes many, and `turn` counts them from 0. */
export interface ControlId {
  readonly call: ControlCall;
  readonly turn: number;
}

export interface SavedControl extends ControlCall {
  /** By turn; null for a control that is not set. Calls with no values are listed too, so that none is taken for another. */
  readonly values: readonly (ControlValue | null)[];
}

/** Version 1 knew a cell's sliders only by the order in which they ran. They are kept under this until the cell runs. */
export const BY_ORDER: ControlCall = { kind: 'slider', within: '', name: '', code: '' };

const DEEPEST = 8;

export function sameCall(a: ControlCall, b: ControlCall): boolean {
  return a.kind === b.kind && a.within === b.within && a.name === b.name && a.code === b.code;
}

export function sameControls(a: readonly SavedControl[] = [], b: readonly SavedControl[] = []): boolean {
  const sameValues = (x: SavedControl, y: SavedControl): boolean =>
    x.values === y.values || JSON.stringify(x.values) === JSON.stringify(y.values);
  return a.length === b.length && a.every((control, at) => sameCall(control, b[at]) && sameValues(control, b[at]));
}

/** Sets one control, or with null puts it back. */
export function withControl(
  controls: readonly SavedControl[],
  { call, turn }: ControlId,
  value: ControlValue | null,
): SavedControl[] {
  const at = controls.findIndex((control) => sameCall(control, call));
  const earlier = controls[at]?.values ?? [];
  const values = Array.from({ length: Math.max(earlier.length, turn + 1) }, (_, k) =>
    k === turn ? value : (earlier[k] ?? null),
  );
  while (values.at(-1) === null) values.pop();
  return at < 0 ? [...controls, { ...call, values }] : controls.with(at, { ...call, values });
}

function isValue(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object')
    return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  return value !== null && depth < DEEPEST && Object.values(value).every((item) => isValue(item, depth + 1));
}

function storedControl(stored: unknown): SavedControl | never[] {
  const { kind, within, name, code, values }: Record<string, unknown> = Object(stored);
  if (typeof kind !== 'string' || typeof within !== 'string' || typeof name !== 'string' || typeof code !== 'string')
    return [];
  if (!Array.isArray(values)) return [];
  return { kind, within, name, code, values: values.map((value) => (isValue(value) ? value : null)) };
}

/** Reads a cell's controls as any version stored them. Anyone may have written them: what makes no sense is left out. */
export function storedControls(stored: unknown): { readonly controls?: readonly SavedControl[] } {
  if (!Array.isArray(stored)) return {};
  const byOrder = stored.some(Number.isFinite) && stored.every((item) => item === null || Number.isFinite(item));
  const controls = byOrder ? [{ ...BY_ORDER, values: stored }] : stored.flatMap(storedControl);
  return controls.length > 0 ? { controls } : {};
}

/** A saved matrix, if it is one of this size with numbers that a picture can hold. */
export function savedRows(
  value: ControlValue | null | undefined,
  rows: number,
  columns: number,
): number[][] | undefined {
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) &&
    row.length === columns &&
    row.every((entry) => typeof entry === 'number' && Math.abs(entry) <= 1e100);
  return Array.isArray(value) && value.length === rows && value.every(isRow) ? value : undefined;
}

/** The position of a saved choice among the options as they now are. */
export function savedChoice(value: ControlValue | undefined, options: readonly string[]): number | undefined {
  const [position, words] = Array.isArray(value) ? value : [];
  if (typeof words !== 'string' || !options.includes(words)) return undefined;
  return typeof position === 'number' && options[position] === words ? position : options.indexOf(words);
}
