// A notebook file holds pictures, which only a higher floor of the page can draw.
import type { ExhibitOutput } from '../../worker/protocol';

export interface Portrait {
  readonly png: Blob;
  /** In CSS pixels. The image has more. */
  readonly width: number;
}

type Painter = (output: ExhibitOutput) => Promise<Portrait | undefined>;

let painter: Painter | undefined;

export function portrayWith(paint: Painter): void {
  painter = paint;
}

/** Undefined for an exhibit that is no picture, or cannot be drawn now. Its text then stands for it. */
export async function portrayed(output: ExhibitOutput): Promise<Portrait | undefined> {
  return painter?.(output).catch(() => undefined);
}
