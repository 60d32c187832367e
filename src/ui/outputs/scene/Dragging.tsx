// The tips that set a control, and the buttons that take the result back or into the code.
import { Code, Copy, RotateCcw } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { type SmallMatrix, transposed } from '../../../core/geometry/small-matrix';
import { savedRows } from '../../../formats/notebook/controls';
import type { MatrixControl, Tips } from '../../../library/pictures/model';
import { Button } from '../../kit/Button';
import { copyText } from '../../kit/clipboard';
import { writeControlsIntoCode } from '../../state/notebook/control-code';
import { setControl, useControl } from '../../state/notebook/controls';
import type { Camera } from './camera';
import { Grip } from './Grip';

const rowsOf = (columns: SmallMatrix, isRow = false): SmallMatrix => (isRow ? columns : transposed(columns));

export function matrixCode(columns: SmallMatrix, isRow = false): string {
  const rows = rowsOf(columns, isRow).map((row) => row.join(' '));
  return `[${rows.join('; ')}]`;
}

export function setColumns(cellId: string, { id, isRow }: MatrixControl, columns: SmallMatrix): void {
  setControl(cellId, id, rowsOf(columns, isRow));
}

/** Where the user has put the tips, which is ahead of the exhibit while the cells catch up. */
export function useColumns(cellId: string, control: MatrixControl | undefined): SmallMatrix | undefined {
  const saved = useControl(cellId, control?.id);
  if (!control) return undefined;
  if (saved === null) return control.start;
  const like = rowsOf(control.start, control.isRow);
  const rows = savedRows(saved, like.length, like[0].length);
  return rows ? rowsOf(rows, control.isRow) : control.columns;
}

interface GripsProps {
  readonly cellId: string;
  readonly tips: Tips;
  readonly camera: Camera;
}

export function TipGrips({ cellId, tips: { control, looks }, camera }: GripsProps): ReactElement[] {
  const columns = useColumns(cellId, control) ?? [];
  return columns.map((column, j) => (
    <Grip
      key={j}
      label={columns.length > 1 ? `Column ${j + 1} of ${control.name}` : control.name}
      color={looks[j].color}
      point={column}
      camera={camera}
      onMove={(target) => setColumns(cellId, control, columns.with(j, target))}
    />
  ));
}

/** For a button that is about to go. */
function handFocusBack({ currentTarget }: MouseEvent): void {
  currentTarget.closest('.scene')?.querySelector<HTMLElement>('.grip')?.focus({ preventScroll: true });
}

interface NoteProps {
  readonly cellId: string;
  readonly controls: readonly MatrixControl[];
  readonly turns: boolean;
}

export function DragNote({ cellId, controls, turns }: NoteProps): ReactElement | null {
  const moved = controls.filter(({ columns, start }) => columns.join() !== start.join());
  if (moved.length === 0) {
    const names = new Intl.ListFormat('en-GB').format(controls.map(({ name }) => name));
    const count = controls.flatMap(({ columns }) => columns).length;
    const hint = names
      ? `Drag the ${count > 1 ? 'tips' : 'tip'} of ${names}${turns ? ', or the background to turn it' : ''}.`
      : turns && 'Drag to turn it.';
    return hint ? <p className="scene-note">{hint}</p> : null;
  }
  const codeOf = ({ columns, isRow, conversion }: MatrixControl): string =>
    conversion ? `${conversion}(${matrixCode(columns, isRow)})` : matrixCode(columns, isRow);
  // A call in a loop makes several controls, and its code has room for only one value.
  const isRepeated = controls.some(({ id }) => id.turn > 0);
  const reset = (event: MouseEvent): void => {
    handFocusBack(event);
    for (const { id } of moved) setControl(cellId, id, null);
  };
  const write = (event: MouseEvent): void => {
    handFocusBack(event);
    writeControlsIntoCode(
      cellId,
      moved.map((control) => ({ id: control.id, code: codeOf(control) })),
    );
  };
  return (
    <div className="scene-note">
      <Button size="small" icon={RotateCcw} onClick={reset}>
        Reset
      </Button>
      {isRepeated ? (
        <Button size="small" icon={Copy} onClick={() => copyText(moved.map(codeOf).join('\n'), 'the values')}>
          Copy values
        </Button>
      ) : (
        <Button size="small" icon={Code} onClick={write}>
          Write into the code
        </Button>
      )}
    </div>
  );
}
