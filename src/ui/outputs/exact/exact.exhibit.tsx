import { ChevronDown, ChevronLeft, ChevronRight, ChevronUp, Copy, type LucideIcon } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { ExactData, ExactRequest, ExactWindow } from '../../../library/exact/view';
import type { ExhibitOutput } from '../../../worker/protocol';
import { IconButton } from '../../kit/Button';
import { copyText } from '../../kit/clipboard';
import { Menu } from '../../kit/Menu';
import { toastError } from '../../kit/toast';
import { engine } from '../../state/engine/client';
import { FormulaView, MatrixView, Overflow } from './Typeset';

export default function ExactValue({ output }: { readonly output: ExhibitOutput<ExactData> }): ReactElement {
  const { data, handle } = output;
  const [moved, setMoved] = useState<{ handle: number; window: ExactWindow }>();
  const [height, width] = data.shape;
  if (height * width === 0) return <span className="muted">{output.text}</span>;

  const { row, column, rows } = moved?.handle === handle ? moved.window : data.first;
  const [pageHeight, pageWidth] = [data.first.rows.length, data.first.rows[0].length];
  const ask = <Answer,>(request: ExactRequest): Promise<Answer> => engine().ask(handle, request) as Promise<Answer>;
  const copy = (label: string, request: ExactRequest): { label: string; onSelect: () => void } => ({
    label: `Copy as ${label}`,
    onSelect: () => copyText(ask<string>(request), `as ${label}`),
  });
  const pager = (label: string, icon: LucideIcon, down: number, right: number): ReactElement => {
    const next = { row: row + down * pageHeight, column: column + right * pageWidth };
    const disabled = next.row < 0 || next.row >= height || next.column < 0 || next.column >= width;
    const move = (): unknown => ask<ExactWindow>(next).then((window) => setMoved({ handle, window }), toastError);
    return <IconButton size="small" label={label} icon={icon} disabled={disabled} onClick={move} />;
  };
  const [[corner]] = rows;

  return (
    <div className="exact">
      {height * width === 1 ? (
        <Overflow className="exact-scalar">
          <FormulaView formula={corner} />
          {corner.decimal && <span className="muted">{`\u2002≈ ${corner.decimal}`}</span>}
        </Overflow>
      ) : (
        <Overflow>
          <MatrixView
            picture={{ rows }}
            origin={{ row, column }}
            aria-label={`${height} by ${width} exact matrix`}
            aria-rowcount={height}
            aria-colcount={width}
          />
        </Overflow>
      )}
      <Menu
        label="Copy the exact value"
        icon={Copy}
        size="small"
        align="start"
        items={[copy('LaTeX', 'latex'), copy('text', 'code')]}
      />
      {(pageHeight < height || pageWidth < width) && (
        <div className="exact-pager">
          {pager('Earlier rows', ChevronUp, -1, 0)}
          {pager('Later rows', ChevronDown, 1, 0)}
          {pager('Earlier columns', ChevronLeft, 0, -1)}
          {pager('Later columns', ChevronRight, 0, 1)}
          <span role="status">
            Rows {row + 1}–{row + rows.length} of {height}, columns {column + 1}–{column + rows[0].length} of {width}
          </span>
        </div>
      )}
    </div>
  );
}
