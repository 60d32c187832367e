// Where and how the functions that write matrices and tables write them.
import type { WorkBook } from '@e965/xlsx';
import { joinBytes } from '../../formats/bytes';
import type { CsvStyle } from '../../formats/csv/write';
import { isWorkbook, openWorkbook } from '../../formats/xlsx/read';
import type { Args } from '../../language/args';
import type { Session } from '../../language/session';
import { delimiterAt } from './options';

type Positions = Partial<Record<'Sheet' | 'WriteMode' | 'FileType' | 'Delimiter' | 'DecimalSeparator', number>>;

interface Destination {
  /** The name of the variable that is written, if the first argument is one. */
  readonly variable: string | undefined;
  readonly file: string;
  readonly extension: string;
  readonly optionsFrom: number;
}

/** Without a name, the file is called after the variable, or else after `noun`. */
export function destinationOf(args: Args, noun: string): Destination {
  const variable = /^[A-Za-z]\w*$/.test(args.name(0)) ? args.name(0) : undefined;
  const named = args.count % 2 === 0;
  const file = named ? args.text(1) : `${variable ?? noun}.txt`;
  const extension = /\.(\w+)$/.exec(file)?.[1].toLowerCase() ?? '';
  if (/^(xls[^x]?|ods|gz|zip)$/.test(extension))
    throw args.error(`cannot write a .${extension} file.`, 'Write .csv or .xlsx.');
  return { variable, file, extension, optionsFrom: named ? 2 : 1 };
}

export function separatorAt(args: Args, position: number): string {
  const delimiter = delimiterAt(args, position);
  if (delimiter === '') throw args.error('needs a delimiter to put between values.');
  return delimiter;
}

export function textStyle(args: Args, extension: string, at: Positions): { style: CsvStyle; append: boolean } {
  if (at.FileType) args.choice(at.FileType, ['text']);
  const style = {
    delimiter: at.Delimiter ? separatorAt(args, at.Delimiter) : extension === 'tsv' ? '\t' : undefined,
    decimalSeparator: at.DecimalSeparator ? args.choice(at.DecimalSeparator, ['.', ',']) : undefined,
  };
  return {
    style,
    append: at.WriteMode !== undefined && args.choice(at.WriteMode, ['overwrite', 'append']) === 'append',
  };
}

/** Rows added to a file go without headings. */
export function addToFile(
  session: Session,
  file: string,
  append: boolean,
  write: (rowsOnly: boolean) => Uint8Array,
): void {
  const before = append && session.hasFile(file) ? session.readFile(file) : new Uint8Array(0);
  if (before.length === 0) session.writeFile(file, write(false));
  else
    session.writeFile(file, joinBytes([before, ...(before.at(-1) === 0x0a ? [] : [Uint8Array.of(0x0a)]), write(true)]));
}

/** The sheet to write, and the workbook whose other sheets are kept. */
export function sheetTarget(args: Args, file: string, at: Positions): { sheet?: string | number; book?: WorkBook } {
  const { session } = args;
  const { Sheet, WriteMode, FileType } = at;
  if (FileType) args.choice(FileType, ['spreadsheet']);
  const sheet = Sheet && (args.isText(Sheet) ? args.text(Sheet) : args.integer(Sheet, 1));
  const replaces = WriteMode && args.choice(WriteMode, ['overwritesheet', 'replacefile']) === 'replacefile';
  const before = !replaces && session.hasFile(file) ? session.readFile(file) : undefined;
  return { sheet, book: before && isWorkbook(before) ? openWorkbook(before, file, true) : undefined };
}
