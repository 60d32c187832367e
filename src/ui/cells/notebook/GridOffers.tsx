import { Grid3x3 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CodeCell } from '../../../formats/notebook/model';
import { Button } from '../../kit/Button';
import { useResults } from '../../state/engine/results';
import { answerInGrid, checksIn, openMatrixAnswers } from '../../state/notebook/answers';

const USUAL_SIZE = [2, 2];
const LARGEST_SIDE = 12;

/** A button for each blank answer in the cell, which swaps its line for a grid of the size that its check expects. */
export default function GridOffers({ cell }: { readonly cell: CodeCell }): ReactElement {
  const checks = checksIn(useResults((results) => results.reports[cell.id]));
  const offers = openMatrixAnswers(cell)
    .map((name) => ({ name, size: checks.find(({ subject }) => subject === name)?.blank ?? USUAL_SIZE }))
    .filter(({ size }) => size.length === 2 && size[0] * size[1] > 1 && Math.max(...size) <= LARGEST_SIDE);
  return (
    <div className="grid-offers">
      {offers.map(({ name, size }) => (
        <Button
          key={name}
          size="small"
          variant="ghost"
          icon={Grid3x3}
          onClick={() => answerInGrid(cell.id, name, size)}
        >
          Enter {name} in a grid
        </Button>
      ))}
    </div>
  );
}
