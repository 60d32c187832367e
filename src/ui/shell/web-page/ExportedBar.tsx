import { Download, Presentation } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../kit/Button';
import { menuItem } from '../../kit/command';
import { Menu } from '../../kit/Menu';
import { togglePresenting } from '../../state/view';
import { exportedCommands } from '../app/commands';
import { CodeButton, ThemeButton, TitleAndRun } from '../app/TopBar';

export default function ExportedBar(): ReactElement {
  return (
    <div className="bar">
      <TitleAndRun />
      <CodeButton />
      <IconButton className="bar-extra" icon={Presentation} label="Presentation view" onClick={togglePresenting} />
      <ThemeButton />
      <Menu label="Save a copy" icon={Download} items={exportedCommands.map(menuItem)} />
    </div>
  );
}
