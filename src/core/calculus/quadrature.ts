// Adaptive integration by the 7-point Gauss rule and its 15-point Kronrod extension.
import { checkpoint } from '../interrupt';
import { type Sighting, scout } from './scouting';

const mirrored = (half: number[], sign: number): number[] => [
  ...half.map((x) => sign * x),
  ...half.toReversed().slice(1),
];

const NODES = mirrored(
  [
    0.9914553711208126, 0.9491079123427585, 0.8648644233597691, 0.7415311855993945, 0.5860872354676911,
    0.4058451513773972, 0.20778495500789848, 0,
  ],
  -1,
);
const KRONROD = mirrored(
  [
    0.022935322010529224, 0.06309209262997856, 0.10479001032225019, 0.14065325971552592, 0.1690047266392679,
    0.19035057806478542, 0.20443294007529889, 0.20948214108472782,
  ],
  1,
);
const GAUSS = mirrored(
  [0, 0.1294849661688697, 0, 0.27970539148927664, 0, 0.3818300505051189, 0, 0.4179591836734694],
  1,
);

const FIRST_PANELS = 16;
const MOST_PANELS = 16384;
/** On a longer interval, a peak of width 1 can lie between the first points. */
const WIDE = 200;
/** Further samples for a wide interval, and how many times as many where the first points saw nothing. */
const [SCOUTS, IN_THE_DARK] = [2048, 16];

/** The integrand at several points: for each of its components, the value at every point. */
export type Integrand = (points: Float64Array) => readonly Float64Array[];

export interface Tolerances {
  readonly absolute: number;
  readonly relative: number;
  /** Where each point is costly: how many the search for peaks may take, which is then kept to wide intervals. */
  readonly scouts?: number;
  /** How many panels to begin with, where each point is costly. */
  readonly firstPanels?: number;
}

export interface Quadrature {
  readonly values: readonly number[];
  readonly error: number;
  readonly converged: boolean;
  /** True if the interval is wide, and the integrand was zero wherever it was sampled. */
  readonly blind?: boolean;
}

/** Gives x and dx/dt for t between -1 and 1. */
type Substitution = (t: number) => [x: number, slope: number];

/** The slope vanishes at each finite end, which tames a singularity there. */
function substitution(a: number, b: number): Substitution {
  if (a === -Infinity && b === Infinity) return (t) => [t / (1 - t * t), (1 + t * t) / (1 - t * t) ** 2];
  if (b === Infinity) return (t) => [a + ((1 + t) / (1 - t)) ** 2, (4 * (1 + t)) / (1 - t) ** 3];
  if (a === -Infinity) return (t) => [b - ((1 - t) / (1 + t)) ** 2, (4 * (1 - t)) / (1 + t) ** 3];
  const quarter = (b - a) / 4;
  return (t) => [
    t < 0 ? a + quarter * (1 + t) ** 2 * (2 - t) : b - quarter * (1 - t) ** 2 * (2 + t),
    3 * quarter * (1 - t) * (1 + t),
  ];
}

interface Panel {
  readonly map: Substitution;
  readonly middle: number;
  readonly radius: number;
}

/** `height` is the largest size at its nodes. */
type Measured = Panel & Pick<Quadrature, 'values' | 'error'> & { readonly height: number };

function heightAt(components: readonly Float64Array[], k: number, slope: number): number {
  return components.reduce((most, y) => Math.max(most, Math.abs(y[k] * slope)), 0);
}

function measured(f: Integrand, panels: readonly Panel[]): Measured[] {
  const mapped = panels.flatMap(({ map, middle, radius }) => NODES.map((node) => map(middle + radius * node)));
  const components = f(Float64Array.from(mapped, ([x]) => x));
  return panels.map((panel, p) => {
    const first = p * NODES.length;
    const rule = (weights: number[], y: Float64Array): number =>
      panel.radius * weights.reduce((sum, weight, k) => sum + weight * y[first + k] * mapped[first + k][1], 0);
    const values = components.map((y) => rule(KRONROD, y));
    return {
      ...panel,
      values,
      height: NODES.reduce((most, _, k) => Math.max(most, heightAt(components, first + k, mapped[first + k][1])), 0),
      error: components.reduce((most, y, c) => Math.max(most, Math.abs(values[c] - rule(GAUSS, y))), 0),
    };
  });
}

