// The properties of axes, and of their legend and colorbar.
import { tabulate } from '../../../core/array/dense';
import type { Args } from '../../../language/args';
import { numeric, scalar, text } from '../../../language/values/construct';
import type { Value } from '../../../language/values/value';
import { readRange, readSwitch, readTexts, realArray } from '../arguments';
import { plainText } from '../captions';
import { colorOfPaint, intensities, PAPER, readColors, SERIES_COLORS } from '../colors';
import {
  type Axes,
  frameIn,
  frameOf,
  type Legend,
  type Look,
  type Polar,
  type Ruler,
  withLook,
  withRuler,
} from '../model';
import { colormapValue, namedColormap, readColormap } from '../palettes';
import type { Interval, Paint, Region } from '../picture';
import { legendNames } from '../render/legend';
import { radialScale, shownLimits } from '../render/scales';
import { SPACE_VIEW } from '../sketches';
import { fontSize, OFF_ON, onOff, paint, rowValue, textsValue, words } from './codecs';
import { RULERS, readTicks, rulerInAxes } from './rulers';
import { common, FONT_LOOKS, TEXT_STYLE } from './style';
import { field, type Property, stored, type Table, unhonoured, within } from './table';

/** The size in pixels of a figure that was given none. */
export const USUAL_SIZE: Interval = [560, 420];

/** `[left bottom width height]`, in fractions of the figure or else in pixels. */
export function readRegion(args: Args, position: number): Region {
  const { re } = realArray(args, position);
  if (re.length !== 4 || !re.every(Number.isFinite) || !(re[2] > 0 && re[3] > 0))
    throw args.mismatch(position, 'a position, [left bottom width height] in fractions of the figure');
  const inPixels = re[2] > 3 || re[3] > 3;
  const [left, bottom, width, height] = re.map((part, k) =>
    Math.max(-1, Math.min(2, inPixels ? part / USUAL_SIZE[k % 2] : part)),
  );
  return { left, top: 1 - bottom - height, width, height };
}

const regionValue = ({ left, top, width, height }: Region): Value =>
  rowValue([left, 1 - top - height, width, height].map((part) => Number(part.toFixed(12))));

const position: Property<Axes> = {
  get: (axes) => regionValue(frameOf(axes)),
  set: (axes, args, at) => ({ ...axes, placed: true, region: readRegion(args, at) }),
};

export function readView(args: Args, position: number, count = 1): Interval {
  const given =
    count > 1 ? [args.number(position), args.number(position + 1)] : Array.from(realArray(args, position).re);
  const [first, second, third] = given;
  if (given.length === 1 && (first === 2 || first === 3)) return first === 2 ? [0, 90] : SPACE_VIEW;
  if (given.length < 2 || given.length > 3 || !given.every(Number.isFinite)) {
    throw args.error('needs 2, 3, an azimuth and an elevation in degrees, or a direction [x y z].');
  }
  const degrees = (y: number, x: number): number => (Math.atan2(y, x) * 180) / Math.PI;
  return given.length === 2 ? [first, second] : [degrees(first, 0 - second), degrees(third, Math.hypot(first, second))];
}

/** DataAspectRatio or PlotBoxAspectRatio, and its mode. Only one of the two holds at a time, and the first wins. */
function aspectProperties(name: string, aspect: 'equal' | 'square'): Table<Axes> {
  const spans = (axes: Axes): number[] =>
    (['x', 'y', 'z'] as const).map((direction) => shownLimits(axes, direction)).map(([low, high]) => high - low);
  const shown = (axes: Axes): readonly number[] =>
    axes.look.aspect === aspect ? (axes.look.ratios ?? [1, 1, 1]) : aspect === 'equal' ? spans(axes) : [1, 0.75, 0.75];
  const fixed = (axes: Axes, ratios: readonly number[]): Axes =>
    aspect === 'square' && axes.look.aspect === 'equal' ? axes : withLook(axes, { aspect, ratios });
  return {
    [name]: {
      get: (axes) => rowValue(shown(axes)),
      set(axes, args, at) {
        const { re } = realArray(args, at);
        if (re.length !== 3 || !re.every((part) => part > 0 && part < Infinity))
          throw args.mismatch(at, 'three positive numbers, for x, y and z');
        return fixed(axes, Array.from(re));
      },
    },
    [`${name}Mode`]: {
      get: ({ look }) => text(look.aspect === aspect ? 'manual' : 'auto'),
      set(axes, args, at) {
        if (args.choice(at, ['auto', 'manual']) === 'manual') return fixed(axes, shown(axes));
        return axes.look.aspect === aspect ? withLook(axes, { aspect: 'auto', ratios: undefined }) : axes;
      },
    },
  };
}

