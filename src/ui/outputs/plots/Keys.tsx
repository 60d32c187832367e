// What tells the reader what the colours mean.
import { type ReactElement, useId } from 'react';
import type { LegendEntry, Panel } from '../../../library/plots/picture';
import { CaptionText } from './CaptionText';
import { type SvgPath, svgPaths, traceMarker } from './ink';
import { type LegendLayout, labelSize, SWATCH_WIDTH } from './layout';
import { thinned, widestTick } from './lettering';
import { Paths } from './Paths';
import { type Box, fractionAlong } from './projection';

function swatch({ path, dot }: LegendEntry): SvgPath[] {
  const end = SWATCH_WIDTH - 7;
  return svgPaths((ink) => {
    if (path) {
      const filled = path.fill !== 'none';
      ink.line(
        filled
          ? [
              [5, -5],
              [end, -5],
              [end, 5],
              [5, 5],
            ]
          : [
              [1, 0],
              [end, 0],
            ],
        filled,
      );
      ink.finish(path);
    }
    if (dot) {
      traceMarker(ink, dot.marker, [path ? end / 2 : end - 5, 0], Math.max(2, dot.radius));
      ink.finish({ ...dot, width: 1.3 });
    }
  });
}

export function Legend({ legend, size }: { readonly legend: LegendLayout; readonly size: number }): ReactElement {
  const { left, top, width, height, inside, entries } = legend;
  return (
    <g transform={`translate(${left} ${top})`}>
      {inside && (
        <rect
          width={width}
          height={height}
          rx={5}
          fill="var(--plot-white)"
          fillOpacity={0.9}
          stroke="var(--plot-grid)"
        />
      )}
      {entries.map((entry) => (
        <g key={`${entry.x} ${entry.y}`} transform={`translate(${entry.x} ${entry.y})`}>
          <Paths paths={swatch(entry)} />
          <CaptionText caption={entry.caption} size={size} x={SWATCH_WIDTH} y={0} anchor="start" />
        </g>
      ))}
    </g>
  );
}

interface ColorbarProps {
  readonly panel: Panel;
  readonly colorbar: NonNullable<Panel['colorbar']>;
  readonly box: Box;
}

/** A colormap with more entries than this is shown as a smooth blend. */
const MOST_BANDS = 32;

export function Colorbar({ panel, colorbar: { scale, colors }, box }: ColorbarProps): ReactElement {
  const id = useId();
  const { fontSize } = panel;
  const stops =
    colors.length > MOST_BANDS
      ? Array.from({ length: MOST_BANDS + 1 }, (_, k) => ({
          offset: k / MOST_BANDS,
          color: colors[Math.round((k * (colors.length - 1)) / MOST_BANDS)],
        }))
      : colors.flatMap((color, k) => [k, k + 1].map((edge) => ({ offset: edge / colors.length, color })));
  const textLeft = box.width + 6;
  return (
    <g transform={`translate(${box.left} ${box.top})`}>
      <linearGradient id={id} x1={0} x2={0} y1={1} y2={0}>
        {stops.map(({ offset, color }, order) => (
          <stop key={order} offset={offset} stopColor={color} />
        ))}
      </linearGradient>
      <rect width={box.width} height={box.height} rx={2} fill={`url(#${id})`} stroke="var(--plot-grid)" />
      {thinned(scale, box.height, 1.5 * fontSize).map(({ at, text }) => (
        <g key={at} transform={`translate(0 ${(1 - fractionAlong(scale)(at)) * box.height})`}>
          <path d={`M${box.width} 0h3`} stroke="var(--plot-frame)" />
          <text x={textLeft} y={0.35 * fontSize} fill="var(--plot-rule)" fontSize={fontSize}>
            {text}
          </text>
        </g>
      ))}
      {scale.label && (
        <CaptionText
          caption={scale.label}
          size={labelSize(panel)}
          x={textLeft + widestTick(scale, fontSize) + 4}
          y={box.height / 2}
          baseline="top"
          rotation={90}
        />
      )}
    </g>
  );
}
