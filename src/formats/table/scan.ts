// The steps that reading a matrix and reading a table share: the layout, the pass over the data, and its columns.
import { counted, UserError } from '../../core/user-error';
import type { DecimalMark } from '../text/spelled-number';
import { Body, type Place, type Reading } from './body';
import { likelyMark, markDoubts } from './decimal-mark';
import { type ColumnInfo, excerpt, Findings, type Form, listText, type TableWarning } from './findings';
import { findLayout, type Layout } from './layout';
import type { ColumnList, Progress, TableOptions } from './options';
import { Kind, type RowSource } from './rows';
import { type SampleRow, sampleRows } from './sample';

export interface ColumnPlace {
  /** '' if it has none. */
  readonly heading: string;
  /** Its zero-based place among the fields of a row. */
  readonly field: number;
}

/** What a reading says about itself. */
export interface Remarks {
  /** The file, and the sheet if it has several, as messages name them. */
  readonly name: string;
  readonly warnings: readonly TableWarning[];
  readonly notes: readonly string[];
}

/** How a table was read. */
export interface Report extends Remarks {
  /** All columns, picked or not, but for that of the row labels. */
  readonly columns: readonly ColumnInfo[];
  /** The first field that is not a margin. */
  readonly firstField: number;
  /** The options that were used, whether given or guessed. */
  readonly settings: Omit<TableOptions, 'columns'>;
  /** The first rows, field by field as they are written. */
  readonly preview: Body['preview'];
  /** What stands above the data, besides the headings. */
  readonly titles: readonly Place[];
  readonly sheets?: readonly string[];
}

export interface Pass {
  readonly body: Body;
  readonly mark: DecimalMark;
  /** All of them, picked or not. */
  readonly columns: readonly ColumnPlace[];
}

function pick(wanted: string | number, columns: readonly ColumnPlace[], name: string): number {
  if (typeof wanted === 'number') {
    if (Number.isInteger(wanted) && wanted >= 1 && wanted <= columns.length) return wanted - 1;
    throw new UserError(`${name} has no column ${wanted}: it has ${counted(columns.length, 'column')}.`);
  }
  const matches = columns.flatMap(({ heading }, index) => (heading === wanted ? [index] : []));
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    const places = listText(
      matches.slice(0, 5).map((index) => `${index + 1}`),
      matches.length,
    );
    throw new UserError(`${name} has several columns called ${excerpt(wanted)}: ${places}.`, 'Pick them by number.');
  }
  const headings = columns.map(({ heading }) => heading).filter(Boolean);
  throw new UserError(
    `${name} has no column called ${excerpt(wanted)}.`,
    headings.length > 0
      ? `Its columns are ${listText(headings.slice(0, 20).map(excerpt), headings.length)}.`
      : 'It has no headings, so pick its columns by number.',
  );
}

export class Scan {
  readonly layout: Layout;
  /** The first rows of data. */
  readonly sample: readonly SampleRow[];
  /** The first field that is not a margin. */
  readonly firstField: number;
  /** The field that holds the row labels, or -1. */
  readonly labelField: number;
  private readonly top: readonly SampleRow[];
  private readonly capacity: number;
  private mark: DecimalMark;

  constructor(
    readonly source: RowSource,
    readonly options: TableOptions,
    private readonly progress: Progress,
  ) {
    const { headerLines, skippedLines = 0, decimalSeparator, labelColumn, lastLine, fields } = options;
    const line = options.headingLine === 'first' ? undefined : options.headingLine;
    const start = headerLines ?? (line ? line - 1 : skippedLines);
    const cursor = source.open(decimalSeparator ?? '.', start);
    const sample = sampleRows(cursor, lastLine);
    const above = start > skippedLines ? sampleRows(source.open('.', skippedLines), start) : [];
    const laidOut = (headingLine: number | undefined): Layout =>
      findLayout(sample, source.delimiter, { headerLines, above, headingLine, labelColumn });
    let layout = laidOut(line);
    if (options.headingLine === 'first') {
      const first = sample.find((row) => row.line > layout.headerLines && !row.commented);
      layout = laidOut(layout.headingLine || first?.line);
    }
    if (line && layout.headingLine !== line) {
      const fault = headerLines !== undefined && line > headerLines ? 'is not above the data' : 'holds nothing';
      throw new UserError(`${source.name} cannot have its headings on ${source.rowNoun} ${line}, which ${fault}.`);
    }
    this.layout = { ...layout, headerLines: Math.max(layout.headerLines, skippedLines) };
    this.top = [...above, ...sample];
    this.sample = sample.filter((row) => row.line > layout.headerLines && !row.commented);
    this.mark = decimalSeparator ?? likelyMark(cursor.tally, source.delimiter);
    this.capacity = source.capacity();

    const { headings, width } = layout;
    const used = Array.from({ length: width }, (_, k) => this.sample.some(({ kinds }) => kinds[k] > Kind.blank));
    const firstUsed = used.findIndex((holdsData, k) => holdsData || headings?.[k]);
    this.firstField = fields?.first ?? Math.max(firstUsed, 0);
    // The first column holds row labels if its heading is empty and headings follow it.
    const unheaded = !fields && headings?.[firstUsed] === '' && headings.some(Boolean);
    this.labelField = labelColumn ? this.firstField + labelColumn - 1 : unheaded && labelColumn !== 0 ? firstUsed : -1;
    if (labelColumn && this.labelField >= width)
      throw new UserError(`${source.name} has no column ${labelColumn} to take row labels from.`);
  }

