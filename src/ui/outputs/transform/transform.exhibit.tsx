import { Copy, Pause, Play, RotateCcw } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { resized, type SmallMatrix } from '../../../core/geometry/small-matrix';
import type { Vector } from '../../../core/geometry/vector';
import type { TransformData } from '../../../library/pictures/transform';
import type { ExhibitOutput } from '../../../worker/protocol';
import { Button, IconButton } from '../../kit/Button';
import { copyText } from '../../kit/clipboard';
import { useRoom } from '../plots/Stage';
import { type Camera, clearView, ordinary } from '../scene/camera';
import { DragNote, matrixCode, setColumns, TipGrips, useColumns } from '../scene/Dragging';
import type { Drawing } from '../scene/drawing';
import { FactList, itemRows, useSwitched } from '../scene/FactList';
import { Grip } from '../scene/Grip';
import { drawItems, reachOf } from '../scene/marks';
import { hasSide, stageSize, Viewport, ViewTools } from '../scene/Viewport';
import { Track } from '../slider/Track';
import { factsOf } from './facts';
import { drawScene } from './layers';
import { playedTo } from './motion';
import { FactorReadout, MatrixReadout } from './Readout';
import {
  aimed,
  anchorsOf,
  basisColor,
  imageOf,
  type Layer,
  layerColor,
  neededReach,
  type Situation,
} from './situation';
import { useProgress } from './useProgress';
import './transform.css';

interface Props {
  readonly output: ExhibitOutput<TransformData>;
  readonly cellId: string;
}

const firstTest = [-1.5, 0.5, 1];

/** Unless the code chose the layers, each is shown at first that would not crowd a shape, a 3D view or another picture. */
function startsShown(
  layer: Layer,
  { dimension, homogeneous, strokes, points, layers, factors, views }: TransformData,
): boolean {
  if (layers) return layers.includes(layer);
  const hasSubject = strokes.length + points.length + views[0].items.length > 0;
  if (layer === 'ellipse') return !(hasSubject || homogeneous || dimension === 3);
  if (layer === 'test') return !(hasSubject || dimension === 3 || factors);
  return layer !== 'area' || strokes.length === 0;
}

