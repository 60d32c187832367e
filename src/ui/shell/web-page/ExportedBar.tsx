import { Download, Presentation } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../kit/Button';
import { menuItem } from '../../kit/command';
import { Menu } from '../../kit/Menu';
import { useNotebook } from '../../state/notebook/store';
import { togglePresenting } from '../../state/view';
import { exportedCommands } from '../app/commands';
import { CodeButton, RunOrStop, ThemeButton } from '../app/TopBar';

export default function ExportedBar(): ReactElement {
  const title = useNotebook((state) => state.title);
  return (
    <div className="bar">
      <span className="bar-title">{title}</span>
      <span className="bar-gap" />
      <RunOrStop />
      <CodeButton />
      <IconButton className="bar-extra" icon={Presentation} label="Presentation view" onClick={togglePresenting} />
      <ThemeButton />
      <Menu label="Save a copy" icon={Download} items={exportedCommands.map(menuItem)} />
    </div>
  );
}
