import { isNumber, Kind } from '../table/rows';
import { type SampleRow, usualWidth } from '../table/sample';

/** In order of preference among equals. ' ' is any run of spaces and tabs. */
const CANDIDATES = ['\t', ';', '|', ',', ' '];

/** What is left of a reading's score when the line above its data does not split as the data does. */
const MISFIT = 0.02;

export interface DelimiterGuess {
  /** '' for a single column. */
  readonly delimiter: string;
  /** The other plausible reading, and a row that shows the difference. */
  readonly rival?: { readonly delimiter: string; readonly example: SampleRow };
}

interface Reading {
  readonly delimiter: string;
  readonly data: readonly SampleRow[];
  readonly width: number;
  /** The row just above the data. */
  readonly heading: SampleRow | undefined;
  /** True if every field of the data is a number or missing. */
  readonly pure: boolean;
  readonly score: number;
}

/** The characters of a row that a delimiter turns into numbers. */
function explained({ kinds, texts, quoted }: SampleRow, delimiter: string): number {
  // Spaces between thousands go with decimal commas, so `1,5 200,5` is two numbers and not 1, 5200 and 5.
  const worth = (text: string): number => text.length + (delimiter === ',' && /\d \d{3}/.test(text) ? 0 : 1);
  const characters = texts.reduce((total, text, k) => total + (isNumber(kinds[k]) ? worth(text) : 0), 0);
  const missesDelimiter = texts.some((text, k) => kinds[k] === Kind.text && !quoted[k] && /[,;|]/.test(text));
  return delimiter === ' ' && missesDelimiter ? characters * MISFIT : characters;
}

function readingOf(delimiter: string, sample: readonly SampleRow[]): Reading {
  const rows = sample.some((row) => !row.commented) ? sample.filter((row) => !row.commented) : sample;
  const holdsValues = (row: SampleRow): boolean => row.hasNumber || !row.kinds.includes(Kind.text);
  const valued = rows.filter(holdsValues);
  const width = usualWidth(valued);
  const first = rows.findIndex((row) => holdsValues(row) && row.kinds.length === width);
  const heading = rows.slice(0, Math.max(first, 0)).findLast((row) => row.kinds.includes(Kind.text));
  const data = rows.filter((row) => row.line > (heading?.line ?? 0));
  const fits = !heading || (heading.kinds.length > 1 && Math.abs(heading.kinds.length - width) <= 1);
  // A row of another width counts for less, and a missing value for little.
  const worth = (row: SampleRow): number => (explained(row, delimiter) + 0.1) * (row.kinds.length === width ? 1 : 0.5);
  const total = valued.reduce((sum, row) => sum + (row.kinds.length > 1 ? worth(row) : 0), 0);
  const pure = data.every((row) => !row.kinds.includes(Kind.text));
  return { delimiter, data, width, heading, pure, score: total * (fits ? 1 : MISFIT) };
}

/** Decides between a reading by commas or spaces and one column of numbers such as `1,5` and `1 234`. */
function againstOneColumn(split: Reading, whole: Reading, commaIsDecimal: boolean): DelimiterGuess {
  const { delimiter, data, width, heading } = split;
  const lines = new Set(data.filter((row) => row.hasNumber && row.kinds.length > 1).map((row) => row.line));
  const rows = whole.data.filter((row) => lines.has(row.line));
  if (rows.length === 0) return { delimiter: heading?.kinds.length === 1 && width === 1 ? '' : delimiter };
  if (rows.filter((row) => row.hasNumber).length < 0.9 * lines.size) return { delimiter };
  if (commaIsDecimal && delimiter === ',') return { delimiter: '' };
  const example = rows[0];
  if (data.some((row) => row.hasNumber && row.kinds.includes(Kind.text)) && whole.pure) return { delimiter: '' };
  const short = data.filter((row) => row.kinds.length < width).length;
  const irregular = short > 1 || width === 1;
  if (heading && heading.kinds.length >= width && width > 1 && !(delimiter === ' ' && irregular)) return { delimiter };
  const later = data.flatMap((row) => row.texts.slice(1));
  const grouped = later.every((text) => /^\d{3}\b/.test(text));
  const mixed = rows.some(({ texts }) => /\d \d{3},\d/.test(texts[0]));
  if (heading || irregular || mixed || (grouped && short > 0) || later.some((text) => /^0\d/.test(text))) {
    return { delimiter: '', rival: { delimiter, example } };
  }
  const inUnits = later.every((text) => /^\d+ ?[%\p{Sc}]$/u.test(text));
  return delimiter === ',' && (grouped || inUnits || short > 0)
    ? { delimiter, rival: { delimiter: '', example } }
    : { delimiter };
}

