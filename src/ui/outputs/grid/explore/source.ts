// How the code for a step refers to a table or matrix and its columns. Headings and values go in as literals only.
import { fieldCode, positionList, textLiteral } from '../../../../formats/literals';
import type { ColumnFacts } from '../../../../worker/values/explore/columns';

export type Column = ColumnFacts;

/** The variable that a step starts from. */
export interface Source {
  readonly name: string;
  readonly isTable: boolean;
  readonly columns: readonly Column[];
  /** A name like `stem` that the notebook does not use. */
  fresh(stem: string): string;
}

/** More names than this would make a line too long to read. */
const MOST_NAMED = 8;
/** A column with more different values than this is not offered for colours or a fit. */
const MOST_LEVELS = 50;

export const titleOf = ({ name, position }: Column): string => name || `column ${position}`;
export const isNumber = ({ type }: Column): boolean => type === 'number' || type === 'logical';
export const isNamed = ({ distinct }: Column): boolean => distinct !== undefined;
export const hasLevels = ({ distinct = 0 }: Column): boolean => distinct >= 2 && distinct <= MOST_LEVELS;

/** Also whole numbers in a short range, such as years or codes. */
export function isGrouping(column: Column): boolean {
  const { type, whole, range } = column;
  return hasLevels(column) || (type === 'number' && !!whole && !!range && range[1] - range[0] < MOST_LEVELS);
}

export function freshNames(sources: readonly string[]): Source['fresh'] {
  const words = new Set(sources.flatMap((source) => source.match(/\w+/g) ?? []));
  return (stem) => {
    let name = stem;
    for (let count = 2; words.has(name); count++) name = `${stem}${count}`;
    return name;
  };
}

/** The column's values. */
export function valuesOf(source: Source, { name, position }: Column): string {
  return name ? fieldCode(source.name, name) : `${source.name}(:, ${position})`;
}

/** The columns as an index or an argument: by name where that reads well, else by number. */
export function listOf(columns: readonly Column[]): string {
  if (columns.length > MOST_NAMED || columns.some(({ name }) => !name))
    return positionList(columns.map(({ position }) => position)).replace(/^\[(\S+)\]$/, '$1');
  const names = columns.map(({ name }) => textLiteral(name));
  // Alone, ':' would pick every column.
  return names.length === 1 && columns[0].name !== ':' ? names[0] : `{${names.join(', ')}}`;
}

/** `list` is code that picks columns. */
export function matrixOf({ name, isTable }: Source, list: string): string {
  return isTable ? `${name}{:, ${list}}` : `${name}(:, ${list})`;
}

/** The lines that copy some columns to a new variable without the rows in which one is missing, and that variable. */
export function completeRows(source: Source, columns: readonly Column[]): [lines: string[], data: Source] {
  const name = source.fresh('data');
  const picked = `${source.name}(:, ${listOf(columns)})`;
  const line = `${name} = ${columns.some(({ missing }) => missing > 0) ? `rmmissing(${picked})` : picked};`;
  return [[line], { ...source, name, columns: columns.map((column, k) => ({ ...column, position: k + 1 })) }];
}
