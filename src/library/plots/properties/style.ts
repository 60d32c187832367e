// The properties of lines, markers, faces and text.
import { text } from '../../../language/values/construct';
import { realArray } from '../arguments';
import { INK } from '../colors';
import type { Keeper, Style } from '../model';
import type { Marker } from '../picture';
import { ANGLE, fontSize, LINES, OFF_ON, onOff, paint, paintValue, rowValue, size, TEXT, words } from './codecs';
import { field, noteNoEffect, type Property, stored, type Table, unhonoured } from './table';

export const MARKER_WORDS = ['square', 'diamond', 'pentagram', 'hexagram'];

/** What every object has. */
export function common<T extends Keeper>(): Table<T> {
  return {
    ...stored<T>(
      'Tag= UserData HitTest=on PickableParts=visible Selected=off SelectionHighlight=on Interruptible=on BusyAction=queue',
    ),
    ...unhonoured<T>('ButtonDownFcn= CreateFcn= DeleteFcn='),
  };
}

export const FONT_LOOKS = 'FontName=Helvetica FontUnits=points FontSmoothing=on';

export const TEXT_STYLE: Table<Style> = {
  Color: field('color', paint(INK)),
  Visible: field('hidden', OFF_ON),
  FontSize: field('fontSize', fontSize(72)),
  FontWeight: field('bold', words({ normal: false, bold: true, light: false, demi: true })),
  FontAngle: field('italic', words({ normal: false, italic: true, oblique: true })),
  Interpreter: field('literal', words({ tex: false, latex: false, none: true })),
  ...common(),
  ...unhonoured(FONT_LOOKS),
};

const FACE = paint('mapped');
const OPACITY = size(1, 1);
const opacity: Property<Style> = field('opacity', {
  read: (args, at) =>
    args.isText(at) ? args.choice(at, ['flat', 'interp', 'texturemap']) && 0.6 : OPACITY.read(args, at),
  write: OPACITY.write,
});

export const STYLE: Table<Style> = {
  ...TEXT_STYLE,
  LineColor: field('edge', paint('mapped')),
  LineStyle: field('dash', words({ '-': '-', '--': '--', ':': ':', '-.': '-.', none: 'none' })),
  LineWidth: field('lineWidth', size(50, 0.5)),
  Marker: field(
    'marker',
    words<Marker | 'none'>({
      none: 'none',
      ...Object.fromEntries([...MARKER_WORDS, ...'o+*.x_|sd^v><ph'].map((word) => [word, word[0] as Marker])),
    }),
  ),
  MarkerSize: field('markerSize', size(200, 6)),
  MarkerFaceColor: field('markerFace', paint('none', 'auto')),
  MarkerEdgeColor: field('markerEdge', paint('auto')),
  MarkerIndices: field('markedAt', {
    read(args, at) {
      const { re } = realArray(args, at);
      if (!re.every((index) => Number.isInteger(index) && index >= 1)) throw args.mismatch(at, 'positions from 1 up');
      return Array.from(re);
    },
    write: (positions = []) => rowValue(positions),
  }),
  FaceColor: {
    get: ({ face, color = 'mapped', smooth }) => (smooth ? text('interp') : paintValue(face ?? color)),
    set(style, args, at) {
      const smooth = args.isText(at) && /^(interp|texturemap)$/i.test(args.text(at));
      return { ...style, smooth, face: smooth ? 'mapped' : FACE.read(args, at) };
    },
  },
  EdgeColor: field('edge', paint(INK)),
  FaceAlpha: opacity,
  MarkerFaceAlpha: opacity,
  DisplayName: field('name', TEXT),
  HandleVisibility: field('unlisted', OFF_ON),
  IconDisplayStyle: field('unlisted', OFF_ON),
  HorizontalAlignment: field('anchor', words({ left: 'start', center: 'middle', right: 'end' })),
  VerticalAlignment: field(
    'baseline',
    words({ middle: 'middle', top: 'top', bottom: 'bottom', cap: 'top', baseline: 'bottom' }),
  ),
  Rotation: field('rotation', ANGLE),
  String: field('texts', LINES),
  ShowText: field('labelled', onOff(false)),
  Units: {
    get: ({ normalized }) => text(normalized ? 'normalized' : 'data'),
    set(style, args, at) {
      const unit = args.choice(at, ['data', 'normalized', 'pixels', 'points', 'characters', 'inches', 'centimeters']);
      if (unit !== 'data' && unit !== 'normalized') noteNoEffect(args.session, `A text's Units of ${unit}`);
      return { ...style, normalized: unit === 'normalized' };
    },
  },
  ...stored('XDataSource= YDataSource= ZDataSource= CDataSource= EraseMode=normal'),
  ...unhonoured(
    'Alpha=0.7 AlphaData=1 AlphaDataMapping=none AlignVertexCenters=off AmbientStrength=0.3 BackFaceLighting=reverselit ' +
      'BackgroundColor=none CapSize=6 Clipping=on DiffuseStrength=0.6 EdgeAlpha=1 EdgeLighting=none FaceLighting=flat ' +
      'Interpolation=nearest LabelHorizontalAlignment=right LabelOrientation=aligned LabelSpacing=144 ' +
      'LabelVerticalAlignment=top LineJoin=round LineSmoothing=off Margin=3 MarkerEdgeAlpha=1 MaxHeadSize=0.2 ' +
      'MeshStyle=both SeriesIndex=1 ShowArrowHead=on ShowBaseLine=on SpecularColorReflectance=1 SpecularExponent=10 ' +
      'SpecularStrength=0.9 TextList TextStep=1 FitBoxToText=on HeadLength=10 HeadStyle=vback2 HeadWidth=10 TextColor=0,0,0 ' +
      'DisplayStyle=bar BaseValue=0 CDataMapping=scaled FaceVertexAlphaData VertexNormals FaceNormals Alignment=tail ' +
      'XJitter=none YJitter=none XJitterWidth=0.5 LabelFormat=%g LabelColor=0,0,0 ColorMode=auto LineStyleMode=auto ' +
      'MarkerMode=auto XDataMode=auto YDataMode=auto CDataMode=auto LevelListMode=auto',
  ),
};
