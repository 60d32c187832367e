import { Braces } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CodeCell } from '../../../formats/notebook/model';
import { Button } from '../../kit/Button';
import { unusedNames } from '../../outputs/grid/explore/writing-cells';
import { replaceCode } from '../../state/notebook/fixes';
import { systemCode, systemIn } from './system-code';

/** Under a code cell that holds equations as a book writes them. */
export default function SystemOffer({ cell: { id, source } }: { readonly cell: CodeCell }): ReactElement | undefined {
  const found = systemIn(source);
  if (!found) return undefined;
  const { system, unknowns } = found;
  const solve = (): void =>
    replaceCode(id, systemCode(system, unknowns, unusedNames(...system.letters)), 'The equations are now code.');
  return (
    <div className="grid-offers">
      <Button size="small" variant="primary" icon={Braces} onClick={solve}>
        Solve for {unknowns.join(', ')}
      </Button>
    </div>
  );
}
