import type { ReactElement } from 'react';
import type { Passage } from '../../../library/exact/passage';
import type { ExhibitOutput } from '../../../worker/protocol';
import { PassageView } from './Typeset';

export default function Solutions({ output }: { readonly output: ExhibitOutput<Passage> }): ReactElement {
  return <PassageView passage={output.data} />;
}
