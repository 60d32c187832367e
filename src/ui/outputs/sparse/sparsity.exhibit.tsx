import type { ReactElement } from 'react';
import type { PatternData } from '../../../library/sparse/view';
import type { ExhibitOutput } from '../../../worker/protocol';
import './sparsity.css';

const SHADES = [0.6, 0.8, 1];
/** Up to this many cells on a side, each is drawn as a dot with room around it. */
const DOTTED_SIDE = 40;
/** In rem: the longer side of the picture, and the most that one cell takes. */
const [LONGEST, WIDEST_CELL] = [12, 1];

/** For each shade, path data with a point at the middle of each of its cells. */
function dotsByShade({ shape: [height], cells }: PatternData): string[] {
  const paths = SHADES.map(() => '');
  cells.forEach((fullness, k) => {
    if (fullness > 0)
      paths[Math.ceil((fullness * SHADES.length) / 255) - 1] += `M${Math.floor(k / height)} ${k % height}h0`;
  });
  return paths;
}

export default function Sparsity({ output }: { readonly output: ExhibitOutput<PatternData> }): ReactElement {
  const { shape, count, share, firstEntries } = output.data;
  const [height, width] = shape;
  const side = Math.max(height, width);
  const cell = Math.min(WIDEST_CELL, LONGEST / side);
  const paths = dotsByShade(output.data);
  return (
    <figure className="sparsity">
      <svg
        role="img"
        aria-label={output.text}
        viewBox={`-0.5 -0.5 ${width} ${height}`}
        style={{ width: `${width * cell}rem`, height: `${height * cell}rem` }}
        strokeLinecap={side <= DOTTED_SIDE ? 'round' : 'square'}
        strokeWidth={side <= DOTTED_SIDE ? 0.66 : 1}
        shapeRendering={side <= DOTTED_SIDE ? undefined : 'crispEdges'}
      >
        {SHADES.map((opacity, shade) => (
          <path key={opacity} d={paths[shade]} opacity={opacity} />
        ))}
      </svg>
      <figcaption>
        <b>{count}</b>
        {share}
        {firstEntries && <pre>{firstEntries}</pre>}
      </figcaption>
    </figure>
  );
}
