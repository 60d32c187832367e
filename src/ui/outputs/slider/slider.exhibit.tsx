import { Pause, Play, RotateCcw } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import type { ControlValue } from '../../../formats/notebook/controls';
import type { SliderData } from '../../../library/interactive/slider';
import type { ExhibitOutput } from '../../../worker/protocol';
import { IconButton } from '../../kit/Button';
import { setControl, useControl } from '../../state/notebook/controls';
import { Track } from './Track';
import { useSweep } from './useSweep';

interface Props {
  readonly output: ExhibitOutput<SliderData>;
  readonly cellId: string;
}

const written = (value: number): string => String(Number(value.toPrecision(10))).replace('-', '−');

/** Where the user has put the slider, which is ahead of `value` while the cells catch up. */
function position({ low, high, step, start, value }: SliderData, saved: ControlValue | null | undefined): number {
  if (saved === null) return start;
  if (typeof saved !== 'number') return value;
  const steps = (saved - low) / step;
  return saved >= low && saved <= high && Math.abs(steps - Math.round(steps)) < 1e-6 ? saved : value;
}

export default function Slider({ output: { data }, cellId }: Props): ReactElement {
  const { name, low, high, step, start } = data;
  const id = useId();
  const value = position(data, useControl(cellId, data.id));
  const sweep = useSweep(data, (to) => setControl(cellId, data.id, to));
  const move = (to: number | null): void => {
    sweep.stop();
    setControl(cellId, data.id, to);
  };
  // Wide enough for every stop, so that the track keeps its length under the pointer.
  const longest = Math.max(...[low, low + step, high - step, high, start].map((stop) => written(stop).length));
  return (
    <div className="slider">
      <label htmlFor={id}>{name}</label>
      <IconButton
        size="small"
        icon={sweep.playing ? Pause : Play}
        label={`${sweep.playing ? 'Pause' : 'Play'} ${name}`}
        onClick={() => (sweep.playing ? sweep.stop() : sweep.play(value))}
      />
      <Track id={id} low={low} high={high} step={step} value={value} onMove={move} />
      <span className="slider-value" style={{ minWidth: `${longest}ch` }} aria-hidden>
        {written(value)}
      </span>
      <IconButton
        size="small"
        icon={RotateCcw}
        label={`Put ${name} back to ${written(start)}`}
        disabled={value === start}
        onClick={() => {
          move(null);
          document.getElementById(id)?.focus();
        }}
      />
    </div>
  );
}
