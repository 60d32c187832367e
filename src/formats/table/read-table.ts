// A table in which each column keeps its kind. The top of the file suggests how to read each, and the whole file decides.
import { UserError } from '../../core/user-error';
import { readIsoDate } from '../text/dates';
import { areStrays, type Body, type Column, type Reading } from './body';
import { type ColumnInfo, columnCode, columnTitles, excerpt, type Findings, retyping } from './findings';
import { areNames, holdsPairs, holdsQuotedNumbers, rowsHolding, startsWithDates } from './lookalikes';
import { clearMarkers } from './markers';
import type { StoredColumn, StoredTable } from './model';
import type { Progress, TableOptions } from './options';
import { isCode, isNumber, Kind, type RowSource } from './rows';
import { type Pass, type Report, Scan } from './scan';
import { TextColumn } from './text-column';

export interface TableReading extends Report {
  readonly table: StoredTable;
}

/** A sheet says which cells are text. A text file does so only if it has quotes just where it needs them. */
function marksAsText({ sample, layout, source }: Scan, field: number): boolean {
  return (source.sheets !== undefined || !layout.quotesAllTexts) && holdsQuotedNumbers(sample, field);
}

/** How to read a field, by the top of the file. */
export function suggestedReading(scan: Scan, field: number): Reading {
  const { sample, layout, options } = scan;
  const rows = rowsHolding(sample, field).filter(({ texts }) => !options.missing?.includes(texts[field]));
  const words = rows.filter(({ kinds }) => !isNumber(kinds[field])).map(({ texts }) => texts[field]);
  if (areStrays(words.length, new Set(words).size, rows.length)) {
    const isLookalike =
      rows.some(({ texts }) => isCode(texts[field])) ||
      marksAsText(scan, field) ||
      (layout.headings !== undefined && holdsPairs(sample, field));
    return isLookalike ? 'text' : 'number';
  }
  const encoder = new TextEncoder();
  const isIso = (text: string): boolean => !Number.isNaN(readIsoDate(encoder.encode(text), 0, text.length));
  return words.length === rows.length && words.every(isIso) ? 'iso' : 'text';
}

class TableReader {
  private readonly readings: Reading[];
  /** The fields whose kind an option gives. */
  private readonly forced = new Set<number>();
  private texts = new Map<number, TextColumn>();
  private labelField: number;

  constructor(private readonly scan: Scan) {
    const { layout, options, sample } = scan;
    this.readings = Array.from({ length: layout.width }, (_, field) => suggestedReading(scan, field));
    this.labelField = options.labelColumn || !startsWithDates(sample, scan.labelField) ? scan.labelField : -1;
  }

  /** Reads the data again until each column has been read as what it holds. */
  private settledPass(): Pass {
    const { scan, readings } = this;
    for (let turn = 0; ; turn++) {
      const pass = scan.pass(this.labelField, [...readings]);
      const { labelField } = this;
      this.texts = this.textsOf(pass);
      if (!this.areLabelsNames(pass.body)) this.labelField = -1;
      else {
        this.force(pass);
        for (const { field } of pass.columns)
          if (!this.forced.has(field)) readings[field] = this.betterReading(pass.body, field, turn === 0);
      }
      const isSettled = pass.body.columns.every(({ reading }, field) => reading === (readings[field] ?? 'number'));
      if (isSettled && labelField === this.labelField) return pass;
    }
  }

  private areLabelsNames({ labels }: Body): boolean {
    const { options, source } = this.scan;
    if (this.labelField < 0 || areNames(labels)) return true;
    if (!options.labelColumn) return false;
    const seen = new Set<string>();
    const odd = labels.find((label) => label === '' || seen.size === seen.add(label).size);
    throw new UserError(
      `Column ${options.labelColumn} of ${source.name} cannot name the rows: ${odd ? `${excerpt(odd)} stands in it twice` : 'it has a gap'}.`,
      'Each row of a table needs a name of its own, so keep it as an ordinary column.',
    );
  }

  private force({ columns }: Pass): void {
    const { numberColumns, textColumns } = this.scan.options;
    for (const [list, reading] of [
      [numberColumns, 'number'],
      [textColumns, 'text'],
    ] as const) {
      for (const index of this.scan.indicesOf(list, columns)) {
        this.readings[columns[index].field] = reading;
        this.forced.add(columns[index].field);
      }
    }
  }

  private textsOf({ body, columns }: Pass): Map<number, TextColumn> {
    return new Map(
      columns.flatMap(({ field }, index) => {
        const { pool, codes } = body.columns[field];
        const title = columnTitles(columns, [index]);
        return pool
          ? [[field, new TextColumn(codes.subarray(0, body.rows), pool.finish(), title, this.scan.options)]]
          : [];
      }),
    );
  }

