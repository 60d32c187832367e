// Plots that compare the groups or the columns of data.
import { columnOf, tabulate } from '../../../core/array/dense';
import { isVector } from '../../../core/array/shape';
import { automaticEdges } from '../../../core/statistics/bin-edges';
import { extentOf } from '../../../core/statistics/extent';
import { counted } from '../../../core/user-error';
import type { Args } from '../../../language/args';
import { builtin } from '../../../language/builtin';
import { numeric, scalar } from '../../../language/values/construct';
import { isText, variablesOf } from '../../../language/values/convert';
import { countingFrom } from '../../../language/values/encoded';
import type { Numeric } from '../../../language/values/value';
import { combined, firstRows, groupsOf, rowsByGroup } from '../../groups/grouping';
import { binsOf, tally } from '../../reduce/bins';
import { columnName, countData, drawnMatrix, headingOf, readSwitch, readTexts, realArray } from '../arguments';
import { barSketch } from '../bar-sketch';
import { headingLabel } from '../captions';
import { readColors, SERIES_COLORS, seriesColor } from '../colors';
import { boxLayers } from '../layers/box';
import { lineLayer } from '../layers/line';
import { frameOf, type Layer, type Look, type Ruler, type Style } from '../model';
import type { Interval, Marker } from '../picture';
import { noteNoEffect } from '../properties/table';
import { picked } from '../render/reduce';
import { labelledLook, readSeries, type Series } from '../series';
import { dotsOf, NO_POINTS } from '../sketches';
import { parseSpec, readSpec } from '../style';
import { Target } from '../target';

const MAX_GROUPS = 200;
const MAX_COLUMNS = 12;
/** Groups beyond the colours take the next marker. */
const MARKERS: readonly Marker[] = ['o', 's', '^', 'd', 'v', 'p'];

interface Group {
  readonly name: string;
  /** Zero-based. */
  readonly rows: Int32Array;
}

/** Groups `height` rows by a vector of any class, or by each vector of a cell array. */
function readGroups(args: Args, position: number, height: number): Group[] {
  const given = args.value(position);
  const several = given.kind === 'cell' && !given.items.every(isText);
  const groupings = (several ? given.items : (variablesOf(given)?.columns ?? [given])).map((value) =>
    groupsOf(value, args.functionName),
  );
  if (groupings.some(({ codes }) => codes.length !== height))
    throw args.mismatch(position, `a group for each of the ${counted(height, 'value')}`);
  const partition = combined(groupings, height);
  if (partition.count > MAX_GROUPS)
    throw args.error(
      `draws up to ${MAX_GROUPS} groups, but ${args.name(position)} has ${partition.count}.`,
      'To colour by a number, use scatter(x, y, [], c).',
    );
  const [names, first] = [groupings.map((grouping) => grouping.names()), firstRows(partition)];
  const groups = rowsByGroup(partition).map((rows, k) => ({
    rows,
    name: groupings.map(({ codes }, j) => names[j][codes[first[k]]]).join(', '),
  }));
  const lost = height - groups.reduce((sum, { rows }) => sum + rows.length, 0);
  if (lost > 0) args.session.note(`${args.functionName} leaves out ${counted(lost, 'row')} whose group is missing.`);
  return groups;
}

function rowsAt(rows: Int32Array, names: readonly string[] | undefined): Layer['rows'] {
  return { numbers: Float64Array.from(rows, (row) => row + 1), names: names && Array.from(rows, (row) => names[row]) };
}

function dotStyle(count: number): Style {
  return { dash: 'none', marker: 'o', markerFace: 'auto', markerSize: count > 2000 ? 2.5 : 5, opacity: 0.7 };
}

export const gscatter = builtin({
  forms: ['gscatter(x, y, group)', "gscatter(x, y, group, 'rgb', 'o+x', sizes)", 'gscatter(x, y, {group1, group2})'],
  summary: 'Draws a marker at each point, in the colour of its group, with a legend.',
  example: "gscatter([1 2 3 4 5 6], [2 3 3 6 7 6], {'a', 'a', 'a', 'b', 'b', 'b'})",
  seeAlso: ['scatter', 'boxplot', 'plotmatrix'],
  anyClass: true,
  call(args, wanted) {
    const target = new Target(args);
    const { first } = target;
    const series = readSeries(target, first, 2);
    if (series.length !== 1)
      throw args.error(`needs two vectors, but was given ${args.describe(first)} and ${args.describe(first + 1)}.`);
    const [{ points, rows: known }] = series;
    const { length } = points.x;
    const grouped = args.has(first + 2);
    const groups = grouped ? readGroups(args, first + 2, length) : [{ name: '', rows: countingFrom(0, length) }];
    const given = (offset: number): boolean =>
      args.has(first + offset) && !args.value(first + offset).shape.includes(0);
    const colors = given(3) ? readColors(args, first + 3) : [];
    const markers = given(4) ? [...args.text(first + 4)].map((letter) => parseSpec(letter)?.marker) : [];
    if (markers.includes(undefined)) throw args.mismatch(first + 4, "markers such as 'o+x'");
    const sizes = given(5) ? Array.from(realArray(args, first + 5).re, (size) => Math.max(0, Math.min(200, size))) : [];
    const listed = grouped && (!given(6) || readSwitch(args, first + 6));
    const layers = groups.map(({ name, rows }, k) => {
      const marker = markers[k % markers.length];
      const usual = dotStyle(length);
      const style: Style = {
        ...usual,
        color: colors[k % colors.length],
        marker: marker ?? MARKERS[Math.floor(k / SERIES_COLORS.length) % MARKERS.length],
        markerFace: marker ? undefined : 'auto',
        markerSize: sizes[k % sizes.length] ?? (marker === '.' ? 12 : usual.markerSize),
      };
      const part = { x: picked(points.x, rows), y: picked(points.y, rows) };
      return lineLayer({ points: part, headings: [undefined, name], rows: rowsAt(rows, known?.names) }, style);
    });
    const look = labelledLook(series, {
      legend: { hidden: !listed, title: grouped ? headingLabel(columnName(args, first + 2)) : undefined },
    });
    const [x, y] = [7, 8].map((offset) =>
      given(offset) ? { label: { texts: readTexts(args, first + offset) } } : undefined,
    );
    return target.draw(layers, { ...look, x: x ?? look.x, y: y ?? look.y }, wanted);
  },
});

