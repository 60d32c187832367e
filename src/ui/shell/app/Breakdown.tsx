import { Download, RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../kit/Button';
import { notebookCommands } from './commands';

/** Stands in for the whole page if that cannot be drawn. The notebook itself lives outside React, so it survives. */
export function Breakdown(): ReactElement {
  return (
    <div className="banner banner-danger" role="alert">
      <p>Rowspace could not draw this page. Your notebook is unharmed.</p>
      <Button icon={Download} onClick={notebookCommands.download.run}>
        Download notebook
      </Button>
      <Button icon={RotateCcw} onClick={() => location.reload()}>
        Reload
      </Button>
    </div>
  );
}
