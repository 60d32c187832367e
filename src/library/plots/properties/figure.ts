// The properties of a figure, and of the root above all figures.
import { realArray } from '../arguments';
import { PAPER, readColor } from '../colors';
import type { Figure, Keeper } from '../model';
import { colormapValue, namedColormap, readColormap } from '../palettes';
import type { Interval } from '../picture';
import { USUAL_SIZE } from './axes';
import { rowValue } from './codecs';
import { common } from './style';
import { field, noteNoEffect, type Property, stored, type Table, unhonoured } from './table';

const SCREEN: Interval = [1440, 900];

/** The units are not asked: fractions of the screen, inches or centimetres, and pixels differ enough in size. */
function pixelsOf(width: number, height: number): Interval {
  if (width <= 1 && height <= 1) return [width * SCREEN[0], height * SCREEN[1]];
  return width < 60 && height < 60 ? [700, (700 * height) / width] : [width, height];
}

const position: Property<Figure> = {
  get: ({ kept }) => kept?.Position ?? rowValue([100, 100, ...USUAL_SIZE]),
  set(figure, args, at) {
    const given = realArray(args, at);
    const [, , width, height] = given.re;
    if (given.re.length !== 4 || !(width > 0 && height > 0 && width + height < Infinity))
      throw args.mismatch(at, 'a position, [left bottom width height]');
    return { ...figure, size: pixelsOf(width, height), kept: { ...figure.kept, Position: given } };
  },
};

export const FIGURE: Table<Figure> = {
  Position: position,
  OuterPosition: position,
  InnerPosition: position,
  Color: {
    get: ({ kept }) => kept?.Color ?? rowValue([1, 1, 1]),
    set(figure, args, at) {
      if (![PAPER, 'none'].includes(readColor(args, at))) noteNoEffect(args.session, "A figure's Color");
      return { ...figure, kept: { ...figure.kept, Color: args.value(at) } };
    },
  },
  Colormap: field('colormap', { read: readColormap, write: (map) => colormapValue(map ?? namedColormap('viridis')) }),
  ...common(),
  ...stored('Units=pixels HandleVisibility=on IntegerHandle=on NextPlot=add FileName='),
  ...unhonoured(
    'Name= NumberTitle=on Visible=on Renderer=painters RendererMode=auto GraphicsSmoothing=on DoubleBuffer=on BackingStore=on ' +
      'MenuBar=figure ToolBar=auto Resize=on WindowState=normal WindowStyle=normal DockControls=on Pointer=arrow ' +
      'InvertHardcopy=on PaperPosition=1.3,3.3,5.8,4.4 PaperPositionMode=auto PaperSize=8.5,11 PaperType=usletter ' +
      'PaperUnits=inches PaperOrientation=portrait Alphamap Clipping=on Theme TileSpacing=loose Padding=loose ' +
      'WindowButtonDownFcn= WindowButtonMotionFcn= WindowButtonUpFcn= KeyPressFcn= CloseRequestFcn= ResizeFcn=',
  ),
};

export const ROOT_PROPERTIES: Table<Keeper> = {
  ...common(),
  ...stored(
    `ScreenSize=1,1,${SCREEN} MonitorPositions=1,1,${SCREEN} ScreenPixelsPerInch=96 ScreenDepth=24 Units=pixels ShowHiddenHandles=off RecursionLimit=500`,
  ),
};
