// Plots of functions, and their older ez forms, which take formulas as text and write them as the title.
import type { Args } from '../../../language/args';
import { type Builtin, builtin } from '../../../language/builtin';
import { inlineFunction } from '../../../language/inline';
import type { FunctionHandle } from '../../../language/values/value';
import { checkedRange, countData, readSwitch, realArray } from '../arguments';
import { contourLines, type Grid } from '../contours';
import { arityOf, sampleFunction, sampleGrid, widthOf } from '../function-samples';
import { type ContourForm, contourLayer } from '../layers/contour';
import { lineLayer } from '../layers/line';
import { MESH, surfaceLayer } from '../layers/surface';
import type { Layer, Look, Style } from '../model';
import type { Interval } from '../picture';
import { gridOf } from '../read-grid';
import { SPACE_VIEW } from '../sketches';
import { parseSpec, withSpecAndOptions } from '../style';
import { Target } from '../target';

const MAX_DENSITY = 1000;
const MAX_CURVES = 50;
const TURN: Interval = [0, 2 * Math.PI];

/** What a call asks to have drawn. */
interface Request {
  readonly args: Args;
  readonly functions: readonly FunctionHandle[];
  /** The intervals that were given: none, one or two. */
  readonly intervals: readonly Interval[];
  /** The interval where none is given. */
  readonly usual: Interval;
  readonly density: number | undefined;
  readonly name: string;
}

/** The call's options go to the `layers`, and not to those `beneath`. */
type Drawer = (request: Request) => { layers: Layer[]; beneath?: Layer[]; look: Look };

/** One function, or a cell array of them. A formula may be an equation, which stands for the difference of its sides. */
function functionsAt(args: Args, position: number): readonly FunctionHandle[] {
  const value = args.raw(position);
  if (value.kind === 'cell') {
    const { items } = value;
    if (items.length > 0 && items.every((item) => item.kind === 'function')) return items;
    throw args.mismatch(position, 'one or more functions');
  }
  const code = args.isText(position) ? args.text(position).trim() : '';
  const sides = code.startsWith('@') ? [] : code.split(/(?<![<>~!=])==?/);
  if (sides.length === 2)
    return [{ ...inlineFunction(args.session, `${sides[0]} - (${sides[1]})`), formula: sides.join('=') }];
  return [
    /^[a-z]$/i.test(code) && !args.session.scope.findFunction(code)
      ? inlineFunction(args.session, code)
      : args.handle(position),
  ];
}

/** Formulas for the coordinates of one surface all take the same two parameters, whichever of them they use. */
function withSharedParameters({ session }: Args, functions: FunctionHandle[]): FunctionHandle[] {
  const used = functions.flatMap(({ text, formula }) => {
    const parameters = text.slice(2, text.indexOf(')')).split(/, ?/);
    return parameters.filter((name) => formula?.split(/\W/).includes(name));
  });
  const shared = [...new Set(used)].sort();
  if (functions.length < 3 || shared.length !== 2) return functions;
  return functions.map((handle) => (handle.formula ? inlineFunction(session, handle.formula, shared) : handle));
}

/** For each curve or surface, the functions that give it. `counts` says how many of those it may have. */
function readFunctions(args: Args, first: number, counts: readonly number[], easy: boolean): FunctionHandle[][] {
  const isFormula = (at: number): boolean =>
    easy && args.isText(at) && !(args.text(at).length > 1 && parseSpec(args.text(at)));
  const isFunction = (at: number): boolean =>
    at < args.count && (/^(function|cell)$/.test(args.peek(at).kind) || isFormula(at));
  const lists = [functionsAt(args, first)];
  while (lists.length < Math.max(...counts) && isFunction(first + lists.length))
    lists.push(functionsAt(args, first + lists.length));
  if (!counts.includes(lists.length))
    throw args.error(`needs ${counts.join(' or ')} functions, but was given ${lists.length}.`);
  const count = Math.max(...lists.map(({ length }) => length));
  if (lists.some(({ length }) => length !== 1 && length !== count))
    throw args.error('needs as many functions for x as for y.');
  return Array.from({ length: count }, (_, k) =>
    withSharedParameters(
      args,
      lists.map((list) => list[k % list.length]),
    ),
  );
}

function formulaOf({ text, formula }: FunctionHandle): string {
  return (formula ?? text.replace(/^@(\(.*?\))?\s*/, '')).replace(/\.([*/^])/g, '$1');
}

