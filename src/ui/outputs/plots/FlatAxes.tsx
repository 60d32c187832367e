import type { ReactElement } from 'react';
import type { Scale } from '../../../library/plots/picture';
import { CaptionText } from './CaptionText';
import { crossing, LONGEST_TICK, labelSize, type PanelLayout } from './layout';
import { textWidth, thinned, tickPitch } from './lettering';
import { fractionAlong } from './projection';

function shortened(text: string, size: number): string {
  const share = LONGEST_TICK / textWidth(text, size);
  return share >= 1 ? text : `${text.slice(0, Math.floor(share * text.length) - 1)}…`;
}

interface RulerProps {
  readonly layout: PanelLayout;
  readonly scale: Scale;
  /** Where it crosses the other axis, as a fraction of that. */
  readonly at: number;
}

/** An axis through the middle of the plot leaves out the text at the crossing, and stands out from the grid. */
function styleOf({ scale, at }: RulerProps): { inner: boolean; stroke: string; ticks: Scale['ticks'] } {
  const inner = at > 0 && at < 1;
  const stroke = scale.color ?? (inner ? 'var(--plot-rule)' : 'var(--plot-frame)');
  return { inner, stroke, ticks: scale.ticks.filter((tick) => !inner || tick.at !== 0) };
}

function XRuler(props: RulerProps): ReactElement {
  const { layout, scale, at } = props;
  const { panel, box, slant, tickRoom } = layout;
  const { fontSize } = panel;
  const { inner, stroke, ticks } = styleOf(props);
  const level = box.top + (1 - at) * box.height;
  const out = at === 1 ? -1 : 1;
  const across = (value: number): number => box.left + fractionAlong(scale)(value) * box.width;
  const shown = thinned(scale, box.width, slant ? 1.5 * fontSize : tickPitch(scale, fontSize)).filter((tick) =>
    ticks.includes(tick),
  );
  const marks = ticks.map((tick) => `M${across(tick.at).toFixed(2)} ${level}v${4 * out}`).join('');
  return (
    <>
      <path d={`M${box.left} ${level}h${box.width}${marks}`} stroke={stroke} />
      <g
        fill={scale.color ?? 'var(--plot-rule)'}
        fontSize={fontSize}
        textAnchor={slant ? (slant * out > 0 ? 'end' : 'start') : 'middle'}
      >
        {shown.map((tick) => (
          <text
            key={tick.at}
            transform={`translate(${across(tick.at)} ${level + out * (7 + (slant ? 0.2 : 0.55) * fontSize)}) rotate(${-slant})`}
            y={0.35 * fontSize}
          >
            {shortened(tick.text, fontSize)}
          </text>
        ))}
      </g>
      {scale.label && (
        <CaptionText
          caption={scale.label}
          color={scale.color}
          size={labelSize(panel)}
          x={box.left + (inner ? box.width - 4 : box.width / 2)}
          y={inner ? level - 4 : level + out * (tickRoom.x + 4)}
          anchor={inner ? 'end' : 'middle'}
          baseline={inner || out < 0 ? 'bottom' : 'top'}
        />
      )}
    </>
  );
}

function YRuler(props: RulerProps & { readonly room: number }): ReactElement {
  const { layout, scale, at, room } = props;
  const { panel, box } = layout;
  const { fontSize } = panel;
  const { inner, stroke, ticks } = styleOf(props);
  const level = box.left + at * box.width;
  const out = at === 1 ? 1 : -1;
  const down = (value: number): number => box.top + (1 - fractionAlong(scale)(value)) * box.height;
  const shown = thinned(scale, box.height, 1.25 * fontSize).filter((tick) => ticks.includes(tick));
  const marks = ticks.map((tick) => `M${level} ${down(tick.at).toFixed(2)}h${4 * out}`).join('');
  return (
    <>
      <path d={`M${level} ${box.top}v${box.height}${marks}`} stroke={stroke} />
      <g fill={scale.color ?? 'var(--plot-rule)'} fontSize={fontSize} textAnchor={out > 0 ? 'start' : 'end'}>
        {shown.map((tick) => (
          <text
            key={tick.at}
            transform={`translate(${level + 8 * out} ${down(tick.at)}) rotate(${-(scale.angle ?? 0)})`}
            y={0.35 * fontSize}
          >
            {shortened(tick.text, fontSize)}
          </text>
        ))}
      </g>
      {scale.label && (
        <CaptionText
          caption={scale.label}
          color={scale.color}
          size={labelSize(panel)}
          x={inner ? level + 8 : level + out * (room + 4)}
          y={box.top + (inner ? 2 : box.height / 2)}
          anchor={inner ? 'start' : 'middle'}
          baseline={inner || out > 0 ? 'top' : 'bottom'}
          rotation={inner ? 0 : 90}
        />
      )}
    </>
  );
}

/** The background, grid, frame, ticks and labels of a flat panel. */
export function FlatAxes({ layout }: { readonly layout: PanelLayout }): ReactElement {
  const { panel, box, tickRoom } = layout;
  const { x, y, right, background } = panel;
  const { left, top, width, height } = box;
  const grid = [
    ...x.ticks.map(({ at }) => `M${(left + fractionAlong(x)(at) * width).toFixed(2)} ${top}v${height}`),
    ...y.ticks.map(({ at }) => `M${left} ${(top + (1 - fractionAlong(y)(at)) * height).toFixed(2)}h${width}`),
  ];
  const outline = `M${left} ${top}h${width}v${height}h${-width}Z`;
  return (
    <g fill="none">
      {background && <path d={outline} fill={background} />}
      {panel.grid && <path d={grid.join('')} stroke="var(--plot-grid)" />}
      {panel.box && <path d={outline} stroke="var(--plot-frame)" />}
      <XRuler layout={layout} scale={x} at={crossing(x, y)} />
      <YRuler layout={layout} scale={y} at={right ? 0 : crossing(y, x)} room={tickRoom.y} />
      {right && <YRuler layout={layout} scale={right} at={1} room={tickRoom.right} />}
    </g>
  );
}