/** The series that took their colours from the old order take them from the new. */
export function withColorOrder(axes: Axes, colorOrder: readonly Paint[]): Axes {
  const layers = axes.layers.map((layer) =>
    layer.order === undefined
      ? layer
      : { ...layer, style: { ...layer.style, color: colorOrder[layer.order % colorOrder.length] } },
  );
  return { ...axes, colorOrder, layers };
}

const grid: Property<Look> = field('grid', onOff(false));

const LOOK: Table<Look> = {
  FontSize: field('fontSize', fontSize(40)),
  Box: field('box', onOff(true)),
  Visible: field('hidden', OFF_ON),
  Color: field('background', paint(PAPER)),
  XGrid: grid,
  YGrid: grid,
  ZGrid: grid,
  View: field('view', { read: readView, write: (view) => rowValue(view ?? [0, 90]) }),
  Colormap: field('colormap', { read: readColormap, write: (map) => colormapValue(map ?? namedColormap('viridis')) }),
  ...common(),
  ...stored(
    'Units=normalized HandleVisibility=on ActivePositionProperty=outerposition PositionConstraint=outerposition Toolbar Interactions LooseInset=0,0,0,0 TightInset=0.05,0.05,0.01,0.02 SortMethod=depth DrawMode=normal',
  ),
  ...unhonoured(
    `${FONT_LOOKS} FontWeight=normal FontAngle=normal LineWidth=0.5 TickDir=in TickLength=0.01,0.025 TickLabelInterpreter=tex ` +
      'Layer=bottom BoxStyle=back Clipping=on ClippingStyle=rectangle GridLineStyle=- GridColor=0.15,0.15,0.15 GridAlpha=0.15 ' +
      'GridLineWidth=0.5 MinorGridLineStyle=: MinorGridColor=0.1,0.1,0.1 MinorGridAlpha=0.25 XMinorGrid=off YMinorGrid=off ' +
      'ZMinorGrid=off XMinorTick=off YMinorTick=off ZMinorTick=off LineStyleOrder=- LineStyleOrderIndex=1 ' +
      'LabelFontSizeMultiplier=1.1 TitleFontSizeMultiplier=1.1 TitleFontWeight=bold TitleHorizontalAlignment=center ' +
      'Projection=orthographic CameraPosition=0,0,10 CameraTarget=0,0,0 CameraUpVector=0,1,0 CameraViewAngle=6.6 ' +
      'CameraViewAngleMode=auto CameraPositionMode=auto AmbientLightColor=1,1,1 ALim=0,1 XLimitMethod=tickaligned ' +
      'YLimitMethod=tickaligned ZLimitMethod=tickaligned ThetaTick ThetaTickLabel ThetaAxisUnits=degrees ThetaLim=0,360 ' +
      'RAxisLocation=80 RTickLabel RGrid=on ThetaGrid=on RColor=0,0,0 ThetaColor=0,0,0 ' +
      'CameraTargetMode=auto CameraUpVectorMode=auto FontSizeMode=auto GridColorMode=auto TickDirMode=auto ' +
      'SubtitleFontWeight=normal MinorGridLineWidth=0.5 LineStyleCyclingMethod=aftercolor',
  ),
};

function location(direction: 'x' | 'y', usual: string, opposite: string): Property<Axes> {
  const codec = words({ [usual]: undefined, [opposite]: 'opposite', origin: 'origin' } as Record<
    string,
    Ruler['location']
  >);
  return {
    get: ({ look }) => codec.write(look[direction]?.location),
    set: (axes, args, at) => withRuler(axes, direction, { location: codec.read(args, at) }),
  };
}

const withPolar = (axes: Axes, change: Polar): Axes => withLook(axes, { polar: { ...axes.look.polar, ...change } });
const withRadius = (axes: Axes, change: Ruler): Axes =>
  withPolar(axes, { radius: { ...axes.look.polar?.radius, ...change } });

