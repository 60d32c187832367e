// Sorts the rows at the top of a table into titles, headings, units and data.
import { looksLikeDate } from '../text/dates';
import { numberedHeading } from './numbered-headings';
import { Kind } from './rows';
import { filled, type SampleRow } from './sample';
import type { Survey } from './survey';

export interface Top {
  /** The rows above the data. */
  readonly preamble: readonly SampleRow[];
  /** The one of them that holds the headings, unless it turns out to be a title. */
  readonly heading?: SampleRow;
  /** True if the headings might as well be data. */
  readonly doubtful?: boolean;
  /** The first row of data, if it might as well be headings. */
  readonly possibleHeading?: SampleRow;
}

/** No block of settings above a table has more rows with numbers than this. */
const MAX_PREAMBLE = 60;

const UNIT_SYMBOL = '[kMGdcmµμunph]?(?:[msgNJWVAKLlh]|Hz|Pa|mol|Ohm|Ω|Wh|eV|cal)';
const UNIT_WORD =
  'deg.*|rad|units?|(?:year|month|week|day|hour|minute|percent|count|volt|amp|watt|joule|pascal|newton|ton|tonne|pound|mile|dollar|euro|kelvin)s?|' +
  '(?:kilo|milli|centi|micro|nano)?(?:second|met(?:er|re)|gram|lit(?:er|re))s?|celsius|fahrenheit|inches|feet|' +
  'min|secs?|hrs?|yrs?|pp[mbt]|rpm|psi|m?bar|dB|mph|ft|lbs?|usd|eur|y{2,4}\\W.*|dd\\W.*|hh:.*';
const SYMBOL = new RegExp(
  `^(?:[([].*[)\\]]|[-%‰°1]|[°º] ?[CF]|\\p{Sc}|${UNIT_SYMBOL}(?:\\^?-?[²³123])?(?:[/·*].+)?|)$`,
  'u',
);
const WORD = new RegExp(`^(?:${UNIT_WORD})(?:(?:/| per ).+)?$`, 'i');
const isUnit = (text: string): boolean => SYMBOL.test(text) || WORD.test(text);

/** What people write in place of a measurement. */
const STAND_IN =
  /^(?:[<>≤≥~≈]=? ?[-+]?\.?\d|[-+]?\.?\d|#[A-Z]|<|(?:nd|bdl|lod|loq|tbd|tba|trace|absent|pending|unknown|error|err|failed|closed|no data|not .*)$)/i;

export const isDashes = ({ texts }: SampleRow): boolean =>
  texts.some(Boolean) && texts.every((text) => /^[-–—]*$/.test(text));

/** `Ab-12` and `Xyz-3` have one shape. */
const shapeOf = (text: string): string =>
  text
    .replace(/\p{Ll}+/gu, 'a')
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/\d+/g, '9');

/** The texts under each field of a row, but for those of rows that repeat it. */
function columnsBelow(row: SampleRow, survey: Survey): string[][] {
  const below = survey.below(row).filter(({ texts }) => row.texts.some((text, k) => text !== texts[k]));
  return row.texts.map((_, k) => below.flatMap(({ texts, kinds }) => (kinds[k] > Kind.missing ? [texts[k]] : [])));
}

/** The share of a row's words that name units, where numbers belong. */
export function unitShare(row: SampleRow, survey: Survey): number {
  const { words, numbers } = survey.census(row);
  if (words.length === 0 || numbers > row.texts.filter((text) => text === '1').length) return 0;
  return /^units?$/i.test(row.texts[0]) ? 1 : words.filter(isUnit).length / words.length;
}

/** What a row with words where numbers belong has in common with the data below it. */
function likenessOf(
  row: SampleRow,
  survey: Survey,
): { standIns: boolean; dated: boolean; repeats: boolean; shaped: boolean } {
  const columns = columnsBelow(row, survey);
  const fields = [...row.kinds.keys()].filter((k) => row.kinds[k] === Kind.text);
  const [words, labels] = [true, false].map((numeric) => fields.filter((k) => survey.numeric[k] === numeric));
  const recurs = (k: number): boolean => columns[k].includes(row.texts[k]);
  return {
    standIns: words.length > 0 && words.every((k) => STAND_IN.test(row.texts[k]) || recurs(k)),
    dated: labels.some((k) => looksLikeDate(row.texts[k]) && columns[k].length > 0 && looksLikeDate(columns[k][0])),
    repeats: fields.some(recurs) || new Set(words.map((k) => row.texts[k])).size < words.length,
    shaped:
      labels.length > 0 && labels.every((k) => columns[k].some((text) => shapeOf(text) === shapeOf(row.texts[k]))),
  };
}

/** For a row right under the headings. */
function isData(row: SampleRow, survey: Survey): boolean {
  if (unitShare(row, survey) >= 0.5) return false;
  if (!survey.isWordy(row) || survey.census(row).numbers > 0) return true;
  const { standIns, dated, shaped, repeats } = likenessOf(row, survey);
  return standIns || dated || (shaped && (repeats || survey.width > 2));
}

