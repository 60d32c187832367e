import { type ReactElement, useState } from 'react';
import type { SceneData } from '../../../library/pictures/model';
import type { ExhibitOutput } from '../../../worker/protocol';
import { type Size, useRoom } from '../plots/Stage';
import { backdrop } from './backdrop';
import type { Camera } from './camera';
import { DragNote, TipGrips } from './Dragging';
import { Drawing } from './drawing';
import { FactList, itemRows, useSwitched } from './FactList';
import { drawItems, homeViewOf, reachOf } from './marks';
import { hasSide, stageSize, Viewport, ViewTools } from './Viewport';

interface Props {
  readonly output: ExhibitOutput<SceneData>;
  readonly cellId: string;
}

const PAIR_GAP = 17;

function pairedSize(room: number): Size {
  const width = Math.floor(Math.min(480, room >= 560 ? (room - PAIR_GAP) / 2 : room));
  return { width, height: Math.round(Math.min(0.9 * width, 380)) };
}

export default function Scene({ output: { data, text }, cellId }: Props): ReactElement {
  const { title, views, tips } = data;
  const { ref, width } = useRoom();
  const [switched, flip] = useSwitched();
  const [magnification, setMagnification] = useState(1);
  if (width === 0) return <div ref={ref} className="scene" />;

  const size = views.length > 1 ? pairedSize(width) : stageSize(width);
  const rows = views.map(({ items }, k) => itemRows(items, k, switched));
  const viewports = views.map((view, k) => {
    const { dimension } = view;
    const draw = (camera: Camera): Drawing => {
      const drawing = new Drawing(camera);
      backdrop(drawing, dimension, true);
      drawItems(
        drawing,
        rows[k].filter(({ shown }) => shown),
      );
      drawing.dots([[...Array<number>(dimension).fill(0), 1]], 3, { fill: 'var(--plot-black)' });
      return drawing;
    };
    const own = tips.filter((each) => each.view === k);
    return (
      <Viewport
        key={dimension}
        {...{ size, dimension, magnification, draw }}
        description={k === 0 ? text : (view.title ?? '')}
        needed={reachOf(view, size.width / size.height)}
        roomy={own.length > 0}
        homeView={() => homeViewOf(view)}
        grips={(camera) => own.map((each, j) => <TipGrips key={j} tips={each} {...{ cellId, camera }} />)}
      />
    );
  });
  const tools = (
    <ViewTools
      picture={ref}
      name="picture"
      description={text}
      magnification={magnification}
      onMagnify={setMagnification}
    >
      <DragNote
        cellId={cellId}
        controls={tips.map(({ control }) => control)}
        turns={views.some(({ dimension }) => dimension === 3)}
      />
    </ViewTools>
  );
  const heading = title && <p className="scene-title">{title}</p>;
  if (views.length > 1)
    return (
      <div ref={ref} className="scene">
        {heading}
        <div className="scene-pair">
          {views.map((view, k) => (
            <div key={view.title} style={{ width: `${size.width / 16}rem` }}>
              <p className="scene-title">{view.title}</p>
              {viewports[k]}
              <FactList rows={rows[k]} onSwitch={flip} />
            </div>
          ))}
        </div>
        {tools}
      </div>
    );
  return (
    <div ref={ref} className="scene" data-beside={hasSide(width) || undefined}>
      {heading}
      <div className="scene-view">
        {viewports[0]}
        {tools}
      </div>
      <div className="scene-side">
        <FactList rows={rows[0]} onSwitch={flip} />
      </div>
    </div>
  );
}
