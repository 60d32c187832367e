// Draws an exhibit off the screen, so that its picture is the same whether its cell is in view, folded or on a phone.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { ExhibitOutput } from '../../worker/protocol';
import type { Portrait } from '../state/portraits';
import { ExhibitView } from './ExhibitView';
import { pngOf } from './plots/saving';

const DENSITY = 2;
const PATIENCE_MS = 30_000;
/** A picture takes a frame to measure its room, and another to be drawn in it. */
const QUIET_FRAMES = 3;

const portraits = new WeakMap<ExhibitOutput, Promise<Portrait | undefined>>();

/** Rejects in a hidden page, which has no frames. */
function nextFrame(): Promise<unknown> {
  const ending = new AbortController();
  return new Promise((resolve, reject) => {
    if (document.hidden) reject();
    document.addEventListener('visibilitychange', reject, { signal: ending.signal });
    requestAnimationFrame(resolve);
  }).finally(() => ending.abort());
}

async function untilDrawn(studio: Element): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  for (let quiet = 0; quiet < QUIET_FRAMES; ) {
    await nextFrame();
    if (performance.now() > deadline) throw new Error('The picture took too long to draw.');
    quiet = studio.querySelector('.output-loading, [aria-busy=true]') ? 0 : quiet + 1;
  }
}

async function draw(output: ExhibitOutput): Promise<Portrait | undefined> {
  const studio = Object.assign(document.createElement('div'), { className: 'output-studio', inert: true });
  document.body.append(studio);
  const root = createRoot(studio);
  try {
    flushSync(() => root.render(<ExhibitView output={output} cellId="" />));
    await untilDrawn(studio);
    const sheet = studio.querySelector<SVGSVGElement>('.plot-sheet');
    return sheet ? { png: await pngOf(studio, output.text, DENSITY), width: sheet.viewBox.baseVal.width } : undefined;
  } finally {
    root.unmount();
    studio.remove();
  }
}

/** Undefined for an exhibit that is no picture. */
export function portraitOf(output: ExhibitOutput): Promise<Portrait | undefined> {
  const portrait = portraits.get(output) ?? draw(output);
  portraits.set(output, portrait);
  portrait.catch(() => portraits.delete(output));
  return portrait;
}
