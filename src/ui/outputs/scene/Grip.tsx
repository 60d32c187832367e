import { type CSSProperties, type KeyboardEvent, type ReactElement, useRef } from 'react';
import { added, scaled, type Vector } from '../../../core/geometry/vector';
import { pointText } from '../../../core/geometry/wording';
import { takeArrow, useDrag } from '../plots/gestures';
import { placed } from '../plots/Stage';
import { type Camera, roundLength } from './camera';

interface Props {
  readonly label: string;
  readonly color: string;
  readonly point: Vector;
  readonly camera: Camera;
  readonly onMove: (point: Vector) => void;
}

/** Within this many pixels of a whole number, a dragged coordinate is drawn to it. */
const MAGNET = 6;
const MARGIN = 10;

const onMultiple = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(12)) + 0;

/** The tip of a vector, moved by mouse, touch or keys. */
export function Grip({ label, color, point, camera, onMove }: Props): ReactElement | null {
  const { width, height } = camera.size;
  const step =
    10 ** Math.floor(Math.log10(roundLength(camera.unit > 1000 || camera.unit < 20 ? 10 / camera.unit : 0.1)));
  const keyStep = camera.unit < 20 && camera.unit > 2 ? 0.1 : step;
  const element = useRef<HTMLDivElement>(null);
  const snapped = (value: number): number =>
    onMultiple(
      value,
      Math.abs(value - onMultiple(value, 10 * step)) * camera.unit < Math.min(MAGNET, 2 * step * camera.unit)
        ? 10 * step
        : step,
    );
  const at = camera.at(point);
  const withinStage = ([x, y]: Vector): Vector => [
    Math.max(MARGIN, Math.min(width - MARGIN, x)),
    Math.max(MARGIN, Math.min(height - MARGIN, y)),
  ];
  const { dragging, handlers } = useDrag(() => (offset) => {
    // Both the page's type size and a slide's scale lie between the stage's pixels and the pointer's.
    const zoom = (element.current?.parentElement?.getBoundingClientRect().width ?? width) / width;
    const pixels = added(withinStage(added(withinStage(at), offset, 1 / zoom)), at, -1);
    onMove(added(point, camera.moveOf(pixels)).map(snapped));
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const height = point.length === 3 ? { PageUp: 1, PageDown: -1 }[event.key] : undefined;
    const arrow = takeArrow(event);
    if (!arrow && !height) return;
    event.preventDefault();
    const move = scaled(
      arrow ? [arrow[0], -arrow[1], 0] : [0, 0, height ?? 0],
      event.shiftKey ? 10 * keyStep : keyStep,
    );
    onMove(
      point.map((entry, k) =>
        move[k] ? Number((entry + move[k]).toFixed(Math.min(100, Math.max(0, 9 - Math.log10(keyStep))))) + 0 : entry,
      ),
    );
  };
  if (!at.every(Number.isFinite)) return null;
  return (
    <div
      ref={element}
      className="grip"
      style={{ ...placed(withinStage(at), camera.size), '--grip': color } as CSSProperties}
      data-dragging={dragging || undefined}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-roledescription="draggable point"
      aria-valuenow={point[0]}
      aria-valuetext={pointText(point)}
      title={`${label}: drag it, or use the arrow keys${point.length === 3 ? ', Page Up and Page Down' : ''}`}
      onKeyDown={onKeyDown}
      {...handlers}
    />
  );
}