export const AXES: Table<Axes> = {
  ...rulerInAxes('X', 'x'),
  ...rulerInAxes('Y', 'y'),
  ...rulerInAxes('Z', 'z'),
  CLim: RULERS.color.Limits,
  CLimMode: RULERS.color.LimitsMode,
  ColorScale: RULERS.color.Scale,
  XAxisLocation: location('x', 'bottom', 'top'),
  YAxisLocation: location('y', 'left', 'right'),
  Position: position,
  InnerPosition: position,
  OuterPosition: {
    get: ({ region }) => regionValue(region),
    set: (axes, args, at) => ({ ...axes, placed: true, region: frameIn(readRegion(args, at)) }),
  },
  ...aspectProperties('DataAspectRatio', 'equal'),
  ...aspectProperties('PlotBoxAspectRatio', 'square'),
  NextPlot: {
    get: ({ held, keepsLook }) => text(held ? 'add' : keepsLook ? 'replacechildren' : 'replace'),
    set(axes, args, at) {
      const word = args.choice(at, ['add', 'replace', 'replaceall', 'replacechildren']);
      return { ...axes, held: word === 'add', keepsLook: word === 'replacechildren' };
    },
  },
  ColorOrder: {
    get({ colorOrder }) {
      const colors = colorOrder?.map(colorOfPaint) ?? SERIES_COLORS;
      return numeric(tabulate(colors.length, 3, (i, j) => intensities(colors[i])[j]));
    },
    set: (axes, args, at) => withColorOrder(axes, readColors(args, at)),
  },
  ColorOrderIndex: {
    get: ({ colorsUsed, colorOrder }) => scalar((colorsUsed % (colorOrder ?? SERIES_COLORS).length) + 1),
    set: (axes, args, at) => ({ ...axes, colorsUsed: args.integer(at, 1) - 1 }),
  },
  RLim: {
    get: (axes) => rowValue(radialScale(axes).limits),
    set: (axes, args, at) => withRadius(axes, { limits: readRange(args, at) }),
  },
  RTick: {
    get: (axes) => rowValue(radialScale(axes).ticks.map(({ at }) => at)),
    set: (axes, args, at) => withRadius(axes, { ticks: readTicks(args, at) }),
  },
  ...within<Axes, Polar>(
    {
      ThetaZeroLocation: field('zero', words({ right: 0, top: 90, left: 180, bottom: 270 })),
      ThetaDir: field('clockwise', words({ counterclockwise: false, clockwise: true })),
    },
    ({ look }) => look.polar ?? {},
    withPolar,
  ),
  ...within<Axes, Look>(LOOK, ({ look }) => look, withLook),
};

const SIDES = ['north', 'south', 'east', 'west', 'northeast', 'northwest', 'southeast', 'southwest'];
const initials = (place: string): string => place.replace(/orth|outh|ast|est|utside/g, '');
const PLACES = ['best', ...SIDES].flatMap((place) => [place, `${place}outside`]);

const withLegend = (axes: Axes, change: Legend): Axes => withLook(axes, { legend: { ...axes.look.legend, ...change } });

export const LEGEND: Table<Axes> = {
  ...within<Axes, Legend>(
    {
      ...TEXT_STYLE,
      TextColor: TEXT_STYLE.Color,
      Location: field(
        'location',
        words<string>(
          Object.fromEntries([
            ...PLACES.map((place) => [place, place]),
            ...PLACES.map((place) => [initials(place), place]),
            ['none', 'best'],
          ]),
        ),
      ),
      ...stored('Units=normalized HandleVisibility=on'),
      ...unhonoured(
        'Orientation=vertical NumColumns=1 Box=on Color=1,1,1 EdgeColor=0,0,0 LineWidth=0.5 Position=0.7,0.8,0.2,0.1 ItemTokenSize=30,18 Direction=normal BackgroundAlpha=1 IconColumnWidth=30',
      ),
    },
    ({ look }) => look.legend ?? {},
    withLegend,
  ),
  String: {
    get: (axes) => textsValue(axes.look.legend?.texts ?? [...legendNames(axes).values()].map(plainText)),
    set: (axes, args, at) => withLegend(axes, { texts: readTexts(args, at) }),
  },
  AutoUpdate: {
    get: ({ look }) => text(look.legend?.ids ? 'off' : 'on'),
    set: (axes, args, at) =>
      readSwitch(args, at) ? axes : withLegend(axes, { ids: [...legendNames(axes).keys()].map(({ id }) => id) }),
  },
};

export const COLORBAR: Table<Axes> = {
  ...RULERS.color,
  ...rulerInAxes('X', 'color'),
  ...rulerInAxes('Y', 'color'),
  Ticks: RULERS.color.TickValues,
  Visible: {
    get: ({ look }) => text(look.colorbar ? 'on' : 'off'),
    set: (axes, args, at) => withLook(axes, { colorbar: readSwitch(args, at) }),
  },
  ...within<Axes, Ruler>(
    unhonoured(
      'Location=eastoutside Position=0.85,0.11,0.04,0.815 AxisLocation=out Box=on Units=normalized Orientation=vertical',
    ),
    ({ look }) => look.color ?? {},
    (axes, ruler) => withRuler(axes, 'color', ruler),
  ),
};