/** The share of the rows that have the commonest number of fields; 0 if that is one. The top may be a preamble. */
function evenness(sample: readonly SampleRow[]): number {
  const all = sample.filter(({ commented }) => !commented);
  const rows = all.slice(Math.floor(all.length / 3));
  const width = usualWidth(rows);
  return width > 1 ? rows.filter(({ kinds }) => kinds.length === width).length / rows.length : 0;
}

/** Whether the numbers that a reading finds are only words of a text, as in `Apollo 13`. */
function isIncidental({ delimiter, pure }: Reading, sample: readonly SampleRow[]): boolean {
  const rows = sample.filter(({ commented }) => !commented);
  const later = rows.slice(Math.floor(rows.length / 2));
  const isProse = later.filter(({ kinds }) => 2 * kinds.filter((kind) => kind === Kind.text).length >= kinds.length);
  if (pure && rows.at(-1)?.hasNumber && isProse.length < later.length / 2) return false;
  const numbered = later.filter(({ hasNumber }) => hasNumber).length / later.length;
  return isProse.length > later.length / 2 && (evenness(sample) < 0.7 || (delimiter === ' ' && numbered < 0.5));
}

/** Picks the delimiter that makes the most numbers out of the sample, in rows of one width under fitting headings. */
export function guessDelimiter(
  takeSample: (delimiter: string) => readonly SampleRow[],
  isPresent: (character: string) => boolean,
  commaIsDecimal: boolean,
): DelimiterGuess {
  const samples = new Map<string, readonly SampleRow[]>();
  const sampleWith = (delimiter: string): readonly SampleRow[] => {
    if (!samples.has(delimiter)) samples.set(delimiter, takeSample(delimiter));
    return samples.get(delimiter) ?? [];
  };
  const present = CANDIDATES.filter((delimiter) => isPresent(delimiter) || (delimiter === ' ' && isPresent('\t')));
  const readings = present
    .map((delimiter) => readingOf(delimiter, sampleWith(delimiter)))
    .filter(({ score }) => score > 0);
  const regular = ({ data, width }: Reading): boolean => width > 1 && data.every((row) => row.kinds.length === width);
  // No number holds a tab, a semicolon or a bar, so one that splits the rows evenly into numbers is certain.
  const certain = readings.find((reading) => /[\t;|]/.test(reading.delimiter) && reading.pure && regular(reading));
  if (certain) return { delimiter: certain.delimiter };
  // Spaces also split text such as `Room 12`, so beside regular tabs they must account for every field.
  const tabbed = readings.some((reading) => reading.delimiter === '\t' && regular(reading));
  const [best] = readings
    .filter((reading) => !(tabbed && reading.delimiter === ' ' && !(reading.pure && regular(reading))))
    .sort((a, b) => b.score - a.score);
  // Where there are no numbers to go by, or only those inside texts, the delimiter is what splits the rows evenly.
  const [even] = present
    .filter((each) => each !== ' ' && evenness(sampleWith(each)) >= (best ? 0.9 : 0.6))
    .sort((a, b) => evenness(sampleWith(b)) - evenness(sampleWith(a)));
  if (!best) return { delimiter: even ?? '' };
  const splitsText =
    best.delimiter === ' ' &&
    !best.pure &&
    even !== undefined &&
    best.data.some(({ texts }) => texts.some((text) => text.includes(even)));
  if (splitsText && evenness(sampleWith(' ')) < evenness(sampleWith(even))) return { delimiter: even };
  if (isIncidental(best, sampleWith(best.delimiter)) && (even || best.delimiter === ' '))
    return { delimiter: even ?? '' };
  if (!/[, ]/.test(best.delimiter)) return { delimiter: best.delimiter };
  return againstOneColumn(best, readingOf('', sampleWith('')), commaIsDecimal);
}
