import type { ReactElement } from 'react';
import { CaptionText } from './CaptionText';
import { pathData } from './ink';
import { LONGEST_TICK, labelSize, type PanelLayout } from './layout';
import { textWidth, thinned, widestTick } from './lettering';
import { flatProjection, fractionAlong, onScreen } from './projection';

function shortened(text: string, size: number): string {
  const share = LONGEST_TICK / textWidth(text, size);
  return share >= 1 ? text : `${text.slice(0, Math.floor(share * text.length) - 1)}…`;
}

/** The grid, frame, ticks and labels of a flat panel. */
export function FlatAxes({ layout }: { readonly layout: PanelLayout }): ReactElement {
  const { panel, box, slanted, tickRoom } = layout;
  const { x, y, fontSize } = panel;
  const [right, bottom] = [box.left + box.width, box.top + box.height];
  const projection = flatProjection(box);
  const across = (at: number): number => onScreen(projection, [fractionAlong(x)(at), 0, 0])[0];
  const down = (at: number): number => onScreen(projection, [0, fractionAlong(y)(at), 0])[1];
  const xTicks = thinned(x, box.width, slanted ? 1.5 * fontSize : widestTick(x, fontSize) + 8);
  const yTicks = thinned(y, box.height, 1.25 * fontSize);
  const rules = (upTo: number, outTo: number): string =>
    x.ticks
      .map(({ at }) =>
        pathData([
          [across(at), bottom],
          [across(at), upTo],
        ]),
      )
      .join('') +
    y.ticks
      .map(({ at }) =>
        pathData([
          [box.left, down(at)],
          [outTo, down(at)],
        ]),
      )
      .join('');
  const frame = [[box.left, box.top], [box.left, bottom], [right, bottom], ...(panel.box ? [[right, box.top]] : [])];
  return (
    <g fill="none">
      {panel.grid && <path d={rules(box.top, right)} stroke="var(--plot-grid)" />}
      <path d={pathData(frame, panel.box) + rules(bottom + 4, box.left - 4)} stroke="var(--plot-frame)" />
      <g fill="var(--plot-rule)" fontSize={fontSize} textAnchor="end">
        {xTicks.map(({ at, text }) => (
          <text
            key={`x${at}`}
            transform={`translate(${across(at)} ${bottom + 7})${slanted ? ' rotate(-40)' : ''}`}
            y={(slanted ? 0.6 : 0.9) * fontSize}
            textAnchor={slanted ? 'end' : 'middle'}
          >
            {shortened(text, fontSize)}
          </text>
        ))}
        {yTicks.map(({ at, text }) => (
          <text key={`y${at}`} x={box.left - 8} y={down(at) + 0.35 * fontSize}>
            {shortened(text, fontSize)}
          </text>
        ))}
      </g>
      {x.label && (
        <CaptionText
          caption={x.label}
          size={labelSize(panel)}
          x={box.left + box.width / 2}
          y={bottom + tickRoom.below + 4}
          baseline="top"
        />
      )}
      {y.label && (
        <CaptionText
          caption={y.label}
          size={labelSize(panel)}
          x={box.left - tickRoom.left - 4}
          y={box.top + box.height / 2}
          baseline="bottom"
          rotation={90}
        />
      )}
    </g>
  );
}
