import { Fragment, type PointerEvent, type ReactElement, useEffect, useState } from 'react';
import type { Handle } from '../../../worker/protocol';
import { Button } from '../../kit/Button';
import { engine } from '../../state/engine/client';
import { takeArrow, type useOrbit } from './gestures';
import { readingOf, type Spot, spotBeside, spotNear } from './readings';
import { placed, type Size } from './Stage';
import type { Scene } from './useBitmap';
import type { Zoom } from './useZooms';
import { useZoomGestures } from './zoom-gestures';

interface Props {
  readonly scene: Scene;
  readonly figure: Size;
  readonly handle: Handle;
  readonly orbit?: ReturnType<typeof useOrbit>;
  readonly zoom: Zoom;
}

/** Lies over a panel, turns or zooms it, and tells the values at the pointer or at the arrow keys' place. */
export function Inspector({ scene, figure, handle, orbit, zoom }: Props): ReactElement {
  const { panel, projection } = scene;
  const { box } = projection;
  const [chosen, setChosen] = useState<{ scene: Scene; spot?: Spot }>();
  const [fetched, setFetched] = useState<{ scene: Scene; spot: Spot; channels: number[] }>();
  const zoomer = useZoomGestures(zoom, !orbit, panel.aspect === 'equal');
  const { handlers, dragging } = orbit ?? zoomer;
  const spot = chosen?.scene === scene && !dragging ? chosen.spot : undefined;
  const choose = (next?: Spot): void => setChosen({ scene, spot: next });

  useEffect(() => {
    if (!spot || 'series' in spot) return;
    // The request fails only if the cell has run again, and then this picture is about to be replaced.
    engine()
      .ask(handle, spot.entry)
      .then(
        (channels) => setFetched({ scene, spot, channels: channels as number[] }),
        () => undefined,
      );
  }, [spot, scene, handle]);

  const point = (event: PointerEvent): void => {
    const { left, top, width } = event.currentTarget.getBoundingClientRect();
    const shrink = box.width / width;
    choose(spotNear(scene, [box.left + (event.clientX - left) * shrink, box.top + (event.clientY - top) * shrink]));
  };
  // An entry is shown only together with its own value.
  const answered = fetched?.scene === scene ? readingOf(scene, fetched.spot, fetched.channels) : undefined;
  const reading = spot && ('series' in spot ? readingOf(scene, spot) : answered);
  const reset = (): void => zoom.show(undefined);
  const help = orbit
    ? 'Drag, or use the arrow keys, to turn it.'
    : 'The arrow keys read its values. Plus and minus zoom.';
  return (
    <>
      <div
        ref={zoomer.ref}
        className="plot-surface"
        data-zoomed={zoom.window && ''}
        data-turns={orbit && ''}
        style={{
          ...placed([box.left, box.top], figure),
          width: `${(100 * box.width) / figure.width}%`,
          height: `${(100 * box.height) / figure.height}%`,
        }}
        role="application"
        aria-roledescription="plot"
        aria-label={`${panel.description} ${help}`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys
        tabIndex={0}
        onPointerDown={(event) => {
          handlers.onPointerDown(event);
          point(event);
        }}
        onPointerMove={(event) => {
          if (event.buttons) handlers.onPointerMove(event);
          if (!dragging) point(event);
        }}
        onLostPointerCapture={handlers.onLostPointerCapture}
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && choose()}
        onDoubleClick={orbit?.reset ?? reset}
        onBlur={() => choose()}
        onKeyDown={(event) => {
          const step = orbit ? undefined : takeArrow(event);
          if (step)
            choose(
              spotBeside(
                scene,
                spot,
                step.map((part) => part * (event.shiftKey ? 10 : 1)),
              ),
            );
          if (orbit) orbit.onKeyDown(event);
          else
            zoomer.onKeyDown(
              event,
              reading && [(reading.point[0] - box.left) / box.width, 1 - (reading.point[1] - box.top) / box.height],
            );
        }}
      >
        {zoomer.selection && <div className="plot-selection" style={zoomer.selection} />}
      </div>
      {zoom.window && (
        <div className="plot-reset" style={placed([box.left + box.width, box.top], figure)}>
          <Button
            size="small"
            onClick={() => {
              reset();
              zoomer.ref.current?.focus({ preventScroll: true });
            }}
          >
            Reset zoom
          </Button>
        </div>
      )}
      <div className="plot-reading" role="status" style={reading && placed(reading.point, figure)}>
        {reading && (
          <div
            data-left={reading.point[0] > figure.width / 2 || undefined}
            data-above={reading.point[1] > figure.height / 2 || undefined}
          >
            {reading.heading && <strong>{reading.heading} </strong>}
            {reading.values.map(([name, value]) => (
              <Fragment key={name + value}>
                <span className="muted">{name} </span>
                <span>{value} </span>
              </Fragment>
            ))}
          </div>
        )}
      </div>
    </>
  );
}
