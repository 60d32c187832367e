import { lazy, memo, type ReactElement, use, useMemo, useState } from 'react';
import type { Interval } from '../../../library/plots/picture';
import type { Handle } from '../../../worker/protocol';
import { Still } from '../../kit/still';
import { Annotations } from './Annotations';
import { CaptionText } from './CaptionText';
import { FlatAxes } from './FlatAxes';
import { useOrbit } from './gestures';
import { Inspector } from './Inspector';
import { svgPaths } from './ink';
import { Colorbar, Legend } from './Keys';
import { type PanelLayout, titleSize } from './layout';
import { drawMarks, weightOf } from './marks';
import { Paths } from './Paths';
import { flatProjection, spaceProjection } from './projection';
import { SpaceAxes } from './SpaceAxes';
import { Sheet, type Size } from './Stage';
import { bitmaps } from './saving';
import { type Bitmap, type Scene, useBitmap } from './useBitmap';
import type { Zoom } from './useZooms';

interface Props {
  readonly layout: PanelLayout;
  readonly figure: Size;
  readonly handle: Handle;
  readonly zoom: number;
  /** The weight of marks above which they are painted as a bitmap. */
  readonly budget: number;
  readonly zooming: Zoom;
}

interface DrawingProps {
  readonly scene: Scene & PanelLayout;
  readonly bitmap: Bitmap | undefined;
  readonly heavy: boolean;
}

const StillMarks = lazy(() => import('./StillMarks'));

const fromAbove: Interval = [0, 90];

const Drawing = memo(function Drawing({ scene, bitmap, heavy }: DrawingProps): ReactElement {
  const { panel, projection, title, legend, colorbar } = scene;
  return (
    <>
      {panel.visible &&
        (panel.view ? <SpaceAxes panel={panel} projection={projection} /> : <FlatAxes layout={scene} />)}
      {!heavy && <Paths paths={svgPaths((ink) => drawMarks(panel, panel.marks, projection, ink))} />}
      {use(Still) && heavy && <StillMarks scene={scene} />}
      {bitmap && (
        <image
          ref={(element) => void (element && bitmaps.set(element, bitmap))}
          href={bitmap.url}
          x={bitmap.area.left}
          y={bitmap.area.top}
          width={bitmap.area.width}
          height={bitmap.area.height}
          preserveAspectRatio="none"
        />
      )}
      <Annotations scene={scene} />
      {title && <CaptionText {...title} size={titleSize(panel)} baseline="top" bold />}
      {legend && <Legend legend={legend} size={panel.fontSize} />}
      {colorbar && panel.colorbar && <Colorbar panel={panel} colorbar={panel.colorbar} box={colorbar} />}
    </>
  );
});

export function PanelView({ layout, figure, handle, zoom, budget, zooming }: Props): ReactElement {
  const { panel, box } = layout;
  const orbit = useOrbit(panel.view ?? fromAbove);
  const wanted = useMemo(
    () => ({
      ...layout,
      handle,
      projection: panel.view ? spaceProjection(panel, box, orbit.view) : flatProjection(box),
    }),
    [layout, handle, panel, box, orbit.view],
  );
  const heavy = weightOf(panel) > budget;
  const density = orbit.dragging ? zoom : Math.min(3, Math.max(2, devicePixelRatio * zoom));
  const bitmap = useBitmap(heavy ? wanted : undefined, density);
  const [light, setLight] = useState<typeof wanted>();
  if (!heavy && light !== wanted) setLight(wanted);
  // What is shown stays until the next bitmap is ready, so that axes and marks agree and nothing blinks.
  const scene = heavy ? (bitmap?.scene ?? light ?? wanted) : wanted;
  return (
    <div aria-busy={heavy && bitmap?.scene !== wanted}>
      <Sheet size={figure}>
        <Drawing scene={scene} bitmap={bitmap} heavy={heavy && scene !== light} />
      </Sheet>
      {!panel.overlay && (panel.visible || panel.marks.length > 0) && (
        <Inspector scene={scene} figure={figure} handle={scene.handle} orbit={panel.view && orbit} zoom={zooming} />
      )}
    </div>
  );
}
