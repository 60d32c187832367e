import { Shuffle } from 'lucide-react';
import type { ReactElement } from 'react';
import type { AnotherData } from '../../../library/assignments/randproblem';
import type { ExhibitOutput } from '../../../worker/protocol';
import { Button } from '../../kit/Button';
import { asksToHandIn } from '../../state/notebook/answers';
import { setControl } from '../../state/notebook/controls';
import { useNotebook } from '../../state/notebook/store';

interface Props {
  readonly output: ExhibitOutput<AnotherData>;
  readonly cellId: string;
}

export default function Another({ output: { data }, cellId }: Props): ReactElement | undefined {
  // Marking makes the first problem again, so an answer to another would be wrong.
  if (useNotebook(({ cells }) => cells.some(asksToHandIn))) return undefined;
  return (
    <Button size="small" icon={Shuffle} onClick={() => setControl(cellId, data.control, data.presses + 1)}>
      Another one
    </Button>
  );
}