function functionPlot(draw: Drawer, counts: readonly number[], easy: boolean): Builtin['call'] {
  return (args, wanted) => {
    let density = args.takeOption('MeshDensity', (at) => args.integer(at, 2));
    const target = new Target(args);
    const sets = readFunctions(args, target.first, counts, easy);
    let position = target.first + sets[0].length;
    const numbers = Array.from({ length: countData(args, position) }, () => Array.from(realArray(args, position++).re));
    // A last number by itself is the count of samples, or below 1 a tolerance, but two such are the ends of the interval.
    const ends = numbers.flat();
    if (ends.length % 2 === 1 && numbers.at(-1)?.length === 1) {
      if (!(args.number(position - 1) < 1)) density = args.integer(position - 1, 2);
      ends.pop();
    }
    if (ends.length > 4 || ends.length % 2 === 1 || !ends.every(Number.isFinite))
      throw args.error('needs a finite interval, [low high], or two: [xmin xmax ymin ymax].');
    if (density !== undefined && density > MAX_DENSITY)
      throw args.error(`takes up to ${MAX_DENSITY} samples each way, but was asked for ${density}.`);
    const intervals = Array.from({ length: ends.length / 2 }, (_, k) =>
      checkedRange(args, ends[2 * k], ends[2 * k + 1]),
    );
    const usual: Interval = easy ? [-2 * Math.PI, 2 * Math.PI] : [-5, 5];
    const names = sets.map((functions) => functions.map(formulaOf).join(', '));
    const drawn = sets.map((functions, k) => draw({ args, functions, intervals, usual, density, name: names[k] }));
    const look: Look = { ...drawn[0].look, y: { limits: enclosing(drawn.map((one) => one.look.y?.limits)) } };
    // TeX raises one character, so longer powers get braces.
    const title = easy
      ? { texts: [names[0].replace(/\^(\d+(?:\.\d+)?|\([^()]*\))/g, '^{$1}').replace(/ ?\* ?/g, ' ')] }
      : undefined;
    const layers = drawn.flatMap((one) => [...withSpecAndOptions(one.layers, args, position), ...(one.beneath ?? [])]);
    return target.draw(layers, { title, ...look }, wanted);
  };
}

/** Limits that hold all of these, if there are any. */
function enclosing(intervals: readonly (Interval | undefined)[]): Interval | undefined {
  const ends = intervals.flatMap((interval) => interval ?? []);
  return ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : undefined;
}

const curve: Drawer = ({ args, functions, intervals, usual, name }) => {
  const interval = intervals[0] ?? usual;
  const width = functions.length > 1 ? 1 : Math.max(1, widthOf(args, functions[0], interval[0]));
  if (width > MAX_CURVES)
    throw args.error(`draws up to ${MAX_CURVES} curves at once, but ${functions[0].text} gives ${width} numbers.`);
  const curves = Array.from({ length: width }, (_, part) => sampleFunction(args, functions, interval, [part, width]));
  const layers = curves.map(({ points }, k) =>
    lineLayer({ points, headings: [] }, { name: width > 1 ? `${name}(${k + 1})` : name }, 'curve'),
  );
  const limits = intervals[1] ?? enclosing(curves.map(({ heights }) => heights));
  return { layers, look: functions.length > 2 ? { view: SPACE_VIEW } : { y: { limits } } };
};

function gridFor(
  { args, functions, intervals, usual, density }: Request,
  count: number,
): ReturnType<typeof sampleGrid> {
  const [across = usual, up = across] = intervals;
  return sampleGrid(args, functions, [across, up], density ?? count);
}

const implicit: Drawer = (request) => {
  const points = contourLines(gridOf(gridFor(request, 151), Infinity) as Grid, 0, false);
  if (points.x.length === 0)
    request.args.session.warn(`${request.name} does not change sign here, so there is no curve to draw.`);
  const [across, up = across] = request.intervals;
  return {
    layers: [lineLayer({ points, headings: [] }, { name: request.name }, 'curve')],
    look: { x: { limits: across }, y: { limits: up } },
  };
};

function surface(style: Style, contoured = false): Drawer {
  return (request) => {
    const data = gridFor(request, 41);
    const beneath = contoured ? [contourLayer(data, 'floor', {})] : [];
    return { layers: [surfaceLayer(data, { name: request.name, ...style })], beneath, look: { view: SPACE_VIEW } };
  };
}

function contours(form: ContourForm): Drawer {
  return (request) => ({
    layers: [contourLayer(gridFor(request, 81), form, { name: request.name })],
    look: { tight: true },
  });
}

export const fplot = builtin({
  forms: ['fplot(f)', 'fplot(f, [low high])', 'fplot(fx, fy, [low high])', "fplot(…, 'r--')"],
  summary:
    'Draws a function or an expression in one unknown, or a curve given by two, from -5 to 5 unless told otherwise.',
  example: 'fplot(@(x) sin(x) ./ x, [-20 20])',
  seeAlso: ['plot', 'fimplicit', 'fsurf'],
  call: functionPlot(curve, [1, 2], false),
});

