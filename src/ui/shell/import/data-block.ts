// Tells a block of data from code, at once: a paste cannot wait for the reader to load.

const NUMBER = /^\s*"?[-+−$€£]?\d[\d.,]*(?:e[-+]?\d+)? ?[%€]?"?\s*$|^\s*-?\.\d+\s*$/i;
/** An assignment, a call, a bracket, a continuation, or a line that ends a statement or starts a comment. */
const CODE = /=|\w\(|^\s*[[\]%#]|\]\s*$|\.\.\.\s*$/;
const LINES_JUDGED = 50;

export function isDataBlock(text: string): boolean {
  const lines = text
    .slice(0, 1 << 20)
    .split(/\r\n?|\n/, LINES_JUDGED)
    .filter((line) => line.trim() !== '');
  // Headings may be anything, such as `Time(s)`.
  const body = lines.slice(1, text.length > 1 << 20 && lines.length > 2 ? -1 : undefined);
  if (body.length === 0)
    return (
      lines[0]?.trim().includes('\t') === true &&
      lines[0]
        .trim()
        .split('\t')
        .every((field) => NUMBER.test(field))
    );
  if (
    /^\s*[%#]|=|\[\s*(?:[-\d.]|$)/.test(lines[0]) ||
    body.some((line) => CODE.test(line.replace(/"[^"]*"|#[A-Z/]+/g, '')))
  )
    return false;
  return ['\t', ';', ',', '|', ' '].some((delimiter) => {
    const split = (line: string): string[] =>
      delimiter === ' '
        ? line.trim().split(/\s+/)
        : line.replace(/"[^"]*"/g, (field) => field.replaceAll(delimiter, '')).split(delimiter);
    const rows = [lines[0], ...body].map(split);
    const [{ length: width }, ...rest] = rows;
    if (rest.some(({ length }) => length !== width)) return false;
    const holdsNumbers = (k: number): boolean => 2 * rest.filter((row) => NUMBER.test(row[k])).length > rest.length;
    const numberColumns = rows[0].filter((_, k) => holdsNumbers(k)).length;
    // `disp 1` is a command, and a tab may only indent.
    if (delimiter === ' ' || width === 1)
      return numberColumns === width && (rest.length > 1 || NUMBER.test(rows[0][0]) || width > 2);
    const isFilled = (row: string[]): boolean => row.filter((field) => field.trim() !== '').length > 1;
    return (
      rest.some(isFilled) &&
      (numberColumns > 0 || (delimiter === '\t' && !rows.flat().some((field) => /^[%#]|;$/.test(field))))
    );
  });
}