export const boxplot = builtin({
  forms: [
    'boxplot(X)',
    'boxplot(x, group)',
    "boxplot(…, 'Labels', names, 'Whisker', 1.5, 'Orientation', 'horizontal')",
  ],
  summary:
    'Draws the median and quartiles of each column or group as a box. Whiskers reach the values within 1.5 box lengths of it, and those beyond are marked.',
  example: "boxplot(randn(100, 3) + [0 1 3], 'Labels', {'a', 'b', 'c'})",
  seeAlso: ['histogram', 'gscatter', 'quantile'],
  anyClass: true,
  call(args, wanted) {
    const labels = args.takeOption('Labels', (at) => readTexts(args, at));
    const whisker = args.takeOption('Whisker', (at) => args.number(at)) ?? 1.5;
    const colors = args.takeOption('Colors', (at) => readColors(args, at)) ?? [seriesColor(0)];
    const lying = args.takeOption('Orientation', (at) => args.choice(at, ['vertical', 'horizontal'])) === 'horizontal';
    for (const name of ['Notch', 'Symbol', 'Widths', 'PlotStyle', 'BoxStyle', 'OutlierSize', 'LabelOrientation']) {
      if (args.takeOption(name, (at) => args.raw(at))) noteNoEffect(args.session, name);
    }
    if (!(whisker >= 0)) throw args.error(`needs a Whisker of 0 or more, but was given ${whisker}.`);
    const target = new Target(args);
    const { first } = target;
    const data = target.places(first, lying ? 'x' : 'y');
    const [height, width] = isVector(data.shape) ? [data.re.length, 1] : data.shape;
    const grouped = args.has(first + 1);
    if (grouped && width > 1) throw args.mismatch(first, 'a vector to split into groups');
    if (width > MAX_GROUPS)
      throw args.error(`draws up to ${MAX_GROUPS} boxes, but ${args.name(first)} has ${width} columns.`);
    const groups = grouped
      ? readGroups(args, first + 1, height)
      : Array.from({ length: width }, (_, j) => ({
          name: (data.shape[1] === width && data.labels?.columns?.[j]) || String(j + 1),
          rows: countingFrom(0, height),
        }));
    if (labels && labels.length !== groups.length)
      throw args.error(`was given ${counted(labels.length, 'label')} for ${counted(groups.length, 'box', 'boxes')}.`);
    const names = labels ?? groups.map(({ name }) => name);
    const layers = groups.flatMap(({ rows }, k) => {
      const values = picked(data.re.subarray(grouped ? 0 : k * height), rows);
      const box = { name: names[k], at: k + 1, whisker, lying, color: colors[k % colors.length] };
      return boxLayers(values, box, (outliers) =>
        rowsAt(
          Int32Array.from(outliers, (n) => rows[n]),
          data.labels?.rows,
        ),
      );
    });
    const across: Ruler = {
      limits: [0.5, Math.max(1, groups.length) + 0.5],
      ticks: names.map((_, k) => k + 1),
      tickLabels: names,
      label: grouped ? headingLabel(columnName(args, first + 1)) : undefined,
    };
    const up: Ruler = { label: grouped ? headingLabel(headingOf(data)) : undefined };
    return target.draw(layers, lying ? { x: up, y: across } : { x: across, y: up }, wanted);
  },
});

interface Column {
  readonly values: Float64Array;
  readonly name: string;
  readonly limits: Interval;
}

