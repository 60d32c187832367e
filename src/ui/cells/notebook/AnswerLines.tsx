import { type ReactElement, useRef } from 'react';
import type { CodeCell } from '../../../formats/notebook/model';
import { updateCell } from '../../state/notebook/actions';
import { linesKeptInView } from '../../state/notebook/answers';
import { StaticCode } from '../editor/StaticCode';
import { PlainEditor } from './PlainEditor';

interface Props {
  readonly cell: CodeCell;
  readonly editing: boolean;
}

function Line({ cell: { id, source }, editing, position }: Props & { readonly position: number }): ReactElement {
  const box = useRef<HTMLTextAreaElement>(null);
  const { start, code } = linesKeptInView(source)[position];
  // It stays one line, so that it keeps its mark.
  const change = (typed: string): void =>
    updateCell(id, {
      source: source.slice(0, start) + typed.replace(/\r?\n/g, ' ') + source.slice(start + code.length),
    });
  const focused = editing && position === 0 && !box.current?.closest('.cell-editor')?.matches(':focus-within');
  return (
    <PlainEditor ref={box} label={`Your answer ${position + 1}`} value={code} focused={focused} onChange={change}>
      <StaticCode source={code} />
    </PlainEditor>
  );
}

/** What shows of a cell whose code is hidden: the lines that the reader is to answer on. */
export default function AnswerLines(props: Props): ReactElement {
  return (
    <div className="cell-editor cell-box answer-lines">
      {[...linesKeptInView(props.cell.source).keys()].map((position) => (
        <Line key={position} {...props} position={position} />
      ))}
    </div>
  );
}