/** Goes up from the last row of words to the one with the headings: those between hold units, or data with words. */
export function climb(rows: readonly SampleRow[], last: number, survey: Survey): number {
  const variety = (row: SampleRow): number => new Set(survey.census(row).words).size;
  let top = last;
  for (let at = last; at > 0 && last - at < MAX_PREAMBLE; at--) {
    const [above, row] = [rows[at - 1], rows[at]];
    if (!survey.spans(above) || !survey.spans(row) || (filled(above) < 2 && survey.width > 1)) break;
    // A heading over several columns leaves blanks, which the row below fills.
    const fillsGaps = !row.hasNumber && row.texts.some((text, k) => k > 0 && text !== '' && above.texts[k] === '');
    if (fillsGaps && unitShare(row, survey) < 0.5 && !likenessOf(row, survey).standIns && above.texts[0] === '') break;
    const names = survey.isWordy(above) && !above.hasNumber && variety(above) >= variety(row);
    const isSecond =
      names &&
      above.line + 1 === row.line &&
      (variety(above) > variety(row) || (survey.width > 2 && at === 1 && filled(above) >= filled(row)));
    if (!isSecond && !isDashes(row) && unitShare(row, survey) < 0.5 && !isData(row, survey)) break;
    if (names && variety(above) >= variety(rows[top]) && (survey.width > 1 || !above.texts[0].includes(' ')))
      top = at - 1;
  }
  return top;
}

/** The top of a table with these headings: rows of units and further headings stand between them and the data. */
export function under(heading: SampleRow, survey: Survey): Top {
  const below = survey.below(heading);
  const isSubheading = (row: SampleRow, index: number): boolean => {
    const later = below.slice(index + 1);
    if (!survey.hasNumbers || !later.some(({ hasNumber }) => hasNumber)) return false;
    if (!isDashes(row)) return !isData(row, survey);
    // Dashes stand for "no unit", unless the data uses them for missing values.
    const unlabelled = !survey.numeric[0] && row.texts[0] === '';
    return survey.width > 1 && (unlabelled || !later.some(({ texts }) => texts.some((text) => /^[-–—]+$/.test(text))));
  };
  const first = below.find((row, index) => !isSubheading(row, index));
  return { preamble: survey.rows.filter(({ line }) => line < (first?.line ?? Infinity)), heading };
}

/** In a table of text, the first full row holds the headings unless it is plainly one of the rest. */
function topOfText(survey: Survey): Top {
  const { rows, width } = survey;
  const isFull = (each: SampleRow): boolean => filled(each) >= Math.min(width, 2) || (width === 2 && each.extent === 2);
  const row = rows.find((each) => each.kinds.length >= width - 1 && isFull(each)) ?? rows[0];
  const columns = columnsBelow(row, survey);
  const share = (test: (text: string, column: readonly string[]) => boolean): number =>
    row.texts.filter((text, k) => test(text, columns[k])).length / row.texts.length;
  const recurring = share((text, column) => column.includes(text));
  const dated = share((text, column) => looksLikeDate(text) && looksLikeDate(column[0] ?? ''));
  if (dated > 0 || recurring >= 0.5)
    return { preamble: rows.slice(0, rows.indexOf(row)), possibleHeading: dated > 0 ? undefined : row };
  const differing = share(
    (text, column) =>
      new Set(column).size <= column.length / 2 || !column.some((other) => shapeOf(other) === shapeOf(text)),
  );
  return { ...under(row, survey), doubtful: differing === 0 || recurring > 0 };
}

/** Whether every field is nearly a number, such as `4o` or `1.5.2`. */
export function isGarbled({ texts, quoted, extent }: SampleRow): boolean {
  return texts.slice(0, extent).every((text, k) => !quoted[k] && /^[-+.]?\d/.test(text) && !/\p{L}{2}/u.test(text));
}

/** The last row of words or settings above the first complete row of data, or -1. */
function lastWordy(survey: Survey): number {
  const { rows, width, numeric } = survey;
  const isValued = (row: SampleRow): boolean => !survey.isWordy(row);
  let end = rows.findIndex((row) => survey.isComplete(row));
  if (end < 0 || rows.slice(0, end).filter(isValued).length > MAX_PREAMBLE) end = rows.findIndex(isValued);
  if (end < 0) return 0;
  const isSetting = (row: SampleRow): boolean => row.kinds.length !== width && row.kinds[0] === Kind.text && numeric[0];
  return rows.slice(0, end).findLastIndex((row) => survey.isWordy(row) || isSetting(row));
}

export function guessTop(survey: Survey): Top {
  const { rows } = survey;
  if (rows.length === 0) return { preamble: [] };
  const numbered = numberedHeading(survey);
  if (numbered && numbered.verdict !== 'possible')
    return { ...under(numbered.row, survey), doubtful: numbered.verdict === 'likely' };
  if (!survey.hasNumbers) return topOfText(survey);
  const last = lastWordy(survey);
  if (last < 0) return { preamble: [], possibleHeading: numbered?.row };
  const top = climb(rows, last, survey);
  const heading = rows[top];
  const { standIns, dated, repeats } = likenessOf(heading, survey);
  if (heading.kinds.length === survey.width && (dated || (standIns && repeats)))
    return { preamble: rows.slice(0, top), heading: rows[top - 1] };
  const found = under(heading, survey);
  return {
    ...found,
    doubtful: heading.texts[0] !== '' && (survey.census(heading).numbers > 0 || isGarbled(heading)),
    possibleHeading: numbered && !found.preamble.includes(numbered.row) ? numbered.row : undefined,
  };
}