function columnsOf(args: Args, position: number, { shape: [height, width], re, labels }: Numeric): Column[] {
  if (width > MAX_COLUMNS || re.length === 0) throw args.mismatch(position, `a matrix of 1 to ${MAX_COLUMNS} columns`);
  return Array.from({ length: width }, (_, j) => {
    const values = re.subarray(j * height, (j + 1) * height);
    const [low, high] = extentOf([values]);
    const margin = (high - low) * 0.06 || Math.max(1, Math.abs(low) / 100);
    return { values, name: labels?.columns?.[j] ?? '', limits: low <= high ? [low - margin, high + margin] : [0, 1] };
  });
}

/** A column's histogram, stretched to the column's own limits, so that its row of plots has one y axis. */
function spreadLayer({ values, limits: [low, high] }: Column): Layer {
  const finite = values.filter(Number.isFinite);
  const edges = finite.length > 0 ? automaticEdges(finite, ...extentOf([finite])) : Float64Array.of(0, 1);
  const counts = tally(binsOf(columnOf(finite), edges, edges.length - 1).re, new Float64Array(edges.length - 1));
  const perCount = (0.92 * (high - low)) / Math.max(1, extentOf([counts])[1]);
  const bars = { x: counts.map((_, k) => (edges[k] + edges[k + 1]) / 2), y: counts.map((count) => count * perCount) };
  const fields = [
    { name: 'from', values: edges.subarray(0, -1) },
    { name: 'to', values: edges.subarray(1) },
    { name: 'count', values: counts },
  ];
  return {
    noun: `histogram of ${counted(counts.length, 'bin')}`,
    type: 'histogram',
    points: NO_POINTS,
    style: { opacity: 0.6 },
    sketch: (_, style) => [
      barSketch(
        bars,
        (k) => [edges[k], edges[k + 1]],
        counts.map(() => low),
        style,
      ),
      { type: 'probe', x: bars.x, y: bars.y.map((length) => low + length), names: ['', ''], fields },
    ],
  };
}

export const plotmatrix = builtin({
  forms: ['plotmatrix(X)', 'plotmatrix(X, Y)', "plotmatrix(…, 'r+')"],
  summary:
    'Draws each column of X against each other one, with histograms between, or the columns of Y against those of X.',
  example: 'plotmatrix(randn(150, 3) * [1 1 0; 0 1 2; 0 0 1])',
  seeAlso: ['scatter', 'corrcoef', 'gscatter'],
  call(args, wanted) {
    const outer = new Target(args);
    const { first, figures } = outer;
    const paired = countData(args, first) > 1;
    const last = first + Number(paired);
    const [X, Y] = [drawnMatrix(args, first), drawnMatrix(args, last)];
    if (X.shape[0] !== Y.shape[0])
      throw args.error(`needs equally many rows in ${args.describe(first)} and ${args.describe(last)}.`);
    const [across, down] = [columnsOf(args, first, X), columnsOf(args, last, Y)];
    const spec = readSpec(args, last + 1);
    const style: Style = {
      ...dotStyle(X.shape[0]),
      markerSize: X.shape[0] > 2000 ? 1.5 : 3,
      ...(spec?.marker && { markerFace: undefined, markerSize: 4 }),
      ...spec,
    };
    // The outer axes stay, unseen, to carry a title.
    outer.draw([], { hidden: true }, 0);
    const { id, region } = outer.axes;
    const frame = frameOf(outer.axes);
    outer.store({ ...outer.axes, region: frame, placed: true });
    const figure = figures.figure(outer.figure);
    if (region.width * region.height === 1)
      figures.store(outer.figure, {
        ...figure,
        size: figure.size ?? [760, Math.min(700, Math.max(320, (700 * down.length) / across.length))],
      });
    figures.select(outer.figure);
    const ruler = ({ limits, name }: Column, outermost: boolean): Ruler =>
      outermost ? { limits, label: headingLabel(name) } : { limits, tickLabels: [] };
    const [width, height] = [frame.width / across.length, frame.height / down.length];
    const handles = across.flatMap((x, j) =>
      down.map((y, i) => {
        const place = {
          left: frame.left + j * width,
          top: frame.top + i * height,
          width: 0.94 * width,
          height: 0.94 * height,
        };
        const target = new Target(args, false, {
          figure: outer.figure,
          axes: figures.addAxes(place, { placed: true, within: id }).id,
          layer: 0,
        });
        const series: Series = { points: { x: x.values, y: y.values }, headings: [], rows: { names: X.labels?.rows } };
        const names = [x.name || 'x', y.name || 'y'];
        const dots = lineLayer(series, style, 'scatter', (points, look) => [
          ...dotsOf(points, look),
          { type: 'probe', ...points, names },
        ]);
        const look: Look = { fontSize: 9, x: ruler(x, i === down.length - 1), y: ruler(y, j === 0) };
        target.draw([!paired && i === j ? spreadLayer(x) : dots], look, 0);
        return [target.handle(1), target.handle()];
      }),
    );
    figures.store(outer.figure, { ...figures.figure(), current: id });
    const grid = (part: number): Numeric =>
      numeric(tabulate(down.length, across.length, (i, j) => handles[i + j * down.length][part]));
    return wanted > 0 ? [grid(0), grid(1), scalar(outer.handle())] : [];
  },
});
