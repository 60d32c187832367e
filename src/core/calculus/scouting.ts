// An adaptive rule refines only where its first points saw something. These further samples look for narrow peaks.

/** A sample of the integrand's size, which stands for a stretch of the given width. */
export interface Sighting {
  readonly t: number;
  readonly height: number;
  readonly width: number;
}

/** A local maximum this far above a neighbour may be the foot of a peak. */
const STEEP = 1.5;
const MOST_PEAKS = 16;
const ZOOMS = 3;
const ZOOM_POINTS = 32;

function steepMaxima(run: readonly Sighting[]): [Sighting, Sighting, Sighting][] {
  const peaks: [Sighting, Sighting, Sighting][] = [];
  for (let k = 1; k + 1 < run.length; k++) {
    const { height } = run[k];
    if (height < run[k - 1].height || height < run[k + 1].height) continue;
    if (height > STEEP * Math.min(run[k - 1].height, run[k + 1].height)) peaks.push([run[k - 1], run[k], run[k + 1]]);
  }
  return peaks;
}

/**
 * Samples `heights` at about `count` points between -1 and 1: evenly, and ever closer to each end until `margin` is
 * left. It then closes in on the steepest peaks.
 */
export function scout(heights: (points: number[]) => number[], count: number, margin: number): Sighting[] {
  const look = (runs: readonly number[][]): Sighting[][] => {
    const found = heights(([] as number[]).concat(...runs));
    let at = 0;
    return runs.map((run) =>
      run.map((t, k) => ({ t, height: found[at++], width: ((run[k + 1] ?? t) - (run[k - 1] ?? t)) / 2 })),
    );
  };
  const spread = (length: number, place: (share: number) => number): number[] =>
    Array.from({ length }, (_, k) => place((k + 0.5) / length));
  const first = [
    ...spread(count, (share) => 2 * share - 1).filter((t) => 1 - Math.abs(t) > margin),
    ...spread(count / 4, (share) => margin ** share - 1),
    ...spread(count / 4, (share) => 1 - margin ** share),
  ];
  let runs = look([first.sort((s, t) => s - t)]);
  let [all] = runs;
  for (let zoom = 0; zoom < ZOOMS; zoom++) {
    const peaks = runs
      .flatMap(steepMaxima)
      .sort((p, q) => q[1].height - p[1].height)
      .slice(0, MOST_PEAKS);
    if (peaks.length === 0) break;
    runs = look(
      peaks.map(([before, , after]) => spread(ZOOM_POINTS, (share) => before.t + share * (after.t - before.t))),
    );
    all = all.concat(...runs);
  }
  return all.sort((p, q) => p.t - q.t);
}
