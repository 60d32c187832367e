import { type Remote, wrap } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import type { Panel } from '../../../library/plots/picture';
import { useTheme } from '../../kit/theme/theme';
import type { PaintJob, paint } from './painter.worker';
import type { Box, Projection } from './projection';

export interface Scene {
  readonly panel: Panel;
  readonly projection: Projection;
}

export interface Bitmap<Of extends Scene = Scene> {
  readonly scene: Of;
  readonly area: Box;
  readonly png: Blob;
  readonly url: string;
}

/** Room for a marker that sits on the frame. */
const OVERHANG = 10;

let painter: { readonly paint: Remote<typeof paint>; readonly failure: Promise<never> } | undefined;

function startPainter(): NonNullable<typeof painter> {
  const worker = new Worker(new URL('./painter.worker.ts', import.meta.url), { type: 'module' });
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = (): void => {
      painter = undefined;
      reject(new Error('The painter did not start.'));
    };
  });
  return { paint: wrap<typeof paint>(worker), failure };
}

/** The value that a paint such as `var(--plot-1)` has in the current theme. */
export function themed(paint: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(paint.slice(4, -1)).trim();
}

function paletteOf({ marks }: Panel): PaintJob['palette'] {
  const paints = new Set(marks.flatMap((mark) => ('fill' in mark ? [mark.fill, mark.stroke] : [])));
  return Object.fromEntries(
    [...paints].filter((paint) => paint.startsWith('var(')).map((paint) => [paint, themed(paint)]),
  );
}

export function areaOf({ projection }: Scene): Box {
  const { left, top, width, height } = projection.box;
  return {
    left: left - OVERHANG,
    top: top - OVERHANG,
    width: width + 2 * OVERHANG,
    height: height + 2 * OVERHANG,
  };
}

async function bitmapOf<Of extends Scene>(scene: Of, density: number): Promise<Bitmap<Of>> {
  const { panel, projection } = scene;
  const area = areaOf(scene);
  painter ??= startPainter();
  const job = { panel: { ...panel, probes: [] }, projection, area, density, palette: paletteOf(panel) };
  const png = await Promise.race([painter.paint(job), painter.failure]);
  const image = new Image();
  image.src = URL.createObjectURL(png);
  // Decoded before it is shown, so that it replaces the last one without a blank frame.
  await image.decode().catch(() => undefined);
  return { scene, area, png, url: image.src };
}

/** The latest bitmap to be finished. Scenes that come and go while one is being painted are skipped. */
export function useBitmap<Of extends Scene>(scene: Of | undefined, density: number): Bitmap<Of> | undefined {
  const theme = useTheme();
  const [result, setResult] = useState<Bitmap<Of> | Error>();
  const queue = useRef<{ busy: boolean; next?: () => Promise<Bitmap<Of>>; gone?: boolean }>({ busy: false }).current;

  useEffect(() => {
    queue.gone = !scene;
    if (!scene) return setResult(undefined);
    queue.next = () => bitmapOf(scene, density);
    const drain = async (): Promise<void> => {
      queue.busy = true;
      for (let job = queue.next; job; job = queue.next) {
        queue.next = undefined;
        const bitmap = await job();
        if (queue.gone) URL.revokeObjectURL(bitmap.url);
        else setResult(bitmap);
      }
    };
    if (!queue.busy)
      drain()
        .catch(setResult)
        .finally(() => Object.assign(queue, { busy: false }));
    return () => void Object.assign(queue, { next: undefined, gone: true });
  }, [scene, density, theme, queue]);

  useEffect(() => (result && 'url' in result ? () => URL.revokeObjectURL(result.url) : undefined), [result]);
  if (result instanceof Error) throw result;
  return scene && result;
}