  /** Only after the first pass may text turn into numbers, so that the passes come to an end. */
  private betterReading(body: Body, field: number, isFirst: boolean): Reading {
    const { reading, words, vocabulary, gaps } = body.columns[field];
    if (reading === 'iso') return words.count > 0 ? 'text' : 'iso';
    if (reading === 'number') {
      const holdsNumbers = areStrays(words.count, vocabulary.size, body.rows - gaps);
      return holdsNumbers && !body.coded.has(field) ? 'number' : 'text';
    }
    const hadWords = this.scan.sample.some(({ kinds }) => kinds[field] === Kind.text);
    return isFirst && hadWords && this.texts.get(field)?.spellsNumbers() ? 'number' : 'text';
  }

  /** Says why a column whose top is mostly numbers, or numbers and one marker, is text. */
  private explainText({ columns }: Pass, index: number, findings: Findings): void {
    const { sample } = this.scan;
    const { field } = columns[index];
    const rows = rowsHolding(sample, field);
    const words = rows.filter(({ kinds }) => !isNumber(kinds[field]));
    const hasOneWord = words.length < rows.length && words.every(({ texts }) => texts[field] === words[0].texts[field]);
    if (this.forced.has(field) || rows.length === 0 || (2 * words.length > rows.length && !hasOneWord)) return;
    const title = columnTitles(columns, [index]);
    const advice = retyping(columns, index, 'numbers');
    const example = (row = rows[0]): string => findings.entry({ line: row.line, text: row.texts[field] });
    const code = rows.find(({ texts }) => isCode(texts[field]));
    if (code || marksAsText(this.scan, field)) {
      const reason = code ? `holds codes such as ${example(code)}` : 'has its numbers marked as text';
      findings.notes.push(`${title} ${reason}, so it is text. ${advice.hint}`);
      return;
    }
    const reason = holdsPairs(sample, field)
      ? `holds pairs such as ${example()}`
      : `has more than numbers${words.length > 0 ? `, such as ${example(words[0])}` : ' further down'}`;
    findings.doubt(
      { message: `${title} ${reason}, so it was read as text.`, ...advice, option: 'textColumns' },
      { textColumns: [columnCode(columns, index)] },
    );
  }

  private stored(pass: Pass, index: number, findings: Findings): StoredColumn {
    const { body, columns, mark } = pass;
    const { field } = columns[index];
    const texts = this.texts.get(field);
    if (!texts)
      return numbersOf(body.columns[field], body.rows, this.scan.options.missing ?? [], mark, this.forced.has(field));
    const timed = this.forced.has(field)
      ? undefined
      : (texts.dates(findings, retyping(columns, index, 'text')) ?? texts.durations());
    if (!timed) this.explainText(pass, index, findings);
    return timed ?? texts.text(findings, this.scan.source.label);
  }

  read(): TableReading {
    const { scan } = this;
    const { options, layout, source } = scan;
    const pass = this.settledPass();
    const { body } = pass;
    if (pass.columns.length === 0 || (body.rows === 0 && !layout.headings)) throw scan.noData();
    const picked = options.columns ? scan.indicesOf(options.columns, pass.columns) : [...pass.columns.keys()];
    const findings = scan.findings(pass, 'table');
    const stored = new Map([...new Set(picked)].map((index) => [index, this.stored(pass, index, findings)]));
    const columns = pass.columns.map(
      (place, index): ColumnInfo => ({ ...place, content: stored.get(index)?.content ?? 'text' }),
    );
    findings.strays(body, columns, [...stored.keys()]);
    const numbers = [...stored].flatMap(([index, column]) =>
      column.content === 'numbers' ? [[index, column.re] as const] : [],
    );
    if (!options.missing) findings.markers(columns, new Map(numbers));
    const table = {
      height: body.rows,
      columns: picked.map((index) => stored.get(index) as StoredColumn),
      headings: layout.headings && picked.map((index) => columns[index].heading),
      units: layout.units && picked.map((index) => layout.units?.texts[columns[index].field] ?? ''),
      rowNames: this.labelField < 0 ? undefined : body.labels.map(source.label),
    };
    return { ...scan.report(pass, findings, columns, this.labelField), table };
  }
}

function numbersOf(
  column: Column,
  rows: number,
  markers: readonly string[],
  mark: Pass['mark'],
  isForced: boolean,
): StoredColumn {
  const [re, im] = [column.re.subarray(0, rows), column.im?.subarray(0, rows)];
  if (column.reading === 'iso') return { content: 'dates', milliseconds: re };
  clearMarkers({ re, im }, markers, mark);
  return { content: rows > 0 && column.truths === rows && !isForced ? 'true or false' : 'numbers', re, im };
}

export function readTable(source: RowSource, options: TableOptions = {}, progress: Progress = () => {}): TableReading {
  return new TableReader(new Scan(source, options, progress)).read();
}