export default function Transform({ output, cellId }: Props): ReactElement {
  const { data } = output;
  const { name, dimension, control, factors, tips } = data;
  const [view] = data.views;
  const stages = factors?.length ?? 1;
  const { ref, width } = useRoom();
  const progress = useProgress(ref, stages);
  const columns = useColumns(cellId, control) ?? data.columns;
  /** As dragged, where the code does not use the result. */
  const [sketched, setSketched] = useState<SmallMatrix>();
  const [test, setTest] = useState<Vector>([]);
  const [switched, flip] = useSwitched();
  const [magnification, setMagnification] = useState(1);
  const [seen, setSeen] = useState(data.columns.join());
  if (seen !== data.columns.join()) {
    setSeen(data.columns.join());
    setSketched(undefined);
    progress.stopAt(1);
  }
  if (width === 0) return <div ref={ref} className="scene transform" />;

  const given: Situation = { ...data, matrix: resized(columns, dimension + 1), test: firstTest.slice(0, dimension) };
  const situation: Situation = {
    ...given,
    matrix: sketched?.length === dimension + 1 ? sketched : given.matrix,
    test: test.length === dimension ? test : given.test,
  };
  const size = stageSize(width);
  const ratio = size.width / size.height;
  const stops = Array.from({ length: stages }, (_, k) => playedTo(given, (k + 1) / stages));
  const layerRows = factsOf(situation).map((fact) => ({
    ...fact,
    key: fact.layer,
    color: layerColor(situation, fact.layer),
    shown: startsShown(fact.layer, data) !== switched.has(fact.layer),
  }));
  const shown = new Set(layerRows.filter((row) => row.shown).map(({ layer }) => layer));
  const otherRows = itemRows(view.items, 0, switched);
  const matrix = resized(situation.matrix, columns.length);
  const description = sketched ? `The transformation ${matrixCode(matrix)}.` : output.text;
  const controls = [control ?? [], tips.map((each) => each.control)].flat();
  // Columns that the code works out from factors, or from vectors with tips of their own, are not dragged themselves.
  const anchors = control || (!factors && tips.length === 0) ? anchorsOf(situation) : [];

  const draw = (camera: Camera): Drawing => {
    const drawing = drawScene(situation, progress.fraction, camera, shown);
    drawItems(
      drawing,
      otherRows.filter((row) => row.shown),
    );
    return drawing;
  };
  const moveAnchor = (anchor: number, target: Vector): void => {
    const moved = aimed(situation, anchor, target);
    progress.stopAt(1);
    if (control) setColumns(cellId, control, resized(moved, columns.length));
    else setSketched(moved);
  };
  const grips = (camera: Camera): ReactElement => (
    <>
      {shown.has('test') && (
        <Grip label="Test vector" color="var(--plot-rule)" point={situation.test} camera={camera} onMove={setTest} />
      )}
      {anchors.map((anchor, k) => (
        <Grip
          key={anchor.join()}
          label={k < dimension ? `Basis vector ${k + 1}` : 'Origin'}
          color={k < dimension ? basisColor(k) : 'var(--plot-black)'}
          point={ordinary(imageOf(situation, anchor))}
          camera={camera}
          onMove={(target) => moveAnchor(k, target)}
        />
      ))}
      {tips.map((each, k) => (
        <TipGrips key={k} tips={each} {...{ cellId, camera }} />
      ))}
    </>
  );

  return (
    <div ref={ref} className="scene transform" data-beside={hasSide(width) || undefined}>
      {data.title && <p className="scene-title">{data.title}</p>}
      <div className="scene-view">
        <Viewport
          key={dimension}
          {...{ size, dimension, description, magnification, draw, grips }}
          needed={Math.max(reachOf(view, ratio), ...stops.map((stop) => neededReach(stop, ratio)))}
          homeView={() => clearView(resized(columns, dimension))}
        />
        <ViewTools picture={ref} name="transform" {...{ description, magnification }} onMagnify={setMagnification}>
          <IconButton
            size="small"
            icon={progress.playing ? Pause : Play}
            label={progress.playing ? 'Pause' : 'Play from the identity'}
            onClick={() => (progress.playing ? progress.stopAt(progress.fraction) : progress.play())}
          />
          <span aria-hidden>I</span>
          <Track
            aria-label={`From the identity to ${name}`}
            aria-valuetext={`${Math.round(100 * progress.fraction)}%`}
            low={0}
            high={stages}
            step={0.01}
            value={progress.fraction * stages}
            onMove={(position) => progress.stopAt(position / stages)}
          />
          <span aria-hidden>{name}</span>
        </ViewTools>
      </div>
      <div className="scene-side">
        {factors && <FactorReadout factors={factors} fraction={progress.fraction} onStop={progress.stopAt} />}
        <MatrixReadout {...{ name, dimension, matrix }} />
        <FactList rows={[...layerRows, ...otherRows]} onSwitch={flip} />
        {sketched ? (
          <div className="scene-note">
            <p>Only the picture has changed. To use the result, write {name} = transform(…).</p>
            <Button size="small" icon={RotateCcw} onClick={() => setSketched(undefined)}>
              Reset
            </Button>
            <Button size="small" icon={Copy} onClick={() => copyText(matrixCode(matrix), 'the matrix')}>
              Copy matrix
            </Button>
          </div>
        ) : controls.length > 0 || factors ? (
          <DragNote cellId={cellId} controls={controls} turns={dimension === 3} />
        ) : (
          <p className="scene-note">
            Drag the tips of the arrows{dimension === 3 && ', or the background to turn it'}.
          </p>
        )}
      </div>
    </div>
  );
}
