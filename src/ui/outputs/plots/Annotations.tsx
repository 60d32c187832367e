// The marks that stay text and thin lines even where the rest of a panel is a bitmap.
import type { ReactElement, ReactNode } from 'react';
import { added } from '../../../core/geometry/vector';
import type { ImageMark, RuleMark, TextMark } from '../../../library/plots/picture';
import { CaptionText, halo } from './CaptionText';
import { pathData } from './ink';
import { textWidth } from './lettering';
import { imagePlaces } from './marks';
import { Paths } from './Paths';
import { cubePlaces, fractionAlong, isInCube, onScreen } from './projection';
import type { Scene } from './useBitmap';

function texts({ panel, projection }: Scene, mark: TextMark): ReactNode {
  const placeOf = cubePlaces(panel, mark);
  const { anchor, baseline, rotation } = mark;
  return mark.captions.map((caption, k) => {
    if (!placeOf(k).every((part) => Math.abs(part - 0.5) < (panel.zoomed ? 0.501 : 0.7))) return null;
    const [x, y] = onScreen(projection, placeOf(k));
    return (
      <g key={k} {...halo}>
        <CaptionText {...{ caption, x, y, anchor, baseline, rotation }} size={panel.fontSize} />
      </g>
    );
  });
}

function rule({ panel, projection }: Scene, mark: RuleMark): ReactNode {
  const fraction = fractionAlong(panel[mark.axis])(mark.at);
  const ends = [0, 1].map((end) => (mark.axis === 'x' ? [fraction, end, 0] : [end, fraction, 0]));
  if (!ends.every(isInCube)) return null;
  const [start, end] = ends.map((place) => onScreen(projection, place));
  const upright = mark.axis === 'x';
  return (
    <>
      <Paths paths={[{ ...mark, fill: 'none', d: pathData([start, end]) }]} />
      {mark.label && (
        <g {...halo}>
          <CaptionText
            caption={mark.label}
            size={panel.fontSize}
            x={end[0] + (upright ? 2 : -6)}
            y={end[1] + (upright ? 6 : -2)}
            anchor="end"
            baseline={upright ? 'top' : 'bottom'}
            rotation={upright ? 90 : 0}
          />
        </g>
      )}
    </>
  );
}

/** A heatmap's numbers, unless its cells are too small for them. */
function entries({ panel, projection }: Scene, mark: ImageMark): ReactNode {
  if (!mark.entries) return null;
  const placeOf = imagePlaces(panel, mark);
  const [across, down] = added(onScreen(projection, placeOf(1, 1)), onScreen(projection, placeOf(0, 0)), -1);
  const widest = Math.max(...mark.entries.map((text) => textWidth(text, 1)));
  const size = Math.min(panel.fontSize + 1, (Math.abs(across) - 3) / widest, Math.abs(down) - 3);
  if (size < 7) return null;
  return mark.entries.map((text, k) => {
    const [red, green, blue, alpha] = mark.pixels.subarray(4 * k, 4 * k + 4);
    const contrasting = 0.3 * red + 0.59 * green + 0.11 * blue > 118 ? '#000000' : '#ffffff';
    const [x, y] = onScreen(projection, placeOf(Math.floor(k / mark.width) + 0.5, (k % mark.width) + 0.5));
    return (
      <text
        key={`${x} ${y}`}
        x={x}
        y={y + 0.35 * size}
        fill={alpha ? contrasting : 'var(--plot-rule)'}
        fontSize={size}
        textAnchor="middle"
      >
        {text}
      </text>
    );
  });
}

export function Annotations({ scene }: { readonly scene: Scene }): ReactElement {
  return (
    <g>
      {scene.panel.marks.map((mark, order) => {
        const drawn =
          mark.type === 'text'
            ? texts(scene, mark)
            : mark.type === 'rule'
              ? rule(scene, mark)
              : mark.type === 'image' && entries(scene, mark);
        return drawn ? <g key={order}>{drawn}</g> : null;
      })}
    </g>
  );
}
