// What a column that was read as text turns out to hold: dates, durations or text. Each different text is judged once.
import { readTimer, type WrittenDate, writtenDate } from '../text/dates';
import { isMissing, readSpelledNumber } from '../text/spelled-number';
import { areStrays } from './body';
import { readDates } from './date-column';
import type { Findings, TableWarning } from './findings';
import type { StoredColumn } from './model';
import type { TableOptions } from './options';
import type { PooledTexts } from './rows';

/** Among texts, `None`, `Na` and `?` may be answers. Only what programs write for a gap is one. */
const GAPS: ReadonlySet<string> = new Set(['NA', 'N/A', 'n/a', 'NaN', 'nan', 'NULL', 'null', '#N/A', '<NA>', '\\N']);

export class TextColumn {
  private readonly counts: Int32Array;

  /** `title` is how messages name it. */
  constructor(
    private readonly codes: Int32Array,
    private readonly pool: PooledTexts,
    private readonly title: string,
    private readonly options: TableOptions,
  ) {
    this.counts = new Int32Array(pool.texts.length);
    for (let row = 0; row < codes.length; row++) if (codes[row] >= 0) this.counts[codes[row]]++;
  }

  private isGap(text: string): boolean {
    return text === '' || isMissing(text) || this.options.missing?.includes(text) === true;
  }

  /**
   * What `read` makes of each text, and the codes of those that it cannot read. Undefined as soon as these take more
   * than `share` of the rows, or if it reads none.
   */
  private readAll<T>(
    read: (text: string) => T | undefined,
    share: number,
  ): { values: (T | undefined)[]; strays: number[] } | undefined {
    const { counts, codes } = this;
    const [values, strays]: [(T | undefined)[], number[]] = [[], []];
    let [fitting, straying] = [0, 0];
    for (const [code, written] of this.pool.texts.entries()) {
      const text = written.trim();
      const value = read(text);
      values.push(value);
      if (value !== undefined) fitting += counts[code];
      else if (!this.isGap(text)) {
        straying += counts[code];
        strays.push(code);
        if (straying > share * codes.length || strays.length > 1000 + fitting) return undefined;
      }
    }
    return fitting > 0 && straying <= share * (fitting + straying) ? { values, strays } : undefined;
  }

  private spread(values: ArrayLike<number | undefined>): Float64Array {
    const { codes } = this;
    const spread = new Float64Array(codes.length);
    for (let row = 0; row < codes.length; row++) spread[row] = codes[row] < 0 ? NaN : (values[codes[row]] ?? NaN);
    return spread;
  }

  private entry(code: number, findings: Findings): string {
    return findings.entry({ line: this.pool.lineOf(code), text: this.pool.texts[code] });
  }

  /** Whether nearly all of it spells numbers, though its top did not. */
  spellsNumbers(): boolean {
    const number = (text: string): unknown => readSpelledNumber(text, '.') ?? readSpelledNumber(text, ',');
    return this.readAll(number, 0.05) !== undefined;
  }

  durations(): StoredColumn | undefined {
    const timer = (text: string): number | undefined => (Number.isNaN(readTimer(text)) ? undefined : readTimer(text));
    const found = this.readAll(timer, 0);
    return found && { content: 'durations', milliseconds: this.spread(found.values) };
  }

  /** `retyping` is the advice for keeping it as text. */
  dates(findings: Findings, retyping: Partial<TableWarning>): StoredColumn | undefined {
    const found = this.readAll<WrittenDate>(writtenDate, 0.5);
    if (!found) return undefined;
    const entry = (code: number): string => this.entry(code, findings);
    const { moments, warnings, notes, settings } = readDates(found.values, this.options, entry);
    const strays = [...moments.keys()].filter(
      (code) => Number.isNaN(moments[code]) && !this.isGap(this.pool.texts[code].trim()),
    );
    const count = strays.reduce((sum, code) => sum + this.counts[code], 0);
    const first = strays.slice(0, 3).map((code) => ({ line: this.pool.lineOf(code), text: this.pool.texts[code] }));
    const dated = this.counts.reduce((sum, rows, code) => sum + (Number.isNaN(moments[code]) ? 0 : rows), 0);
    if (!areStrays(count, strays.length, count + dated)) {
      const message = `in ${this.title}, ${entry(strays[0])} is no date, so the column was read as text.`;
      if (dated > count || this.options.dateOrder) findings.warnings.push({ message });
      return undefined;
    }
    if (count > 0) {
      const fault = count > 1 ? 'are no dates, so they are' : 'is no date, so it is';
      findings.warnings.push({
        message: `in ${this.title}, ${findings.entries({ first, count })} ${fault} missing.`,
        ...retyping,
      });
    }
    for (const warning of warnings)
      findings.doubt({ ...warning, message: `in ${this.title}, ${warning.message}` }, settings);
    findings.notes.push(...notes.map((note) => `in ${this.title}, ${note}`));
    return { content: 'dates', milliseconds: this.spread(moments) };
  }

  /** `unguarded` gives the text that a field stands for. */
  text(findings: Findings, unguarded: (text: string) => string): StoredColumn {
    const { codes, pool, options } = this;
    const { texts, quoted } = pool;
    const gaps = new Set<number>();
    const given = options.missing ?? [];
    for (let code = 0; code < texts.length; code++) {
      const text = texts[code];
      if (text === '' || given.includes(text)) gaps.add(code);
      else if (text.length > 4 || quoted[code] || !GAPS.has(text)) texts[code] = unguarded(text);
      else if (text !== 'NA' || !this.holdsInitials(code)) gaps.add(code);
      else if (!options.missing) {
        const message = `in ${this.title}, ${this.entry(code, findings)} was kept as text, since the other entries are short capitals too.`;
        const hint = "To read it as missing, add 'TreatAsMissing', 'NA'. To keep it, add 'TreatAsMissing', [].";
        const instead = { label: 'Read as missing', options: { missing: ['NA'] } };
        findings.doubt({ message, hint, option: 'missing', instead }, { missing: [] });
      }
    }
    if (gaps.size > 0) for (let row = 0; row < codes.length; row++) if (gaps.has(codes[row])) codes[row] = -1;
    return { content: 'text', codes, texts };
  }

  /** Beside `EU` and `APAC`, `NA` is North America or Namibia. */
  private holdsInitials(except: number): boolean {
    const { texts, quoted } = this.pool;
    const isInitials = (text: string, code: number): boolean =>
      code === except || (!quoted[code] && /^[A-Z]{2,5}$/.test(text));
    return texts.length > 1 && texts.every(isInitials);
  }
}
