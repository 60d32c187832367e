import { type DecimalMark, readSpelledNumber } from '../text/spelled-number';
import type { TableWarning } from './findings';
import type { MarkTally, RowSource } from './rows';

/** Whether every field such as `"1,3"` between commas may as well be a list of two. */
function mayBeLists({ decisive, lists }: MarkTally, delimiter: string): boolean {
  return delimiter === ',' && decisive[','] > 0 && (lists.longer > 0 || lists.pairs === decisive[',']);
}

/** The mark that more numbers depend on. Where none does, semicolons between fields speak for decimal commas. */
export function likelyMark(tally: MarkTally, delimiter: string): DecimalMark {
  const { decisive, ambiguous, lists } = tally;
  if (mayBeLists(tally, delimiter) && (lists.longer > 0 || lists.halves < lists.pairs)) return '.';
  if (decisive[','] !== decisive['.']) return decisive[','] > decisive['.'] ? ',' : '.';
  return delimiter === ';' && ambiguous[','] + decisive[','] > 0 ? ',' : '.';
}

function listDoubt(tally: MarkTally, mark: DecimalMark, source: RowSource): TableWarning | undefined {
  const { listExample, decisive } = tally;
  if (!listExample || decisive['.'] > 0 || !mayBeLists(tally, source.delimiter)) return undefined;
  const [asList, asNumber] = ['a list, which is no number', listExample.text.replace(',', '.')];
  const [taken, left, other] = mark === ',' ? [asNumber, 'a list', '.'] : [asList, asNumber, ','];
  return {
    message: `'${listExample.text}' on ${source.rowNoun} ${listExample.line} was read as ${taken}.`,
    hint: `To read it as ${left}, add 'DecimalSeparator', '${other}'.`,
    option: 'decimalSeparator',
  };
}

/** Says how a field such as `1,234` or `1,3` was read, unless the rest of the file settles it. */
export function markDoubts(tally: MarkTally, mark: DecimalMark, source: RowSource): TableWarning[] {
  return [listDoubt(tally, mark, source) ?? thousandsDoubt(tally, mark, source) ?? []].flat();
}

function thousandsDoubt(tally: MarkTally, mark: DecimalMark, source: RowSource): TableWarning | undefined {
  const { decisive, ambiguous, example } = tally;
  const other = mark === '.' ? ',' : '.';
  // One slip such as 1,5 must not quietly turn a file of 1.234s into thousands.
  const settled = decisive[other] === 0 && decisive[mark] > 0 && ambiguous[other] <= 4 * decisive[mark];
  const ordinary = mark === '.' && ambiguous[','] === 0 && (source.delimiter !== ';' || decisive['.'] > 0);
  if (!example || settled || ordinary) return undefined;
  const [taken, left] = ([mark, other] as const).map((each) => readSpelledNumber(example.text, each)?.re);
  return {
    message: `'${example.text}' on ${source.rowNoun} ${example.line} was read as ${taken}.`,
    hint: `To read it as ${left}, add 'DecimalSeparator', '${other}'.`,
    option: 'decimalSeparator',
  };
}
