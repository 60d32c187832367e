import { type ControlId, withControl } from '../../../formats/notebook/controls';
import { firstArgumentOf } from '../../../notebook/control-calls';
import { copyText } from '../../kit/clipboard';
import { rewrite } from './history';
import { useNotebook } from './store';

function placeOf(source: string, { call }: ControlId): ReturnType<typeof firstArgumentOf> {
  try {
    return firstArgumentOf(source, call);
  } catch {
    // The cell is half way through an edit.
    return undefined;
  }
}

/** Makes each code its control's starting value. If the cell's own source does not have the calls, they are copied instead. */
export function writeControlsIntoCode(cellId: string, values: readonly { id: ControlId; code: string }[]): void {
  const { cells } = useNotebook.getState();
  const cell = cells.find((each) => each.id === cellId);
  if (cell?.kind !== 'code') return;
  const codes = values.map(({ code }) => code);
  let { source, controls = [] } = cell;
  for (const { id, code } of values) {
    const place = placeOf(source, id);
    if (!place) {
      copyText(codes.join('\n'), 'the value, since this cell does not have its call');
      return;
    }
    source = source.slice(0, place.start) + code + source.slice(place.end);
    controls = withControl(controls, id, null);
  }
  rewrite(cells.with(cells.indexOf(cell), { ...cell, source, controls }), `The code now has ${codes.join(' and ')}.`);
}
