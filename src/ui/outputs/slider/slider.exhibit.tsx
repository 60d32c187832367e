import { RotateCcw } from 'lucide-react';
import { type ReactElement, useId, useMemo } from 'react';
import type { SliderData } from '../../../library/interactive/slider';
import type { ExhibitOutput } from '../../../worker/protocol';
import { IconButton } from '../../kit/Button';
import { setControl } from '../../state/notebook/actions';
import { useNotebook } from '../../state/notebook/store';
import { sliderNames } from './names';
import { Track } from './Track';

interface Props {
  readonly output: ExhibitOutput<SliderData>;
  readonly cellId: string;
}

const written = (value: number): string => String(Number(value.toPrecision(10))).replace('-', '−');

/** Where the user has put the slider, which is ahead of `value` while the cells catch up. */
function position({ low, high, step, start, value }: SliderData, saved: number | null | undefined): number {
  if (saved === undefined || saved === null) return start;
  const steps = (saved - low) / step;
  return saved >= low && saved <= high && Math.abs(steps - Math.round(steps)) < 1e-6 ? saved : value;
}

export default function Slider({ output: { data }, cellId }: Props): ReactElement {
  const { index, low, high, step, start } = data;
  const id = useId();
  const saved = useNotebook(({ cells }) => {
    const cell = cells.find((other) => other.id === cellId);
    return cell?.kind === 'code' ? cell.controls?.[index] : undefined;
  });
  const source = useNotebook(({ submitted }) => submitted[cellId]?.source ?? '');
  const variable = useMemo(() => sliderNames(source)[index], [source, index]);
  const name = data.label ?? variable ?? `Slider ${index + 1}`;
  const value = position(data, saved);
  // Wide enough for every stop, so that the track keeps its length under the pointer.
  const longest = Math.max(...[low, low + step, high - step, high, start].map((stop) => written(stop).length));
  return (
    <div className="slider">
      <label htmlFor={id}>{name}</label>
      <Track id={id} low={low} high={high} step={step} value={value} onMove={(to) => setControl(cellId, index, to)} />
      <span className="slider-value" style={{ minWidth: `${longest}ch` }} aria-hidden>
        {written(value)}
      </span>
      <IconButton
        size="small"
        icon={RotateCcw}
        label={`Put ${name} back to ${written(start)}`}
        disabled={value === start}
        onClick={() => {
          setControl(cellId, index, null);
          document.getElementById(id)?.focus();
        }}
      />
    </div>
  );
}
