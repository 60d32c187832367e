// The students' copy of a notebook. Whatever might hide a solution from this code is refused, not passed on.

import { UserError } from '../../core/user-error';
import { shownFields } from '../../formats/notebook/jupyter-fields';
import { type Attachment, type Cell, type Notebook, newId } from '../../formats/notebook/model';
import { withoutSolutionFolds } from '../../formats/notebook/text-marks';
import { parse } from '../../language/syntax/parser';
import { ParseError, positionOf, type Span } from '../../language/syntax/span';
import { isMarkedBy, MARKED_LINE, markedLines, partsOf, type Statement, statementsOf } from './statements';

/** The answer variables that a statement is the first to set, in a run of answer lines. */
export function freshAnswers(statements: readonly Statement[], position: number): string[] {
  const { sets, mark, cell } = statements[position];
  const earlier: string[] = [];
  for (let at = position - 1; statements[at]?.mark === 'answer' && statements[at].cell.id === cell.id; at--)
    earlier.push(...statements[at].sets);
  return mark === 'answer' ? sets.filter((name) => !earlier.includes(name)) : [];
}

type Edit = Span & { readonly text: string };

/** Stands where something was cut, so that a line with nothing else on it can go too. */
const CUT = '\0';

function applied(source: string, edits: readonly Edit[]): string {
  let [result, done] = ['', 0];
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (start < done) continue;
    result += source.slice(done, start) + text;
    done = end;
  }
  return (result + source.slice(done))
    .split('\n')
    .filter((line) => !line.includes(CUT) || line.replaceAll(CUT, '').replace(MARKED_LINE, '').trim() !== '')
    .join('\n')
    .replaceAll(CUT, '');
}

/** A cell's code without its solutions. `number` is the cell's, for messages. */
function withoutSolutions(source: string, number: number): string {
  if (!MARKED_LINE.test(source)) return source;
  const refusal = (offset: number, what: string, hint: string): UserError =>
    new UserError(`Cell ${number}, line ${positionOf(source, offset).line}: ${what}`, hint);
  let statements: Statement[];
  try {
    statements = statementsOf({ id: '', source });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw refusal(
      error.span.start,
      error.message.split('\n')[0],
      'Its solutions cannot be found until that is mended.',
    );
  }
  const withTerminator = ({ start, end }: Span, text: string): Edit => ({
    start,
    end: end + (/^[ \t]*[;,]/.exec(source.slice(end))?.[0].length ?? 0),
    text,
  });
  const parts = partsOf(parse(source));
  const edits: Edit[] = [];
  for (const line of markedLines(source)) {
    const comment = { start: line.comment, end: line.end };
    if (line.isNote) edits.push({ ...comment, text: CUT });
    else if (line.mark === 'hidden') {
      const hidden = parts.filter((part) => isMarkedBy(part, line));
      if (hidden.length === 0)
        throw refusal(line.start, '% hidden marks no statement.', 'Put it at the end of the line to hide.');
      edits.push(...hidden.map((part) => withTerminator(part, CUT)), { ...comment, text: CUT });
    } else if (statements.some(({ mark, start, end }) => mark && start <= line.end && end > line.start)) {
      edits.push({ ...comment, text: '% your answer' });
    } else {
      const hint = 'Put it at the end of a line that sets a variable, outside any loop, if or function.';
      throw refusal(line.start, '% your answer marks no answer.', hint);
    }
  }
  statements.forEach((statement, position) => {
    if (statement.mark !== 'answer') return;
    const blanks = freshAnswers(statements, position).map((name) => `${name} = [];`);
    const edit = withTerminator(statement, blanks.join('  % your answer\n') || CUT);
    // The mark may have stood on an inner line of the statement.
    const keepsMark = blanks.length === 0 || MARKED_LINE.test(source.slice(edit.end).split('\n')[0]);
    edits.push(keepsMark ? edit : { ...edit, text: `${edit.text}  % your answer\n` });
  });
  return applied(source, edits).trimEnd();
}

/** Cells are made anew from their text, so that no output, control or metadata of the teacher's goes along. `texts` names the answers that are text. */
export function handoutOf(
  { title, cells }: Notebook,
  attachments: readonly Attachment[],
  texts: readonly string[] = [],
): Notebook {
  let number = 0;
  const given = cells.flatMap((cell): Cell[] => {
    const id = newId();
    if (cell.kind === 'text')
      return [{ id, kind: 'text', source: withoutSolutionFolds(cell.source), ...shownFields(cell.jupyter) }];
    number++;
    if (cell.kind === 'matrix') return [{ id, kind: 'matrix', name: cell.name, entries: cell.entries }];
    const source = withoutSolutions(cell.source, number).replace(/^ *(\w+) = \[\]; *% your answer$/gm, (line, name) =>
      texts.includes(name) ? `${line}, in quotes` : line,
    );
    return source.trim() === '' && cell.source.trim() !== ''
      ? []
      : [{ id, kind: 'code', source, ...shownFields(cell.jupyter) }];
  });
  const hasButton = given.some((cell) => cell.kind === 'code' && /^\s*handin\b/m.test(cell.source));
  const named = title.replace(/[\s_(-]*(with[ _-])?(solutions?|teacher'?s?)\)?/gi, '').trim() || 'Assignment';
  return {
    title: named,
    cells: hasButton ? given : [...given, { id: newId(), kind: 'code', source: 'handin' }],
    attachments,
  };
}