export const fplot3 = builtin({
  forms: ['fplot3(fx, fy, fz, [low high])'],
  summary: 'Draws a curve in space that three functions give.',
  example: 'fplot3(@cos, @sin, @(t) t, [0 20])',
  seeAlso: ['fplot', 'plot3'],
  call: functionPlot(curve, [3], false),
});

export const fimplicit = builtin({
  forms: ['fimplicit(f)', 'fimplicit(f, [xmin xmax ymin ymax])', "fimplicit(…, 'r--')"],
  summary: 'Draws the curve on which f(x, y) is zero, with x and y from -5 to 5 unless told otherwise.',
  example: 'fimplicit(@(x, y) 2*x.^2 + 2*x.*y + y.^2 - 4)\naxis equal',
  seeAlso: ['fcontour', 'fplot'],
  call: functionPlot(implicit, [1], false),
});

export const fcontour = builtin({
  forms: ['fcontour(f)', 'fcontour(f, [xmin xmax ymin ymax])', "fcontour(…, 'LevelList', levels, 'Fill', 'on')"],
  summary: 'Draws the curves along which f(x, y) is constant.',
  example: 'fcontour(@(x, y) sin(x) + cos(y))',
  seeAlso: ['contour', 'fimplicit', 'fsurf'],
  call: (args, wanted) =>
    functionPlot(
      contours(args.takeOption('Fill', (at) => readSwitch(args, at)) ? 'filled' : 'lines'),
      [1],
      false,
    )(args, wanted),
});

export const [fsurf, fmesh] = (['surf', 'mesh'] as const).map((kind) =>
  builtin({
    forms: [`f${kind}(f)`, `f${kind}(f, [xmin xmax ymin ymax])`, `f${kind}(fx, fy, fz, [umin umax vmin vmax])`],
    summary: `As ${kind}, for z = f(x, y) or a surface that three functions give, from -5 to 5 unless told otherwise.`,
    example: `f${kind}(@(x, y) x.^2 - y.^2, [-2 2])`,
    seeAlso: [kind, 'fcontour'],
    call(args, wanted) {
      const contoured = args.takeOption('ShowContours', (at) => readSwitch(args, at));
      return functionPlot(surface(kind === 'mesh' ? MESH : {}, contoured), [1, 3], false)(args, wanted);
    },
  }),
);

function easyEntry(name: string, newer: string, formulas: string, draw: Drawer, counts: readonly number[]): Builtin {
  return builtin({
    forms: [`${name}(${formulas})`, `${name}(…, [low high])`],
    summary: `The older form of ${newer}. It takes formulas as text too, and writes them as the title.`,
    example: `${name}(${formulas})`,
    seeAlso: [newer],
    call: functionPlot(draw, counts, true),
  });
}

const easyCurve: Drawer = (request) => {
  const { args, functions, usual } = request;
  if (functions.length > 1) return curve({ ...request, usual: TURN });
  if (arityOf(args, functions[0], 1) < 2) return curve(request);
  return implicit({ ...request, intervals: request.intervals.length > 0 ? request.intervals : [usual] });
};

const easyPolar: Drawer = (request) => ({
  layers: curve({ ...request, usual: TURN }).layers.map((layer) => ({ ...layer, polar: true })),
  look: { polar: {} },
});

const HILLS = "'sin(x) * cos(y)'";

export const ezplot = easyEntry('ezplot', 'fplot', "'x^2 + 4*y^2 = 16'", easyCurve, [1, 2]);
export const ezplot3 = easyEntry('ezplot3', 'fplot3', "'cos(t)', 'sin(t)', 't'", easyCurve, [3]);
export const ezpolar = easyEntry('ezpolar', 'polarplot', "'1 + cos(t)'", easyPolar, [1]);
export const ezsurf = easyEntry('ezsurf', 'fsurf', HILLS, surface({}), [1, 3]);
export const ezsurfc = easyEntry('ezsurfc', 'fsurf', HILLS, surface({}, true), [1, 3]);
export const ezmesh = easyEntry('ezmesh', 'fmesh', HILLS, surface(MESH), [1, 3]);
export const ezmeshc = easyEntry('ezmeshc', 'fmesh', HILLS, surface(MESH, true), [1, 3]);
export const ezcontour = easyEntry('ezcontour', 'fcontour', HILLS, contours('lines'), [1]);
export const ezcontourf = easyEntry('ezcontourf', 'fcontour', HILLS, contours('filled'), [1]);
