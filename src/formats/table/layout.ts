// Where the data of a table starts and what its headings are, from the guesses and the options that overrule them.
import { Kind } from './rows';
import { filled, type SampleRow } from './sample';
import { Survey } from './survey';
import { climb, guessTop, isDashes, isGarbled, type Top, under, unitShare } from './top';

export interface Layout {
  /** The lines above the data. */
  readonly headerLines: number;
  /** One for each field, that of the row labels included. */
  readonly headings: readonly string[] | undefined;
  /** 0 if there are no headings. */
  readonly headingLine: number;
  /** True if quotes stand around every heading, and so say little where they stand around numbers. */
  readonly quotesAllTexts: boolean;
  /** The row of units under the headings. */
  readonly units: SampleRow | undefined;
  /** True if the headings might as well be a row of data. */
  readonly doubtful: boolean;
  /** True if one heading is lacking, and it is only a guess that it is the first. */
  readonly shifted: boolean;
  /** The first row of data, if it might as well be headings. */
  readonly possibleHeading: SampleRow | undefined;
  /** Rows above the data that are left out though they look like more than a title. */
  readonly passedOver: readonly SampleRow[];
  /** The usual number of fields. */
  readonly width: number;
  /** For each field, whether it mostly holds numbers. */
  readonly numeric: readonly boolean[];
}

/** What the options say. */
export interface Given {
  /** The lines above the data, which the sample then leaves out. */
  readonly headerLines?: number;
  /** The rows in those lines. */
  readonly above: readonly SampleRow[];
  /** 0 for no headings. */
  readonly headingLine?: number;
  /** 0 for no row labels. */
  readonly labelColumn?: number;
}

function commentHeadings(row: SampleRow, width: number, spaced: boolean): string[] {
  const texts = [row.texts[0].replace(/^(?:#+|%+ |\/\/)\s*(?=.)/, ''), ...row.texts.slice(1)];
  return spaced && /^(?:#+|%+|\/\/)$/.test(texts[0]) && texts.length > width ? texts.slice(1) : texts;
}

/** R leaves out the empty heading over its row names. A delimiter at the end of each row of data only looks the same. */
function lacksCorner(row: SampleRow, survey: Survey): boolean {
  const { width } = survey;
  return (
    row.kinds.length === width - 1 &&
    (width > 2 || row.quoted[0]) &&
    !survey.spans(row) &&
    survey.below(row).every(({ kinds, quoted }) => quoted[0] || kinds[0] === Kind.text)
  );
}

function isTitle(row: SampleRow, survey: Survey, spaced: boolean): boolean {
  const { width } = survey;
  if (row.commented) {
    const texts = commentHeadings(row, width, spaced);
    return texts.length !== width || row.hasNumber || (width === 1 && texts[0].includes(' '));
  }
  if (spaced && /^[;!*]+$/.test(row.texts[0])) return true;
  if (lacksCorner(row, survey)) return false;
  if (spaced) return row.kinds.length !== width;
  const below = survey.below(row);
  const firstOf = ({ kinds }: SampleRow): number => kinds.findIndex((kind) => kind !== Kind.blank);
  return (
    filled(row) === 1 &&
    below.slice(0, 20).some((other) => filled(other) > 1) &&
    below.some((other) => firstOf(other) >= firstOf(row))
  );
}

/** Whether a row right above the headings may name groups of columns. It then also heads those that have no heading. */
function groupsColumns(row: SampleRow, width: number): boolean {
  return (
    row.kinds.length === width &&
    !row.hasNumber &&
    row.extent > 1 &&
    filled(row) < width &&
    (row.texts[0] === '' || filled(row) > 2)
  );
}

/** The top of a table whose data starts at a given line. Rows of data that this skips are not headings. */
function topAbove(rows: readonly SampleRow[], survey: Survey): Top {
  const preamble = rows.filter(({ commented }) => !commented);
  const heading = preamble[survey.hasNumbers ? climb(preamble, preamble.length - 1, survey) : preamble.length - 1];
  const fits =
    heading &&
    heading.kinds.length >= survey.width - 1 &&
    (heading.kinds.length > 1 || survey.spans(heading)) &&
    heading.extent <= survey.width;
  return { preamble, heading: fits ? heading : undefined };
}

export function findLayout(sample: readonly SampleRow[], delimiter: string, given: Given): Layout {
  const all = [...given.above, ...sample];
  const chosen = all.find(({ line }) => line === given.headingLine);
  const survey = new Survey(chosen ? sample.filter(({ line }) => line > chosen.line) : sample, delimiter);
  const spaced = delimiter === ' ';
  const { width, numeric } = survey;
  const isStartGiven = given.headerLines !== undefined;
  const top = isStartGiven ? topAbove(given.above, survey) : chosen ? under(chosen, survey) : guessTop(survey);

  // The headings are the chosen row, the row found, or a comment above the data that fits the columns.
  const dataLine = survey.rows[isStartGiven ? 0 : top.preamble.length]?.line ?? 0;
  const comment = (isStartGiven ? given.above : sample).findLast((row) => row.commented && row.line < dataLine);
  const found = [top.heading, comment].find((row) => row && !isTitle(row, survey, spaced));
  const heading = given.headingLine === undefined ? found : chosen;
  const isData = (row: SampleRow): boolean =>
    !heading && found !== undefined && !found.commented && row.line >= found.line;
  const preamble = top.preamble.filter((row) => isStartGiven || !isData(row));
  const startLine = isStartGiven ? 0 : (survey.rows[preamble.length]?.line ?? 0);
  const last = preamble.at(-1);

  const isShort = heading !== undefined && !heading.commented && lacksCorner(heading, survey);
  const namesAreQuoted = isShort && survey.below(heading).every(({ quoted }) => quoted[0]);
  const shift = isShort && (namesAreQuoted || given.labelColumn !== 0);
  const groups = heading && preamble.find((row) => row.line === heading.line - 1 && groupsColumns(row, width));
  const texts = heading?.commented
    ? commentHeadings(heading, width, spaced)
    : heading?.texts.map((text, k) => text || (k > 0 && groups?.texts[k]) || '');
  const between = preamble.filter(({ line }) => heading && line > heading.line);
  const units = between.find((row) => unitShare(row, survey) >= 0.5);
  const isFull = (row: SampleRow): boolean =>
    row.kinds.length === width && filled(row) >= Math.max(width - 1, Math.min(width, 2));
  const looksLikeData = (row: SampleRow): boolean => {
    if (row === groups) return true;
    if (between.includes(row)) return unitShare(row, survey) < 1;
    if (row.hasNumber) return !spaced || !survey.isWordy(row);
    return isGarbled(row) || isDashes(row) || (isFull(row) && row.line + 1 === (top.heading ?? last)?.line);
  };
  return {
    headerLines:
      given.headerLines ?? (heading || last ? Math.max(last?.line ?? 0, heading?.line ?? 0, startLine - 1) : 0),
    headings: texts && (shift ? ['', ...texts] : texts),
    headingLine: heading?.line ?? 0,
    quotesAllTexts: heading?.texts.every((text, k) => heading.quoted[k] || text === '') ?? true,
    units,
    doubtful: heading !== undefined && heading === top.heading && top.doubtful === true,
    shifted: shift && !namesAreQuoted && given.labelColumn === undefined,
    possibleHeading: heading || given.headingLine === 0 ? undefined : top.possibleHeading,
    passedOver: isStartGiven ? [] : preamble.filter((row) => row !== heading && looksLikeData(row)),
    width,
    numeric,
  };
}
