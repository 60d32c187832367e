// What the columns at the top of a table hold, and how a row compares with them.
import { isNumber, Kind } from './rows';
import { filled, type SampleRow, usualWidth } from './sample';

interface Census {
  /** What stands where numbers belong. */
  readonly words: readonly string[];
  readonly numbers: number;
  readonly blanks: number;
}

const count = <T>(items: readonly T[], test: (item: T) => boolean): number => items.filter(test).length;

/** Whether most rows have no number, and those that have one do not stand together at the end, below a preamble. */
function isMostlyText(rows: readonly SampleRow[]): boolean {
  const isValued = (row: SampleRow): boolean => row.hasNumber || !row.kinds.includes(Kind.text);
  const valued = rows.filter(isValued);
  if (!rows.some(({ hasNumber }) => hasNumber)) return rows.length - valued.length > Math.min(valued.length, 1);
  const rest = rows.slice(rows.indexOf(valued[0]));
  const endsInData = 2 * valued.length >= rest.length && (valued.length > 1 || !valued[0].kinds.includes(Kind.text));
  return !endsInData && rows.length - valued.length - 1 > valued.length;
}

export class Survey {
  /** The sample without its comments. */
  readonly rows: readonly SampleRow[];
  /** The usual number of fields. */
  readonly width: number;
  /** For each field, whether it mostly holds numbers, or nothing at all. */
  readonly numeric: readonly boolean[];
  /** False for a table of text alone. */
  readonly hasNumbers: boolean;
  /** For each field, whether its numbers have quotes only where they need them, so that others mark a heading. */
  private readonly bare: readonly boolean[];

  constructor(
    sample: readonly SampleRow[],
    private readonly delimiter: string,
  ) {
    this.rows = sample.filter((row) => !row.commented);
    const numbered = this.rows.filter((row) => row.hasNumber);
    const valued = this.rows.filter((row) => row.hasNumber || !row.kinds.includes(Kind.text));
    // A few notes under a table do not make it one of text.
    const usual = usualWidth(this.rows);
    const mostlyText =
      isMostlyText(this.rows) && (valued.length === 0 || valued.some(({ kinds }) => kinds.length <= usual));
    this.width = mostlyText ? usual : usualWidth(valued.length > 0 ? valued : sample);
    const typical = mostlyText ? this.rows : numbered.length > 0 ? numbered : valued;
    const fitting = typical.filter((row) => row.kinds.length === this.width);
    const body = fitting.slice(Math.floor(fitting.length / 2));
    const lead = (rows: readonly SampleRow[], k: number): number =>
      count(rows, (row) => isNumber(row.kinds[k])) - count(rows, (row) => row.kinds[k] === Kind.text);
    // The lower half is surely data. A column that is blank there is judged by the upper half too.
    this.numeric = Array.from(
      { length: this.width },
      (_, k) => lead(body.some(({ kinds }) => kinds[k] > Kind.missing) ? body : fitting.slice(1), k) >= 0,
    );
    this.hasNumbers =
      (!mostlyText && this.numeric.every(Boolean)) ||
      this.numeric.some((numeric, k) => numeric && fitting.some(({ kinds }) => isNumber(kinds[k])));
    const later = this.rows.slice(1);
    this.bare = this.numeric.map(
      (_, k) =>
        later.some(({ quoted, kinds }) => !quoted[k] && kinds[k] !== Kind.blank) &&
        later.every(({ quoted, texts }) => !quoted[k] || texts[k] === '' || this.needsQuotes(texts[k])),
    );
  }

  private needsQuotes(text: string): boolean {
    return this.delimiter !== '' && text.includes(this.delimiter);
  }

  below(row: SampleRow): SampleRow[] {
    return this.rows.filter(({ line }) => line > row.line);
  }

  /** Whether the row has a field for each column. Only one of the two may have a delimiter at its end. */
  spans(row: SampleRow): boolean {
    const { length } = row.kinds;
    if (length >= this.width) return row.extent <= this.width;
    return this.below(row).every(({ extent }) => extent <= length);
  }

  census({ kinds, texts, quoted, hasNumber }: SampleRow): Census {
    const census = { words: [] as string[], numbers: 0, blanks: 0 };
    // A first field may be a row's label, which says nothing about the rest.
    const hasWord = kinds.some((kind, k) => kind === Kind.text && this.numeric[k] && (k > 0 || this.bare[k]));
    for (const [k, kind] of kinds.entries()) {
      if (!this.numeric[k] && kinds.length === this.width) continue;
      const setOff = quoted[k] && this.bare[k] && (!this.needsQuotes(texts[k]) || hasWord);
      // Beside numbers, `4o` is a slip of the finger and not a heading.
      const slip = hasNumber && !quoted[k] && /^[-+.]?\d/.test(texts[k]);
      if (kind === Kind.blank) census.blanks++;
      else if (setOff || (kind === Kind.text && !slip)) census.words.push(texts[k]);
      else if (kind !== Kind.missing) census.numbers++;
    }
    return census;
  }

  /** Whether the row has more words than numbers where numbers belong. */
  isWordy(row: SampleRow): boolean {
    const { words, numbers } = this.census(row);
    if (words.length > numbers) return true;
    return !row.hasNumber && filled(row) === 1 && row.kinds[0] === Kind.text && row === this.rows[0];
  }

  isComplete(row: SampleRow): boolean {
    const { words, numbers, blanks } = this.census(row);
    return row.kinds.length === this.width && words.length === 0 && numbers > blanks;
  }
}
