// A browser cannot lay out a billion rows, so a long grid scrolls over a shorter track. Lengths are in rem.

/** Far below the browsers' limits on an element's size, where positions are still exact to a fraction of a pixel. */
const LONGEST_TRACK = 100_000;
/** Both ends of the track are not scaled, which leaves a flick room to run before the thumb is put back. */
const UNSCALED_END = 2000;
/** A longer move between two scroll events is a drag of the thumb; a shorter one comes from a wheel or a finger. */
const LONGEST_STEP = 100;

interface Extent {
  /** The length of all the content, and of the part in view. */
  readonly content: number;
  readonly view: number;
}

export function trackLength(content: number): number {
  return Math.min(content, LONGEST_TRACK);
}

function rescaled(position: number, from: number, to: number): number {
  if (from === to || position <= UNSCALED_END) return Math.max(0, Math.min(position, to));
  if (position >= from - UNSCALED_END) return Math.min(to, to - (from - position));
  return UNSCALED_END + ((position - UNSCALED_END) * (to - 2 * UNSCALED_END)) / (from - 2 * UNSCALED_END);
}

function ranges({ content, view }: Extent): { offsets: number; track: number } {
  return { offsets: Math.max(0, content - view), track: Math.max(0, trackLength(content) - view) };
}

/** Where the scroll bar stands for this offset into the content. */
export function trackPosition(offset: number, extent: Extent): number {
  const { offsets, track } = ranges(extent);
  return rescaled(offset, offsets, track);
}

/** The offset into the content after the scroll bar moved. Small moves keep their size, so every row can be reached. */
export function scrolledOffset(offset: number, before: number, now: number, extent: Extent): number {
  const { offsets, track } = ranges(extent);
  if (now === before) return Math.min(offset, offsets);
  if (now <= 0) return 0;
  if (now >= track - 0.1) return offsets;
  if (offsets === track || Math.abs(now - before) > LONGEST_STEP) return rescaled(now, track, offsets);
  return Math.max(0, Math.min(offset + now - before, offsets));
}

/** The nearest offset at which the stretch from `start` to `end` is in view. */
export function revealing(offset: number, start: number, end: number, view: number): number {
  return Math.min(start, Math.max(offset, end - view));
}