function parts({ map, middle, radius }: Panel, count: number): Panel[] {
  return Array.from({ length: count }, (_, k) => ({
    map,
    middle: middle + (radius * (2 * k + 1 - count)) / count,
    radius: radius / count,
  }));
}

/** Samples from a to b: to within a thousandth of each end, but towards infinity no further than the first nodes. */
function sightingsOf(f: Integrand, map: Substitution, [a, b]: readonly number[], count: number): Sighting[] {
  const outermost = (1 + NODES[0]) / FIRST_PANELS;
  const near = b - a < Infinity ? Math.max(Math.min(Math.sqrt(1e-3 / (b - a)), outermost), 1e-12) : outermost;
  const heights = (points: number[]): number[] => {
    const mapped = points.map(map);
    const components = f(new Float64Array(mapped.map((point) => point[0])));
    return mapped
      .map(([, slope], k) => heightAt(components, k, slope))
      .map((height) => (height < Infinity ? height : 0));
  };
  return scout(heights, count, near);
}

/** Whether a panel holds a sample that its nodes know nothing of, and that would add more than `allowed`. */
function hidesPeak({ middle, radius, height }: Measured, sightings: readonly Sighting[], allowed: number): boolean {
  let [k, end] = [0, sightings.length];
  while (k < end) {
    const half = (k + end) >> 1;
    if (sightings[half].t < middle - radius) k = half + 1;
    else end = half;
  }
  for (; k < sightings.length && sightings[k].t <= middle + radius; k++) {
    const seen = sightings[k];
    if (seen.height > 2 * height && seen.height * Math.min(seen.width, radius) > allowed / 100) return true;
  }
  return false;
}

/** The integral from the first of the rising `limits` to the last. The integrand is not asked for its value at them. */
export function integrate(
  f: Integrand,
  limits: readonly number[],
  { absolute, relative, scouts, firstPanels = FIRST_PANELS }: Tolerances,
): Quadrature {
  // The points crowd at each limit, and zero is where a peak most often is. The whole line has its middle there.
  const points = limits.flatMap((b, k) => {
    const a = limits[k - 1];
    return a < 0 && b > 0 && b - a > WIDE && Math.min(-a, b) < Infinity ? [0, b] : [b];
  });
  const whole = points.slice(1).map((b, k) => ({ map: substitution(points[k], b), middle: 0, radius: 1 }));
  let panels = measured(
    f,
    whole.flatMap((panel) => parts(panel, firstPanels)),
  );
  const isWide = limits[limits.length - 1] - limits[0] > WIDE;
  const isDark = scouts === undefined && panels.every(({ height }) => height <= 1e3 * absolute);
  const count = scouts ?? SCOUTS * (isDark ? IN_THE_DARK : 1);
  const sightings = new Map(
    whole.map(({ map }, k) => {
      const ends = points.slice(k, k + 2);
      const searches = count > 0 && (ends[1] - ends[0] > WIDE / 2 || (isDark && whole.length <= 2));
      return [map, searches ? sightingsOf(f, map, ends, count) : []];
    }),
  );
  const blind = isWide && [panels, ...sightings.values()].every((some) => some.every(({ height }) => height === 0));
  for (;;) {
    checkpoint();
    const values = panels[0].values.map((_, c) => panels.reduce((sum, panel) => sum + panel.values[c], 0));
    const error = panels.reduce((sum, panel) => sum + panel.error, 0);
    const allowed = values.reduce((most, value) => Math.max(most, relative * Math.abs(value)), absolute);
    if (!values.every(Number.isFinite)) return { values, error, converged: false };
    const share = error <= allowed ? Infinity : allowed / panels.length;
    const isCoarse = panels.map(
      (panel) => panel.error > share || hidesPeak(panel, sightings.get(panel.map) ?? [], allowed),
    );
    const coarse = panels.filter((_, k) => isCoarse[k]);
    if (coarse.length === 0) return { values, error, converged: error <= allowed, blind };
    if (panels.length > MOST_PANELS || coarse.some(({ radius }) => radius < 1e-13))
      return { values, error, converged: false };
    const finer = measured(
      f,
      coarse.flatMap((panel) => parts(panel, 2)),
    );
    // Next to a singularity a point can round onto it. What was reached before that is the better answer.
    if (finer.some((panel) => !Number.isFinite(panel.error))) return { values, error, converged: false };
    panels = [...panels.filter((_, k) => !isCoarse[k]), ...finer];
  }
}
