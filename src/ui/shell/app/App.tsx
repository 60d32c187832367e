import { lazy, type ReactElement } from 'react';
import { NotebookView } from '../../cells/notebook/NotebookView';
import { Deferred } from '../../kit/Deferred';
import { embedded, exported } from '../../kit/embedded';
import { Toasts } from '../../kit/Toasts';
import { useAnnouncement } from '../../state/announcer';
import { useView } from '../../state/view';
import { FileSurface } from '../files/FileSurface';
import { ImportSurface } from '../import/ImportSurface';
import { SidePanel } from '../panels/SidePanel';
import { Banners } from './Banners';
import { EmbedBar, PresentationBar, TopBar } from './TopBar';
import { WarmUpAfterFirstResult } from './warm-up';
import './app.css';

const dialogs = {
  notebooks: lazy(() => import('../notebooks/NotebooksDialog')),
  history: lazy(() => import('../notebooks/HistoryDialog')),
  find: lazy(() => import('../../cells/navigation/FindDialog')),
  outline: lazy(() => import('../../cells/navigation/OutlineDialog')),
  rename: lazy(() => import('../../cells/navigation/RenameDialog')),
  equations: lazy(() => import('../../cells/equations/EquationsDialog')),
  share: lazy(() => import('../notebooks/ShareDialog')),
  assignment: lazy(() => import('../marking/AssignmentDialog')),
  lessons: lazy(() => import('./LessonsDialog')),
  palette: lazy(() => import('./Palette')),
  shortcuts: lazy(() => import('./ShortcutsDialog')),
};

function OpenDialog(): ReactElement | undefined {
  const name = useView((view) => view.dialog);
  if (!name) return undefined;
  const Shown = dialogs[name];
  return (
    <Deferred key={name}>
      <Shown />
    </Deferred>
  );
}

function Announcement(): ReactElement {
  const { text, count } = useAnnouncement();
  return (
    <div className="visually-hidden" role="status" aria-label="Results">
      <span key={count}>{text}</span>
    </div>
  );
}

const Slides = lazy(() => import('../../cells/slides/Slides'));
const ExportedBar = lazy(() => import('../web-page/ExportedBar'));

function Bar({ presenting }: { readonly presenting: boolean }): ReactElement {
  if (presenting) return <PresentationBar />;
  if (exported)
    return (
      <Deferred>
        <ExportedBar />
      </Deferred>
    );
  return embedded ? <EmbedBar /> : <TopBar />;
}

export function App(): ReactElement {
  const presenting = useView((view) => view.presenting);
  return (
    <div className="app" data-embedded={embedded || undefined}>
      <header className="app-head">
        <Bar presenting={presenting} />
      </header>
      <main>
        <Banners />
        {presenting ? (
          <Deferred>
            <Slides />
          </Deferred>
        ) : (
          <NotebookView />
        )}
        <Announcement />
        <FileSurface />
      </main>
      {!presenting && <SidePanel />}
      <ImportSurface />
      <OpenDialog />
      <Toasts />
      <WarmUpAfterFirstResult />
    </div>
  );
}
