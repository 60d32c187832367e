import { lastCell } from './run';

/** A reported variable as plain data: a list of its entries, a text, or for a table an object of its columns. */
export function plain({ class: kind, re, text, columns }) {
  if (columns) return Object.fromEntries(columns.map((column) => [column.name, plain(column)]));
  if (kind === 'char') return String.fromCodePoint(...re);
  return text ?? re?.map((x) => (x === 'NaN' ? NaN : x));
}

/** The value of the last expression in the code, as plain data. Double quotes make strings. */
export async function plainValue(code) {
  const lines = code.split('\n');
  const { variables } = await lastCell(`quotes string\n${lines.slice(0, -1).join('\n')}\nr = ${lines.at(-1)};`);
  return plain(variables.r);
}
