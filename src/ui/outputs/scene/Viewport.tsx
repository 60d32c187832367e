// The stage of every scene: a camera that holds still and can be turned, and the buttons under it.
import { ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactElement, type ReactNode, type RefObject, useState } from 'react';
import type { Interval } from '../../../library/plots/picture';
import { IconButton } from '../../kit/Button';
import { useControlsMoving } from '../../state/notebook/controls';
import { useOrbit } from '../plots/gestures';
import { SaveMenu } from '../plots/SaveMenu';
import { type Size, Stage } from '../plots/Stage';
import { Camera } from './camera';
import type { Drawing } from './drawing';
import { Scenery } from './Scenery';
import './scene.css';

/** The width of the facts beside the stage, and the least room in which they stand there and not below. */
const [SIDE_WIDTH, LEAST_FOR_SIDE] = [277, 640];
const ZOOM_STEP = 1.5;
const USUAL_REACH = 2.2;

export const hasSide = (room: number): boolean => room >= LEAST_FOR_SIDE;

export function stageSize(room: number): Size {
  const width = Math.min(640, hasSide(room) ? room - SIDE_WIDTH : room);
  return { width, height: Math.round(Math.min(width, 440)) };
}

/**
 * Never changes while a control moves. At rest it grows if the picture has outgrown it, and shrinks only if an edit has
 * made the picture far smaller.
 */
function useReach(needed: number, spare: number): number {
  const moving = useControlsMoving();
  const roomy = needed > 0 && needed < 0.5 ? 1.3 * needed : Math.max(USUAL_REACH, spare * needed);
  const [held, setHeld] = useState({ reach: roomy, needed });
  const isLost = needed / 1.1 > held.reach || (needed !== held.needed && roomy < held.reach / 3);
  const reach = isLost && !moving ? 1.15 * roomy : held.reach;
  if (reach !== held.reach || needed !== held.needed) setHeld({ reach, needed });
  return reach;
}

interface Props {
  readonly size: Size;
  readonly dimension: number;
  readonly description: string;
  /** How many units have to lie between the origin and the nearer edge. */
  readonly needed: number;
  /** Leaves room to drag into. */
  readonly roomy?: boolean;
  readonly magnification: number;
  readonly homeView: () => Interval;
  readonly draw: (camera: Camera) => Drawing;
  readonly grips: (camera: Camera) => ReactNode;
}

export function Viewport(props: Props): ReactElement {
  const { size, dimension, description } = props;
  const [homeView] = useState(props.homeView);
  const orbit = useOrbit(homeView);
  const reach = useReach(props.needed, props.roomy ? 1.15 : 1);
  const camera = new Camera(size, reach / props.magnification, dimension === 3 ? orbit.view : undefined);
  const turning = dimension === 3 && {
    ...orbit.handlers,
    onKeyDown: orbit.onKeyDown,
    onDoubleClick: orbit.reset,
    tabIndex: 0,
    role: 'application',
    'aria-label': `${description} Drag, or use the arrow keys, to turn it.`,
    'data-turns': '',
  };
  return (
    <Stage size={size}>
      <Scenery drawing={props.draw(camera)} />
      <div className="plot-surface" role="img" aria-label={description} {...turning} />
      {props.grips(camera)}
    </Stage>
  );
}

interface ToolsProps {
  readonly picture: RefObject<Element | null>;
  readonly name: string;
  readonly description: string;
  readonly magnification: number;
  readonly onMagnify: (magnification: number) => void;
  readonly children?: ReactNode;
}

export function ViewTools({ magnification, onMagnify, children, ...saved }: ToolsProps): ReactElement {
  const zoomButton = (label: string, icon: typeof ZoomIn, factor: number): ReactElement => (
    <IconButton
      size="small"
      label={label}
      icon={icon}
      disabled={Math.abs(Math.log10(magnification * factor)) > 4}
      onClick={() => onMagnify(magnification * factor)}
    />
  );
  return (
    <div className="scene-tools">
      {children}
      <div className="scene-zoom">
        {zoomButton('Zoom out', ZoomOut, 1 / ZOOM_STEP)}
        {zoomButton('Zoom in', ZoomIn, ZOOM_STEP)}
        <SaveMenu {...saved} />
      </div>
    </div>
  );
}
