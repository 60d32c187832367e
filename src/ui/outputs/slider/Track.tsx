import type { ComponentProps, CSSProperties, ReactElement } from 'react';
import './slider.css';

interface Props extends ComponentProps<'input'> {
  readonly low: number;
  readonly high: number;
  readonly value: number;
  readonly onMove: (value: number) => void;
}

/** The browser's own range control, with its keys and touch handling, filled up to its thumb. */
export function Track({ low, high, value, onMove, ...rest }: Props): ReactElement {
  const style = { '--filled': (value - low) / (high - low) } as CSSProperties;
  return (
    <input
      type="range"
      className="track"
      min={low}
      max={high}
      value={value}
      style={style}
      onChange={(event) => onMove(event.target.valueAsNumber)}
      {...rest}
    />
  );
}
