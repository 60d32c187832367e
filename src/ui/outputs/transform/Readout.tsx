import type { ReactElement } from 'react';
import { type SmallMatrix, transposed } from '../../../core/geometry/small-matrix';
import { entryTexts } from '../../../core/geometry/wording';
import type { Factor } from '../../../library/pictures/transform';
import { Button } from '../../kit/Button';
import { basisColor } from './situation';

interface MatrixProps {
  readonly name: string;
  /** So many of its columns have an arrow. */
  readonly dimension: number;
  /** As the user gave it, so without the last row and column unless it is homogeneous. */
  readonly matrix: SmallMatrix;
}

/** Each column is in the colour of its arrow. */
export function MatrixReadout({ name, dimension, matrix }: MatrixProps): ReactElement {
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

interface FactorsProps {
  readonly factors: readonly Factor[];
  readonly fraction: number;
  readonly onStop: (fraction: number) => void;
}

/** A button for each factor, which stops the picture just after it, and the entries of the one that acts. */
export function FactorReadout({ factors, fraction, onStop }: FactorsProps): ReactElement {
  const { length } = factors;
  const acting = length - Math.max(1, Math.ceil(fraction * length - 1e-9));
  return (
    <div className="transform-factors">
      <div>
        {factors.map(({ name }, k) => (
          <Button
            key={k}
            size="small"
            variant={k === acting ? 'primary' : 'secondary'}
            aria-pressed={k === acting}
            title={`Stop after ${name}`}
            onClick={() => onStop((length - k) / length)}
          >
            {name}
          </Button>
        ))}
        <span className="muted">right to left</span>
      </div>
      <MatrixReadout name={factors[acting].name} dimension={0} matrix={factors[acting].columns} />
    </div>
  );
}
