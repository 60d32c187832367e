// What every picture stands on: a measured width, and an SVG whose pixels grow with the page's type.
import {
  type CSSProperties,
  type ReactElement,
  type ReactNode,
  type RefObject,
  use,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { Still } from '../../kit/still';
import './plots.css';
import type { Vector } from '../../../core/geometry/vector';

export interface Size {
  readonly width: number;
  readonly height: number;
}

interface Room {
  readonly ref: RefObject<HTMLDivElement | null>;
  /** In the picture's pixels; 0 until it is measured. */
  readonly width: number;
  /** The page's pixels to one of the picture's. The presentation view raises it. */
  readonly zoom: number;
}

const PIXELS_PER_REM = 16;
/** That of an output on a wide screen. On a narrower one the picture shrinks whole. */
const STILL_WIDTH = 870;

export function useRoom(): Room {
  const ref = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState({ width: use(Still) ? STILL_WIDTH : 0, zoom: 1 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const zoom = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / PIXELS_PER_REM;
      const width = Math.floor(contentRect.width / zoom);
      if (width > 0) setRoom((old) => (old.width === width && old.zoom === zoom ? old : { width, zoom }));
    });
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return { ref, ...room };
}

/** Puts an element that lies over the picture at one of its points. */
export function placed([x, y]: Vector, { width, height }: Size): CSSProperties {
  return { left: `${(100 * x) / width}%`, top: `${(100 * y) / height}%` };
}

export function Stage({ size, children }: { readonly size: Size; readonly children: ReactNode }): ReactElement {
  return (
    <div
      className="plot-stage"
      style={{ width: `${size.width / PIXELS_PER_REM}rem`, aspectRatio: `${size.width} / ${size.height}` }}
    >
      {children}
    </div>
  );
}

/** One sheet of a stage. The surfaces that lie over it carry the text alternative. */
export function Sheet({ size, children }: { readonly size: Size; readonly children: ReactNode }): ReactElement {
  return (
    <svg className="plot-sheet" viewBox={`0 0 ${size.width} ${size.height}`} aria-hidden="true">
      <g fontFamily="'Inter Variable', Inter, system-ui, sans-serif" strokeLinecap="round" strokeLinejoin="round">
        {children}
      </g>
    </svg>
  );
}
