import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';

/** Below this nobody at the back could read it, so the rest scrolls. */
const SMALLEST = 0.55;
const STEP = 0.05;

interface Props {
  readonly className: string;
  /** For a picture, which is laid out at least so many rem wide and then scaled whole. Anything else wraps anew as it shrinks. */
  readonly leastWidth?: number;
  readonly children: ReactNode;
}

function fit(box: HTMLElement, content: HTMLElement, leastWidth: number | undefined): void {
  const { offsetWidth: width, offsetHeight: height } = box;
  let scale = 1;
  if (leastWidth === undefined) {
    for (; ; scale -= STEP) {
      content.style.width = `${width / scale}px`;
      if (content.offsetHeight * scale <= height || scale - STEP < SMALLEST) break;
    }
  } else {
    content.style.width = `max(${width}px, ${leastWidth}rem)`;
    scale = Math.min(1, width / content.offsetWidth, height / content.offsetHeight);
  }
  content.style.scale = String(scale);
  (content.parentElement as HTMLElement).style.height = `${Math.floor(content.offsetHeight * scale)}px`;
}

/** Shrinks what it holds until that fits. */
export function Fitted({ className, leastWidth, children }: Props): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [outer, inner] = [box.current as HTMLElement, content.current as HTMLElement];
    let frame = 0;
    const refit = (): void => fit(outer, inner, leastWidth);
    // Changing sizes inside the observer's own call would be reported as a loop.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(refit);
    });
    refit();
    for (const element of [outer, inner]) observer.observe(element);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [leastWidth]);
  return (
    <div ref={box} className={`fitted ${className}`}>
      <div>
        <div ref={content}>{children}</div>
      </div>
    </div>
  );
}
