import type { ReactElement } from 'react';
import type { ToggleData } from '../../../library/interactive/choices';
import type { ExhibitOutput } from '../../../worker/protocol';
import { setControl, useControl } from '../../state/notebook/controls';
import './slider.css';

interface Props {
  readonly output: ExhibitOutput<ToggleData>;
  readonly cellId: string;
}

export default function Toggle({ output: { data }, cellId }: Props): ReactElement {
  const { id, name, start, value } = data;
  const saved = useControl(cellId, id);
  const on = saved === null ? start : typeof saved === 'boolean' ? saved : value;
  return (
    <label className="toggle">
      {name}
      <input
        type="checkbox"
        role="switch"
        checked={on}
        aria-checked={on}
        onChange={() => setControl(cellId, id, on === start ? !on : null)}
      />
    </label>
  );
}
