import { Copy, Pause, Play, RotateCcw, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { resized, type SmallMatrix, transposed } from '../../../core/geometry/small-matrix';
import type { TransformData } from '../../../library/pictures/transform';
import type { ExhibitOutput } from '../../../worker/protocol';
import { Button, IconButton } from '../../kit/Button';
import { copyText } from '../../kit/clipboard';
import { useOrbit } from '../plots/gestures';
import { SaveMenu } from '../plots/SaveMenu';
import { type Size, Stage, useRoom } from '../plots/Stage';
import { Camera, clearView, ordinary } from '../scene/camera';
import { Grip } from '../scene/Grip';
import { Scenery } from '../scene/Scenery';
import { Track } from '../slider/Track';
import { factsOf } from './facts';
import { drawScene } from './layers';
import { FactList, MatrixReadout } from './Readout';
import { aimed, anchorsOf, basisColor, imageOf, type Layer, neededReach, type Situation } from './situation';
import { useProgress } from './useProgress';
import '../scene/scene.css';
import type { Vector } from '../../../core/geometry/vector';

/** The width of the numbers beside the stage, and the least room in which they stand there and not below. */
const [sideWidth, leastForSide] = [276, 640];
const ZOOM_STEP = 1.5;
const firstTest = [-1.5, 0.5, 1];

function stageSize(room: number): Size {
  const width = Math.min(640, room >= leastForSide ? room - sideWidth : room);
  return { width, height: Math.round(Math.min(width, 440)) };
}

/** Holds still while a slider changes the matrix, unless the picture outgrows it or becomes far smaller. */
function useReach(needed: number): number {
  const roomy = Math.max(2.2, needed);
  const [held, setHeld] = useState(0);
  const fits = needed / 1.1 <= held && roomy > held / 3;
  const reach = fits ? held : held === 0 ? roomy : 1.2 * roomy;
  if (!fits && needed > 0) setHeld(reach);
  return reach;
}

/**
 * Unless the code chose the layers, each is shown that would not crowd a shape or a 3D view. `flipped` are those that
 * the user has switched.
 */
function isShown(
  layer: Layer,
  { dimension, homogeneous, strokes, points, layers }: Situation,
  flipped: ReadonlySet<Layer>,
): boolean {
  if (layers) return layers.includes(layer) !== flipped.has(layer);
  const hasSubject = strokes.length + points.length > 0;
  const crowds = {
    ellipse: hasSubject || homogeneous || dimension === 3,
    test: hasSubject || dimension === 3,
    area: strokes.length > 0,
  };
  return Boolean(crowds[layer as keyof typeof crowds]) === flipped.has(layer);
}

export default function Transform({ output }: { readonly output: ExhibitOutput<TransformData> }): ReactElement {
  const { data } = output;
  const { name, dimension } = data;
  const { ref, width, zoom } = useRoom();
  const progress = useProgress(ref);
  const [homeView] = useState(() => clearView(resized(data.columns, dimension)));
  const orbit = useOrbit(homeView);
  const [dragged, setDragged] = useState<SmallMatrix>();
  const [test, setTest] = useState<Vector>([]);
  const [flipped, setFlipped] = useState<ReadonlySet<Layer>>(new Set());
  const [magnification, setMagnification] = useState(1);
  const [seen, setSeen] = useState(data.columns.join());
  if (seen !== data.columns.join()) {
    setSeen(data.columns.join());
    setDragged(undefined);
    progress.stopAt(1);
  }

  const given: Situation = {
    ...data,
    matrix: resized(data.columns, dimension + 1),
    test: firstTest.slice(0, dimension),
  };
  const situation: Situation = {
    ...given,
    matrix: dragged?.length === dimension + 1 ? dragged : given.matrix,
    test: test.length === dimension ? test : given.test,
  };
  const size = stageSize(width);
  const reach = useReach(width > 0 ? neededReach(given, size.width / size.height) : 0);
  if (width === 0) return <div ref={ref} className="transform" />;

  const camera = new Camera(size, reach / magnification, dimension === 3 ? orbit.view : undefined);
  const facts = factsOf(situation);
  const shown = new Set(facts.map(({ layer }) => layer).filter((layer) => isShown(layer, situation, flipped)));
  const matrix = resized(situation.matrix, data.columns.length);
  const code = `[${transposed(matrix)
    .map((row) => row.join(' '))
    .join('; ')}]`;
  const description = dragged ? `The transformation ${code}.` : output.text;
  const toggle = (layer: Layer): void =>
    setFlipped(new Set(flipped.has(layer) ? [...flipped].filter((other) => other !== layer) : [...flipped, layer]));
  const turning = dimension === 3 && {
    ...orbit.handlers,
    onKeyDown: orbit.onKeyDown,
    onDoubleClick: orbit.reset,
    tabIndex: 0,
    role: 'application',
    'aria-label': `${description} Drag, or use the arrow keys, to turn it.`,
    'data-turns': '',
  };
  const zoomButton = (label: string, icon: typeof ZoomIn, factor: number): ReactElement => (
    <IconButton
      size="small"
      label={label}
      icon={icon}
      disabled={Math.abs(Math.log10(magnification * factor)) > 4}
      onClick={() => setMagnification(magnification * factor)}
    />
  );

  return (
    <div ref={ref} className="transform" data-beside={width >= leastForSide || undefined}>
      <div className="transform-view">
        <Stage size={size}>
          <Scenery drawing={drawScene(situation, progress.fraction, camera, shown)} />
          <div className="plot-surface" role="img" aria-label={description} {...turning} />
          {shown.has('test') && (
            <Grip
              label="Test vector"
              color="var(--plot-rule)"
              point={situation.test}
              {...{ camera, zoom }}
              onMove={setTest}
            />
          )}
          {anchorsOf(situation).map((anchor, k) => (
            <Grip
              key={anchor.join()}
              label={k < dimension ? `Basis vector ${k + 1}` : 'Origin'}
              color={k < dimension ? basisColor(k) : 'var(--plot-black)'}
              point={ordinary(imageOf(situation, anchor))}
              {...{ camera, zoom }}
              onMove={(target) => {
                progress.stopAt(1);
                setDragged(aimed(situation, k, target));
              }}
            />
          ))}
        </Stage>
        <div className="transform-tools">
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
            high={1}
            step={0.01}
            value={progress.fraction}
            onMove={progress.stopAt}
          />
          <span aria-hidden>{name}</span>
          {zoomButton('Zoom out', ZoomOut, 1 / ZOOM_STEP)}
          {zoomButton('Zoom in', ZoomIn, ZOOM_STEP)}
          <SaveMenu picture={ref} name="transform" description={description} />
        </div>
      </div>
      <div className="transform-side">
        <MatrixReadout situation={situation} matrix={matrix} />
        <FactList situation={situation} facts={facts} shown={shown} onToggle={toggle} />
        {dragged ? (
          <div className="transform-note">
            <p>Dragging changes the picture, not the code.</p>
            <Button size="small" icon={RotateCcw} onClick={() => setDragged(undefined)}>
              Reset
            </Button>
            <Button size="small" icon={Copy} onClick={() => copyText(code, 'the matrix')}>
              Copy matrix
            </Button>
          </div>
        ) : (
          <p className="transform-note">
            Drag the tips of the arrows{dimension === 3 && ', or the background to turn it'}.
          </p>
        )}
      </div>
    </div>
  );
}