  /** Goes through all of the data. Without `readings`, every field goes into one matrix. */
  pass(labelField: number, readings?: readonly Reading[]): Pass {
    const { source, layout, capacity } = this;
    const { decimalSeparator, lastLine = Infinity, blank = NaN, missing = [] } = this.options;
    const plan = { labelField, readings, capacity, blank, lastLine, missing };
    const read = (): Body => new Body(source.open(this.mark, layout.headerLines), layout, plan, this.progress);
    // The top of the file gave a first guess of the decimal mark, and the whole file has the last word.
    let body = read();
    const mark = decimalSeparator ?? likelyMark(body.tally, source.delimiter);
    if (mark !== this.mark) {
      this.mark = mark;
      body = read();
    }
    return { body, mark, columns: this.columnsOf(body, labelField === this.labelField ? labelField : -1) };
  }

  /** Empty columns without a heading, at either side, are margins and not part of the table. */
  private columnsOf(body: Body, labelField: number): ColumnPlace[] {
    const { fields } = this.options;
    const all = body.columns.map((_, field) => ({
      heading: this.source.label(this.layout.headings?.[field] ?? '').replace(/\s+/g, ' '),
      field,
    }));
    const isUsed = ({ heading, field }: ColumnPlace): boolean =>
      heading !== '' || body.columns[field].blanks < body.rows;
    const end = all.findLastIndex(isUsed) + 1;
    const columns = fields
      ? all.slice(fields.first, Math.min(fields.last + 1, end))
      : all.slice(all.findIndex(isUsed), end);
    if (fields?.first && body.rows > 0 && columns.length === 0)
      throw new UserError(`${this.source.name} has no data from column ${fields.first + 1} on.`);
    return columns.filter(({ field }) => field !== labelField);
  }

  noData(): UserError {
    const { name, rowNoun } = this.source;
    const { headerLines } = this.layout;
    return new UserError(`${name} has no data${headerLines > 0 ? ` below ${rowNoun} ${headerLines}` : ''}.`);
  }

  /** The indices of the columns in a list. */
  indicesOf(list: ColumnList | undefined, columns: readonly ColumnPlace[]): number[] {
    return (list ?? []).map((wanted) => pick(wanted, columns, this.source.name));
  }

  /** Starts with what there is to say about the rows. */
  findings({ body, mark, columns }: Pass, form: Form): Findings {
    const { source, layout } = this;
    const findings = new Findings(source, form);
    findings.warnings.push(...source.warnings);
    if (!this.options.decimalSeparator) findings.warnings.push(...markDoubts(body.tally, mark, source));
    findings.aboveData(layout);
    findings.oddRows(body, columns.length);
    if (body.rows > 0) findings.unevenRows(body, layout, columns[columns.length - 1].field + 1);
    return findings;
  }

  report(
    { body, mark }: Pass,
    { warnings, notes, settings }: Findings,
    columns: readonly ColumnInfo[],
    labelField = this.labelField,
  ): Report {
    const { source, firstField } = this;
    const { headerLines, headingLine } = this.layout;
    const labelColumn = labelField < 0 ? 0 : labelField - firstField + 1;
    return {
      name: source.name,
      warnings,
      notes,
      columns,
      firstField,
      settings: {
        ...source.settings,
        decimalSeparator: mark,
        headerLines,
        headingLine,
        labelColumn,
        missing: this.options.missing,
        ...settings,
      },
      preview: body.preview,
      titles: this.top
        .filter(({ line }) => line <= headerLines && line !== headingLine)
        .map(({ line, texts, extent }) => ({ line, text: texts.slice(0, extent).join(source.delimiter || ' ') })),
      sheets: source.sheets,
    };
  }
}
