import { MAX_ITEMS } from '../../core/array/shape';
import { counted, UserError } from '../../core/user-error';

/** The largest sheet of LibreOffice. */
const MAX_ROWS = 2 ** 24;
const MAX_COLUMNS = 2 ** 14;
const TAG = /<(?:[\w-]+:)?(table|table-row|table-cell|covered-table-cell|s)(?=[\s/>])[^<>]*>/g;
const COUNT = /[\s:](?:number-rows-repeated|number-columns-repeated|c)\s*=\s*["']([^"']*)/;

/**
 * Gives a function to feed the content of an OpenDocument spreadsheet to, piece by piece. That format can say "this cell,
 * a billion times" in a few bytes, so the function throws before the workbook reader would make the copies.
 */
export function repeatChecker(name: string): (piece: Uint8Array) => void {
  const decoder = new TextDecoder();
  let [rest, copies, rows, columns, rowCount] = ['', 0, 0, 0, 1];
  return (piece) => {
    const text = rest + decoder.decode(piece, { stream: true });
    const open = text.lastIndexOf('<');
    rest = open > text.lastIndexOf('>') ? text.slice(open) : '';
    for (const [tag, element] of text.matchAll(TAG)) {
      const count = Math.max(Number(COUNT.exec(tag)?.[1]) || 1, 1);
      if (element === 'table') rows = 0;
      else if (element === 'table-row') [rows, columns, rowCount] = [rows + count, 0, count];
      else if (element === 's') copies += count - 1;
      else {
        columns += count;
        // Empty cells, which pad every real sheet to its full size, are skipped and not made.
        if (element === 'table-cell' && tag.endsWith('/>') && !tag.includes('value-type')) continue;
        copies += (element === 'table-cell' ? rowCount : 1) * count - 1;
        if (copies <= MAX_ITEMS && (rows > MAX_ROWS || columns > MAX_COLUMNS)) {
          const limit = `${counted(MAX_ROWS, 'row')} and ${counted(MAX_COLUMNS, 'column')}`;
          throw new UserError(`${name} has a cell past the limit of ${limit}.`);
        }
      }
      if (copies > MAX_ITEMS) {
        throw new UserError(
          `${name} is too large: it repeats its cells past the limit of ${counted(MAX_ITEMS, 'copy', 'copies')}.`,
          'Save the part that you need as CSV.',
        );
      }
    }
  };
}
