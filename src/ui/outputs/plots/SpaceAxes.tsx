import type { ReactElement } from 'react';
import { added, dot, scaled, type Vector } from '../../../core/geometry/vector';
import type { Panel } from '../../../library/plots/picture';
import { CaptionText } from './CaptionText';
import { pathData } from './ink';
import { labelSize } from './layout';
import { thinned, widestTick } from './lettering';
import { fractionAlong, onScreen, type Projection } from './projection';

interface Props {
  readonly panel: Panel;
  readonly projection: Projection;
}

const axes = [0, 1, 2];

/** Ticks and label along the edge of the cube that runs from `corner` in the direction `axis`. */
function Ruler({
  panel,
  projection,
  axis,
  corner,
}: Props & { readonly axis: number; readonly corner: Vector }): ReactElement | null {
  const scale = [panel.x, panel.y, panel.z][axis];
  const at = (fraction: number): Vector => onScreen(projection, corner.with(axis, fraction));
  const along = added(at(1), at(0), -1);
  const length = Math.hypot(...along);
  if (length < 24) return null;
  const normal = [along[1] / length, -along[0] / length];
  const outward = scaled(normal, dot(normal, added(at(0.5), onScreen(projection, [0.5, 0.5, 0.5]), -1)) < 0 ? -1 : 1);
  const [width, height] = [widestTick(scale, panel.fontSize), panel.fontSize];
  const thickness = Math.abs(outward[0]) * width + Math.abs(outward[1]) * height;
  const room = Math.min((width + 8) / Math.abs(along[0] / length), (height + 4) / Math.abs(along[1] / length));
  const places = thinned(scale, length, room).map((tick) => ({ ...tick, point: at(fractionAlong(scale)(tick.at)) }));
  const [x, y] = added(at(0.5), outward, thickness + 24);
  const slope = (Math.atan(-along[1] / along[0]) * 180) / Math.PI;
  return (
    <g>
      <path
        d={pathData([at(0), at(1)]) + places.map(({ point }) => pathData([point, added(point, outward, 4)])).join('')}
        stroke="var(--plot-frame)"
      />
      {places.map(({ at: value, text, point }) => {
        const [left, top] = added(point, outward, 8 + thickness / 2);
        return (
          <text
            key={value}
            x={left + 5 * Math.sign(outward[0])}
            y={top + 0.35 * height}
            fill="var(--plot-rule)"
            fontSize={height}
            textAnchor="middle"
          >
            {text}
          </text>
        );
      })}
      {scale.label && (
        <CaptionText caption={scale.label} size={labelSize(panel)} x={x} y={y} rotation={axis === 2 ? 90 : slope} />
      )}
    </g>
  );
}

/** The three far walls of the cube with their grid, and a ruler on an outer edge for each direction. */
export function SpaceAxes({ panel, projection }: Props): ReactElement {
  const far: Vector = axes.map((axis) => ((projection.depth?.nearer[axis] ?? 0) > 0 ? 0 : 1));
  const path = (places: Vector[], closed = false): string =>
    pathData(
      places.map((place) => onScreen(projection, place)),
      closed,
    );
  const flipped = (corner: Vector, axis: number): Vector => corner.with(axis % 3, 1 - corner[axis % 3]);
  const walls = axes.map((k) =>
    path([far, flipped(far, k), flipped(flipped(far, k), k + 1), flipped(far, k + 1)], true),
  );
  const grid = [panel.x, panel.y, panel.z].flatMap((scale, k) =>
    scale.ticks.map(({ at }) => {
      const corner = far.with(k, fractionAlong(scale)(at));
      return path([flipped(corner, k + 1), corner, flipped(corner, k + 2)]);
    }),
  );
  const [first, second] = [flipped(far, 1), flipped(far, 0)];
  const leftmost = dot(projection.across, first) < dot(projection.across, second) ? first : second;
  return (
    <g fill="none">
      <path d={walls.join('')} fill="var(--plot-grid)" fillOpacity={0.25} stroke="var(--plot-grid)" />
      {panel.grid && <path d={grid.join('')} stroke="var(--plot-grid)" />}
      {axes.map((axis) => (
        <Ruler key={axis} panel={panel} projection={projection} axis={axis} corner={[first, second, leftmost][axis]} />
      ))}
    </g>
  );
}
