import { FileCode } from 'lucide-react';
import type { ReactElement } from 'react';
import type { FileLinkData } from '../../../library/project/code';
import type { ExhibitOutput } from '../../../worker/protocol';
import { Button } from '../../kit/Button';
import { openFile } from '../../state/open-file';

export default function FileLink({ output: { data } }: { readonly output: ExhibitOutput<FileLinkData> }): ReactElement {
  return (
    <Button icon={FileCode} onClick={() => openFile(data.name)}>
      Edit {data.name}
    </Button>
  );
}
