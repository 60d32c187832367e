import {
  ExternalLink,
  Eye,
  EyeOff,
  FastForward,
  GraduationCap,
  Menu as MenuIcon,
  Moon,
  PanelRight,
  Paperclip,
  Presentation,
  RotateCcw,
  Search,
  Share2,
  Square,
  Sun,
  X,
} from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { cellCommands, navigationCommands } from '../../cells/commands';
import { Button, IconButton } from '../../kit/Button';
import { menuItem } from '../../kit/command';
import { keyLabel } from '../../kit/key-names';
import { Menu, type MenuItem } from '../../kit/Menu';
import { toggleTheme, useTheme } from '../../kit/theme/theme';
import { toastError } from '../../kit/toast';
import { useResults } from '../../state/engine/results';
import { stop } from '../../state/engine/runner';
import { renameNotebook } from '../../state/notebook/actions';
import { currentNotebook, useNotebook } from '../../state/notebook/store';
import { linkTo } from '../../state/storage/transfer';
import { showPanel, toggleCode, togglePresenting, useView } from '../../state/view';
import { notebookCommands, runCommands, viewCommands } from './commands';
import { SaveMark } from './SaveMark';
import './top-bar.css';

const mainMenu: MenuItem[] = [
  [notebookCommands.new, notebookCommands.list, notebookCommands.lessons],
  [notebookCommands.open, notebookCommands.folder, notebookCommands.data],
  [notebookCommands.save, notebookCommands.history, notebookCommands.share, notebookCommands.assignment],
  [cellCommands.undo, cellCommands.redo],
  [
    notebookCommands.webPage,
    notebookCommands.download,
    notebookCommands.script,
    notebookCommands.zip,
    notebookCommands.print,
  ],
  [navigationCommands.find, navigationCommands.outline],
  [viewCommands.present, viewCommands.theme, viewCommands.reference, viewCommands.palette, viewCommands.shortcuts],
].flatMap((group, position) => [...(position > 0 ? ['separator' as const] : []), ...group.map(menuItem)]);

function Logo(): ReactElement {
  return <img className="logo" src="./icon.svg" alt="" />;
}

/** One button, so that the keyboard stays on it when its meaning changes. */
function RunOrStop(): ReactElement {
  const running = useResults((results) => results.running !== undefined);
  return (
    <Button
      className="run-all"
      variant={running ? 'danger' : 'ghost'}
      icon={running ? Square : FastForward}
      onClick={running ? stop : runCommands.all.run}
    >
      {running ? 'Stop' : <span className="bar-label">Run all</span>}
    </Button>
  );
}

function Title(): ReactElement {
  const title = useNotebook((state) => state.title);
  useEffect(() => {
    document.title = `${title || 'Untitled'} · Rowspace`;
  }, [title]);
  return (
    <span className="title" data-text={title || 'Untitled'}>
      <input
        aria-label="Notebook title"
        placeholder="Untitled"
        size={1}
        spellCheck={false}
        value={title}
        onChange={(event) => renameNotebook(event.target.value)}
        onBlur={() => title.trim() || renameNotebook('Untitled')}
        onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
      />
    </span>
  );
}

export function ThemeButton(): ReactElement {
  const dark = useTheme() === 'dark';
  return (
    <IconButton
      className="bar-extra"
      icon={dark ? Sun : Moon}
      label={dark ? 'Light theme' : 'Dark theme'}
      onClick={toggleTheme}
    />
  );
}

export function TopBar(): ReactElement {
  const panel = useView((view) => view.panel);
  return (
    <div className="bar">
      <Menu label="Main menu" icon={MenuIcon} align="start" items={mainMenu} twoColumns />
      <span className="brand">
        <Logo />
        <span className="bar-label">Rowspace</span>
      </span>
      <span className="bar-name">
        <Title />
        <SaveMark />
      </span>
      <span className="bar-gap" />
      <RunOrStop />
      <Button className="bar-extra" variant="ghost" icon={Paperclip} onClick={notebookCommands.data.run}>
        <span className="bar-label">Add data</span>
      </Button>
      <Button variant="ghost" icon={GraduationCap} onClick={notebookCommands.lessons.run}>
        <span className="bar-label">Lessons</span>
      </Button>
      <Button className="bar-extra" variant="ghost" icon={Share2} onClick={notebookCommands.share.run}>
        <span className="bar-label">Share</span>
      </Button>
      <span className="bar-rule bar-extra" />
      <IconButton
        className="bar-extra"
        icon={Search}
        label={`Commands (${keyLabel('Mod+K')})`}
        onClick={viewCommands.palette.run}
      />
      <IconButton className="bar-extra" icon={Presentation} label="Presentation view" onClick={togglePresenting} />
      <ThemeButton />
      <IconButton
        icon={PanelRight}
        label="Side panel"
        aria-pressed={panel !== undefined}
        onClick={() => showPanel(panel ? undefined : 'Variables')}
      />
    </div>
  );
}

export function CodeButton(): ReactElement {
  const codeHidden = useView((view) => view.codeHidden);
  return (
    <Button variant="ghost" icon={codeHidden ? Eye : EyeOff} onClick={toggleCode}>
      <span className="bar-label">{codeHidden ? 'Show code' : 'Hide code'}</span>
    </Button>
  );
}

/** How each of the reduced bars begins. */
export function TitleAndRun(): ReactElement {
  const title = useNotebook((state) => state.title);
  return (
    <>
      <span className="bar-title">{title}</span>
      <span className="bar-gap" />
      <RunOrStop />
    </>
  );
}

export function PresentationBar(): ReactElement {
  return (
    <div className="bar">
      <TitleAndRun />
      <CodeButton />
      <ThemeButton />
      <IconButton icon={X} label="Leave presentation view" onClick={togglePresenting} />
    </div>
  );
}

async function openInFullPage(): Promise<void> {
  open(await linkTo(currentNotebook()), '_blank', 'noopener');
}

export function EmbedBar(): ReactElement {
  return (
    <div className="bar">
      <Logo />
      <TitleAndRun />
      <Button variant="ghost" icon={RotateCcw} onClick={() => location.reload()}>
        <span className="bar-label">Start over</span>
      </Button>
      <Button variant="ghost" icon={ExternalLink} onClick={() => openInFullPage().catch(toastError)}>
        <span className="bar-label">Open in Rowspace</span>
      </Button>
    </div>
  );
}
