import { CircleCheck, CircleDashed } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CheckData } from '../../../library/steps/entries';
import type { ExhibitOutput } from '../../../worker/protocol';
import './check.css';

export default function Check({ output }: { readonly output: ExhibitOutput<CheckData> }): ReactElement {
  const { passed, hint } = output.data;
  return (
    <p className="notice check" data-passed={passed}>
      {passed ? <CircleCheck aria-hidden /> : <CircleDashed aria-hidden />}
      <span>
        <b>{passed ? 'Right.' : 'Not yet.'}</b> {!passed && hint}
      </span>
    </p>
  );
}
