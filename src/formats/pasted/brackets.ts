// A matrix as MATLAB or NumPy code, or as either prints it, as rows of expressions.
import { UserError } from '../../core/user-error';
import { excerpt } from '../table/findings';

/** The common factor that MATLAB prints above a matrix. */
const SCALE = /^ *(1\.0+e[+-]\d+) +\* *$/m;

/** Splits a row as MATLAB does: `1 -2` is two entries, while `1 - 2` and `1-2` are one. */
function splitRow(row: string): string[] {
  const entries = [''];
  let depth = 0;
  for (const { 0: piece, index } of row.matchAll(/\s+|[\w.]+|./g)) {
    if (/^[([{]/.test(piece)) depth++;
    else if (/^[)\]}]/.test(piece)) depth--;
    const last = entries[entries.length - 1];
    const joins =
      /[-+*/^]$/.test(last) || /^(?:[-+]\s|\.?[*/^])/.test(row.slice(index + piece.length, index + piece.length + 2));
    if (depth === 0 && (piece === ',' || (piece.trim() === '' && !joins))) entries.push('');
    else entries[entries.length - 1] += piece;
  }
  return entries.filter(Boolean);
}

function fromPython(code: string): string {
  return (
    code
      .replace(/\b(?:np|numpy|math|sp|sympy)\.(?:float\d+|int\d+|complex\d+)\(([^()]*)\)/g, '$1')
      .replace(/\b(?:np|numpy|math|sp|sympy)\./g, '')
      .replaceAll('**', '^')
      .replace(/\b(?:True|False)\b/g, (word) => word.toLowerCase())
      .replace(/\b(?:nan|None|null)\b/g, 'NaN')
      .replace(/\binf\b/g, 'Inf')
      // NumPy pads between the two parts of a complex number, and writes one as `1.`.
      .replace(/(?<=[\d.]) +(?=[+-][\d.]+(?:e[+-]\d+)?j)/g, '')
      .replace(/(?<=\d)\.(?![\d*/^])/g, '')
  );
}

function nestedRows(body: string, subject: string): string[][] {
  const [inner, between] = [/\[([^[\]]*)\]/g, /^[\s,;]*$/];
  if (!between.test(body.replace(inner, ''))) {
    throw new UserError(
      `${subject} is not a plain list of rows.`,
      'It needs two dimensions. A .npy file may have more.',
    );
  }
  return Array.from(body.matchAll(inner), ([, row]) => splitRow(fromPython(row)));
}

/** MATLAB prints a common factor above the rows, and a wide matrix in blocks of columns. */
function printedRows(text: string, subject: string): string[][] {
  const scale = SCALE.exec(text);
  const blocks = text
    .replace(scale?.[0] ?? '', '')
    .split(/^\s*Columns? \d+.*$/m)
    .map((block) =>
      block
        .split('\n')
        .map(splitRow)
        .filter((row) => row.length > 0),
    )
    .filter((block) => block.length > 0);
  if (blocks.some((block) => block.length !== blocks[0].length))
    throw new UserError(`${subject} has blocks of columns that differ in height.`);
  const rows = blocks[0]?.map((_, i) => blocks.flatMap((block) => block[i])) ?? [];
  const exponent = scale && Number(scale[1].split('e')[1]);
  return exponent ? rows.map((row) => row.map((entry) => entry.replace(/\d+\.\d+/g, `$&e${exponent}`))) : rows;
}

/** Undefined unless the text is one matrix in brackets, or a printed variable. Errors start with `subject`. */
export function bracketMatrix(
  text: string,
  subject = 'The pasted matrix',
): { name?: string; rows: string[][] } | undefined {
  const [assignment = '', name] = /^\s*(?:>>>? *)?([A-Za-z]\w*) *=(?!=) */.exec(text) ?? [];
  const value = text.slice(assignment.length).replace(/(?<![\d)])[%#].*/g, '');
  if (SCALE.test(value) || /^\s*Columns \d+ through/.test(value) || (name && /^\n\s*(?:[-\d.]|Inf|NaN)/.test(value)))
    return { name: name === 'ans' ? undefined : name, rows: printedRows(value, subject) };
  const call = /^(?:\w+\.)?(?:array|asarray|matrix|tensor|logical)\(([\s\S]*[\]])(?:,\s*\w+=[\s\S]*)?\)\s*;?$/i.exec(
    value.trim(),
  );
  const literal = /^\[([\s\S]*)\](\.?')?\s*;?$/.exec(
    call?.[1] ?? value.trim().replace(/^\{[\s\S]*\}$/, (list) => list.replaceAll('{', '[').replaceAll('}', ']')),
  );
  if (!literal || !/\d|true|false/i.test(literal[1])) return undefined;
  const [, inside, transpose] = literal;
  // A list on each line is a row.
  const body = /^[^[\]]*\],? *\n\s*\[/.test(inside) ? `[${inside}]` : inside;
  const isNested = /^\s*\[/.test(body);
  if (isNested || call ? /\.\.\.|…/.test(body) : /\.\.\.,? *\d|…/.test(body)) {
    throw new UserError(
      `${subject} is shortened with "...", so some of its entries are missing.`,
      'Print it in full, or save it as CSV.',
    );
  }
  const lines = call && !body.includes(';') ? [fromPython(body)] : body.replace(/\.\.\..*\n/g, ' ').split(/[;\n]/);
  const rows = isNested ? nestedRows(body, subject) : lines.map(splitRow).filter((row) => row.length > 0);
  const odd = rows.flat().find((entry) => /[[\]{}:='"]/.test(entry));
  if (odd)
    throw new UserError(
      `${subject} has an entry that is not one number: ${excerpt(odd)}.`,
      'Paste it into a code cell.',
    );
  if (!transpose || rows.some((row) => row.length !== rows[0].length)) return { name, rows };
  const turned = (entry: string): string => (transpose === "'" && /[a-df-z]/i.test(entry) ? `conj(${entry})` : entry);
  return { name, rows: rows[0]?.map((_, j) => rows.map((row) => turned(row[j]))) ?? [] };
}
