import './kit/theme/tokens.css';
import './kit/theme/base.css';
import { createRoot } from 'react-dom/client';
import { Contained } from './kit/Contained';
import { embedded, exported } from './kit/embedded';
import { App } from './shell/app/App';
import { Breakdown } from './shell/app/Breakdown';
import { startKeyboard } from './shell/app/keyboard';
import { warmUpWhenWanted } from './shell/app/warm-up';
import { takeFiles } from './shell/import/take-files';
import { startAnnouncer } from './state/announcer';
import { startRunner } from './state/engine/runner';
import { receiveFilesWith } from './state/incoming-files';
import { portrayWith } from './state/portraits';
import { startAutosave } from './state/storage/autosave';
import { startCrashMarker } from './state/storage/crash-marker';
import { startFollowingDisk } from './state/storage/disk';
import { openFirstNotebook } from './state/storage/opening';
import { startKeepingVersions } from './state/storage/versions';

startRunner();
startAnnouncer();
startKeyboard();
receiveFilesWith(takeFiles);
portrayWith(async (output) => (await import('./outputs/portrait')).portraitOf(output));
warmUpWhenWanted();
if (!embedded) {
  startAutosave();
  startCrashMarker();
  startKeepingVersions();
  startFollowingDisk();
}
const opening = exported
  ? import('./shell/web-page/come-alive').then(({ comeAlive }) => comeAlive())
  : openFirstNotebook();
// Until then, and if anything above fails, the page shows the message that stands in its HTML.
opening.then(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(
    <Contained fallback={<Breakdown />}>
      <App />
    </Contained>,
  ),
);
