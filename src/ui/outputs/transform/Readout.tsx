import type { CSSProperties, ReactElement } from 'react';
import { type SmallMatrix, transposed } from '../../../core/geometry/small-matrix';
import { entryTexts } from '../../../core/geometry/wording';
import type { Fact } from './facts';
import { basisColor, flippedColor, type Layer, layerColors, type Situation, signedSize } from './situation';

interface MatrixProps {
  readonly situation: Situation;
  /** As the user gave it, so without the last row and column unless it is homogeneous. */
  readonly matrix: SmallMatrix;
}

/** Each column is in the colour of its arrow. */
export function MatrixReadout({ situation: { name, dimension }, matrix }: MatrixProps): ReactElement {
  const texts = entryTexts(transposed(matrix).flat());
  const order = matrix.map((_, k) => k);
  return (
    <div className="transform-matrix">
      <span aria-hidden>{name} =</span>
      <table aria-label={`Matrix ${name}`}>
        <tbody>
          {order.map((i) => (
            <tr key={i}>
              {order.map((j) => (
                <td key={j} style={{ color: i < dimension && j < dimension ? basisColor(j) : undefined }}>
                  {texts[i * matrix.length + j]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface FactsProps {
  readonly situation: Situation;
  readonly facts: readonly Fact[];
  readonly shown: ReadonlySet<Layer>;
  readonly onToggle: (layer: Layer) => void;
}

export function FactList({ situation, facts, shown, onToggle }: FactsProps): ReactElement {
  const colorOf = (layer: Layer): string =>
    layer === 'area' && (signedSize(situation) ?? 0) < 0 ? flippedColor : layerColors[layer];
  return (
    <div className="transform-facts">
      {facts.map(({ layer, title, value, remark }) => (
        <label key={layer} style={{ '--layer': colorOf(layer) } as CSSProperties}>
          <input type="checkbox" checked={shown.has(layer)} onChange={() => onToggle(layer)} />
          <span className="transform-fact">
            <span>{title}</span> <strong>{value}</strong>{' '}
            {remark && shown.has(layer) && <span className="muted">{remark}</span>}
          </span>
        </label>
      ))}
    </div>
  );
}
