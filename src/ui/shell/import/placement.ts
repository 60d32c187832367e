// How an imported file fits into the cells that are already there.
import { textLiteral } from '../../../formats/literals';
import type { Cell } from '../../../formats/notebook/model';
import { nameFromFile } from '../../../formats/variable-name';
import { KEYWORDS } from '../../../language/syntax/lexer';

/** A cell's statements, without comment lines. */
function codeLines(cell: Cell): string[] {
  if (cell.kind === 'text') return [];
  return cell.kind === 'matrix'
    ? [`${cell.name} = []`]
    : cell.source.split('\n').filter((line) => !/^\s*[%#]/.test(line));
}

function withoutTexts(line: string): string {
  return line.replace(/(?<![\w)\]}'.])'[^']*'|"[^"]*"|%.*/g, '');
}

/** Whether any cell names this file other than to write it. */
export function isRead(file: string, cells: readonly Cell[]): boolean {
  const writes = /\b(?:writematrix|writetable|csvwrite|mmwrite|imwrite|save)\b/;
  const names = (line: string): boolean => line.includes(textLiteral(file)) || line.includes(`"${file}"`);
  return cells.flatMap(codeLines).some((line) => names(line) && !writes.test(line));
}

/** The position of the first cell that uses one of these variables; undefined if none does, or one sets it. */
export function firstAwaiting(names: readonly string[], cells: readonly Cell[]): number | undefined {
  if (names.length === 0 || names.some((name) => isSet(name, cells))) return undefined;
  const word = new RegExp(`(?<![\\w.])(?:${names.join('|')})\\b`);
  const index = cells.findIndex((cell) => codeLines(cell).some((line) => word.test(withoutTexts(line))));
  return index < 0 ? undefined : index;
}

export function positionOf(id: string | undefined, cells: readonly Cell[]): number | undefined {
  const index = cells.findIndex((cell) => cell.id === id);
  return index < 0 ? undefined : index;
}

function isSet(name: string, cells: readonly Cell[]): boolean {
  const assignment = new RegExp(
    `(?<![\\w.])${name}\\s*=(?!=)|\\[[^=[]*\\b${name}\\b[^=\\]]*\\]\\s*=(?!=)|^\\s*function\\b.*\\b${name}\\b`,
  );
  return cells.flatMap(codeLines).some((line) => assignment.test(withoutTexts(line)));
}

/** A variable named after a file that hides no function and replaces no other variable. */
export function freeName(file: string, cells: readonly Cell[], reserved: ReadonlySet<string>): string {
  const plain = nameFromFile(file);
  const stem = KEYWORDS.has(plain) || reserved.has(plain) ? `${plain}_data` : plain;
  let name = stem;
  for (let count = 2; isSet(name, cells); count++) name = `${stem}_${count}`;
  return name;
}
