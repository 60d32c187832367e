// A table as one matrix, in which text is NaN.
import { type Dense, dense } from '../../core/array/dense';
import { checkedCount } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import type { Headings } from '../matrix';
import { looksLikeDate, readTimer } from '../text/dates';
import { areStrays, type Body, type Column } from './body';
import { type ColumnInfo, excerpt } from './findings';
import { areNames, holdsPairs, rowsHolding, startsWithNames } from './lookalikes';
import { clearMarkers } from './markers';
import type { Progress, TableOptions } from './options';
import type { RowSource } from './rows';
import { type Report, Scan } from './scan';

export interface MatrixReading extends Report {
  readonly matrix: Dense;
  readonly headings: Headings;
  /** True if a column holds text, dates, codes such as 00501, or true and false, which a table would keep as they are. */
  readonly losesKinds: boolean;
}

function contentOf(column: Column, rows: number): ColumnInfo['content'] {
  if (column.holdsNumbers(rows)) return 'numbers';
  const isTime = (text: string): boolean => !Number.isNaN(readTimer(text)) || /^\d\d?:\d\d$/.test(text);
  return column.words.first.every(({ text }) => looksLikeDate(text) || isTime(text)) ? 'dates' : 'text';
}

/** Closes the gaps between the columns, in place where that wastes little. */
function gather(body: Body, columns: readonly ColumnInfo[]): Dense {
  const { rows, block } = body;
  const { capacity } = body.plan;
  const count = checkedCount([rows, columns.length]);
  const ascending = columns.every(({ field }, k) => k === 0 || field > columns[k - 1].field);
  const re = ascending && count > 0.8 * block.length ? block.subarray(0, count) : new Float64Array(count);
  let im: Float64Array | undefined;
  for (const [k, { field, content }] of columns.entries()) {
    const column = body.columns[field];
    if (content !== 'numbers') re.fill(NaN, k * rows, (k + 1) * rows);
    else if (re.buffer === block.buffer) block.copyWithin(k * rows, field * capacity, field * capacity + rows);
    else re.set(column.re.subarray(0, rows), k * rows);
    if (content !== 'numbers' || !column.im) continue;
    im ??= new Float64Array(count);
    im.set(column.im.subarray(0, rows), k * rows);
  }
  return dense([rows, columns.length], re, im);
}

export function readMatrix(
  source: RowSource,
  options: TableOptions = {},
  progress: Progress = () => {},
): MatrixReading {
  const scan = new Scan(source, options, progress);
  const { layout, sample, labelField, firstField } = scan;
  const mayLabel =
    labelField < 0 && options.labelColumn !== 0 && options.columns && startsWithNames(sample, firstField);
  const pass = scan.pass(mayLabel ? firstField : labelField);
  const { body } = pass;
  if (body.rows === 0 || pass.columns.length === 0) throw scan.noData();

  const forced = new Set(scan.indicesOf(options.numberColumns, pass.columns));
  const columns = pass.columns.map((place, index): ColumnInfo => {
    const column = body.columns[place.field];
    const content = forced.has(index) ? 'numbers' : contentOf(column, body.rows);
    if (content !== 'numbers') return { ...place, content, example: column.words.first[0] };
    if (forced.has(index) || !layout.headings || !holdsPairs(sample, place.field)) return { ...place, content };
    const [{ line, texts }] = rowsHolding(sample, place.field);
    return { ...place, content: 'text', example: { line, text: texts[place.field] } };
  });
  const [{ example }] = columns;
  if (example && columns.every(({ content }) => content !== 'numbers')) {
    throw new UserError(
      `${source.name} has no column of numbers: ${source.rowNoun} ${example.line} starts with ${excerpt(example.text)}.`,
      `readtable keeps text and dates.${source.rowNoun === 'line' ? " If the values are separated in an unusual way, say how with 'Delimiter'." : ''}`,
    );
  }

  const picked = options.columns ? scan.indicesOf(options.columns, columns) : [...columns.keys()];
  const kept = picked.map((index) => columns[index]);
  const findings = scan.findings(pass, 'matrix');
  findings.nonNumbers(body, columns, [...new Set(picked)]);
  const matrix = gather(body, kept);
  clearMarkers(matrix, options.missing ?? [], pass.mark);
  const valuesOf = (k: number): Float64Array => matrix.re.subarray(k * body.rows, (k + 1) * body.rows);
  if (!options.missing) findings.markers(columns, new Map(picked.map((index, k) => [index, valuesOf(k)])));
  // Names in a first column that is left out still say which row is which.
  const isLabelled = labelField >= 0 || (mayLabel && !picked.includes(0) && areNames(body.labels));
  return {
    ...scan.report(pass, findings, columns),
    matrix,
    headings: {
      rows: isLabelled ? body.labels.map(source.label) : undefined,
      columns: layout.headings && kept.map(({ heading }) => heading),
    },
    losesKinds: columns.some(({ field, content }) => {
      const { truths, words, vocabulary, gaps } = body.columns[field];
      const isNumbers = content === 'numbers' && areStrays(words.count, vocabulary.size, body.rows - gaps);
      return !isNumbers || truths > 0 || body.coded.has(field);
    }),
  };
}
