import type { ReactElement } from 'react';
import type { Caption, TextMark } from '../../../library/plots/picture';
import { LINE_HEIGHT, SCRIPT_SIZE } from './lettering';

/** Outlines letters in the paper's colour, so that they can be read over lines. */
export const halo = { stroke: 'var(--plot-white)', strokeWidth: 3, strokeOpacity: 0.85, paintOrder: 'stroke' } as const;

interface Props extends Partial<Pick<TextMark, 'anchor' | 'baseline' | 'rotation'>> {
  readonly caption: Caption;
  readonly x: number;
  readonly y: number;
  /** Unless the caption has its own. */
  readonly size: number;
  readonly bold?: boolean;
  readonly color?: string;
}

export function CaptionText(props: Props): ReactElement {
  const { caption, x, y, anchor = 'middle', baseline = 'middle', rotation = 0 } = props;
  const size = caption.size ?? props.size;
  const above = { top: 0, middle: 0.5, bottom: 1 }[baseline] * caption.text.length;
  const drop = (shift = 0): number => (shift > 0 ? -0.38 : shift < 0 ? 0.22 : 0) * size;
  return (
    <g
      transform={`translate(${x.toFixed(1)} ${y.toFixed(1)}) rotate(${-rotation})`}
      fill={caption.color ?? props.color ?? 'var(--plot-black)'}
      fontSize={size}
      fontWeight={(caption.bold ?? props.bold) ? 600 : undefined}
      textAnchor={anchor}
    >
      {caption.text.map((line, row) => (
        <text key={row} y={((row - above + 0.5) * LINE_HEIGHT + 0.35) * size} style={{ whiteSpace: 'pre' }}>
          {line.map(({ text, shift, bold, italic, color }, k) => (
            <tspan
              key={k}
              dy={drop(shift) - drop(line[k - 1]?.shift)}
              fontSize={shift ? size * SCRIPT_SIZE : undefined}
              fontWeight={bold === undefined ? undefined : bold ? 600 : 400}
              fontStyle={italic ? 'italic' : undefined}
              fill={color}
            >
              {text}
            </tspan>
          ))}
        </text>
      ))}
    </g>
  );
}
