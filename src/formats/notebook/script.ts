// A notebook as a .m file. Text cells, matrix cells and controls travel as comments, so it also runs in MATLAB and Octave.
import { storedControls } from './controls';
import { type Cell, matrixSource, type Notebook, newId } from './model';
import { sectionStarts } from './sections';
import { parseJson, storedMatrix } from './stored-cell';

const TEXT = /^%>(?: |$)/;
const MATRIX = '%matrix ';
/** The last line of a cell. Version 1 had none, and that of a later version stays a comment. */
const CONTROLS = '%controls v2 ';
const HEADING = /^## (\S(?:.*\S)?)$/;

function textCell(source: string): Cell {
  return { id: newId(), kind: 'text', source };
}

/** A matrix cell only while the code still agrees with its comment: whoever edited the code meant it. */
function codeOrMatrixCell(lines: readonly string[]): Cell {
  const matrix = lines[0]?.startsWith(MATRIX) && storedMatrix(parseJson(lines[0].slice(MATRIX.length)));
  if (matrix && matrixSource(matrix) === lines.slice(1).join('\n')) return { id: newId(), kind: 'matrix', ...matrix };
  const last = lines.at(-1);
  const saved = storedControls(last?.startsWith(CONTROLS) && parseJson(last.slice(CONTROLS.length)));
  return { id: newId(), kind: 'code', source: (saved.controls ? lines.slice(0, -1) : lines).join('\n'), ...saved };
}

/** A section's code, then the text cells that end it. */
function sectionCells(lines: readonly string[], keepEmpty: boolean): Cell[] {
  const codeEnd = lines.findLastIndex((line) => line.trim() !== '' && !TEXT.test(line)) + 1;
  const cells = codeEnd > 0 || keepEmpty ? [codeOrMatrixCell(lines.slice(0, codeEnd))] : [];
  let text: string[] = [];
  for (const line of [...lines.slice(codeEnd), '']) {
    if (TEXT.test(line)) text.push(line.slice(3));
    else if (text.length > 0) {
      cells.push(textCell(text.join('\n')));
      text = [];
    }
  }
  return cells;
}

/** The title of a section, `%% Title`, becomes a heading above its cell. There is always at least one cell. */
export function readScript(text: string, title: string): Notebook {
  const sections = [{ heading: '', lines: [] as string[] }];
  const allLines = text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  const starts = sectionStarts(allLines);
  for (const [k, line] of allLines.entries()) {
    if (starts[k]) sections.push({ heading: line.slice(2).trim(), lines: [] });
    else sections[sections.length - 1].lines.push(line);
  }
  const cells = sections.flatMap(({ heading, lines }, index) => [
    ...(heading ? [textCell(`## ${heading}`)] : []),
    ...sectionCells(lines, index > 0),
  ]);
  return { title, cells: cells.length > 0 ? cells : [codeOrMatrixCell([])], attachments: [] };
}

function headingOf(cell: Cell | undefined): string | undefined {
  return cell?.kind === 'text' ? HEADING.exec(cell.source)?.[1] : undefined;
}

/** Attachments are left out. */
export function writeScript({ cells }: Notebook): string {
  const blocks = cells.flatMap((cell, index) => {
    if (cell.kind === 'text') {
      const next = cells[index + 1];
      if (headingOf(cell) && next && next.kind !== 'text') return [];
      const lines = cell.source.split(/\r\n?|\n/);
      return lines.map((line) => (line ? `%> ${line}` : '%>')).join('\n');
    }
    const heading = headingOf(cells[index - 1]);
    const code =
      cell.kind === 'code'
        ? cell.source
        : `${MATRIX}${JSON.stringify({ name: cell.name, entries: cell.entries })}\n${matrixSource(cell)}`;
    // Indented, a comment that looks like a section, a text cell or controls stays a comment.
    const block =
      `${heading ? `%% ${heading}` : '%%'}\n${code.replace(/^%(?:[%>]|controls v2)(?= |$)/gm, ' $&')}`.trimEnd();
    return cell.kind === 'code' && cell.controls?.length
      ? `${block}\n${CONTROLS}${JSON.stringify(cell.controls)}`
      : block;
  });
  return `${blocks.join('\n\n')}\n`;
}
