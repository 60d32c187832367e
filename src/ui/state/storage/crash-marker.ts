// A notebook is marked while it runs. A mark that no living tab owns means that the run took its tab down.
import { newId } from '../../../formats/notebook/model';
import { readLocal, writeLocal } from '../../kit/local-storage';
import { useResults } from '../engine/results';
import { hearOtherTabs, tellOtherTabs } from './other-tabs';
import { promptly } from './patience';

/** Drawing the results can exhaust memory too, so the mark outlasts the run. */
const LINGER_MS = 1000;
/** Closing the page on a cell that has run this long counts as escaping a hang. */
const HANG_MS = 5000;
/** A browser may give a tab in the background a turn only once a second. */
const ANSWER_MS = 1500;

const tab = `rowspace-tab-${newId()}`;
let markedId: string | undefined;
let lingerTimer: number | undefined;

function clearMark(): void {
  if (markedId) writeLocal(`running:${markedId}`, null);
  markedId = undefined;
}

export function noteRunning(notebookId: string): void {
  clearTimeout(lingerTimer);
  if (markedId === notebookId) return;
  clearMark();
  markedId = notebookId;
  writeLocal(`running:${notebookId}`, tab);
}

export function noteIdle(): void {
  lingerTimer = window.setTimeout(clearMark, LINGER_MS);
}

function answers(name: string): Promise<boolean> {
  return new Promise((resolve) => {
    hearOtherTabs(
      (message) => 'alive' in message && message.alive === name && resolve(true),
      AbortSignal.timeout(ANSWER_MS),
    );
    setTimeout(() => resolve(false), ANSWER_MS);
    tellOtherTabs({ asking: name });
  });
}

/** Each tab holds a lock under its name. Plain HTTP has no locks, so there the tab is asked. */
async function isAlive(name: string): Promise<boolean> {
  const locks = navigator.locks && (await promptly(navigator.locks.query()).catch(() => undefined));
  return locks?.held?.some((lock) => lock.name === name) ?? answers(name);
}

/** If the notebook's last run never ended, the cell that it was in, where that is known. */
export async function unfinishedRun(notebookId: string): Promise<{ readonly cellId?: string } | undefined> {
  const mark = readLocal(`running:${notebookId}`);
  if (!mark) return undefined;
  const [owner, cellId] = mark.split(' ');
  return owner === tab || (await isAlive(owner)) ? undefined : { cellId };
}

export function startCrashMarker(): void {
  navigator.locks?.request(tab, () => new Promise(() => {})).catch(() => undefined);
  hearOtherTabs((message) => 'asking' in message && message.asking === tab && tellOtherTabs({ alive: tab }));
  useResults.subscribe(({ running }, before) => {
    if (!markedId || running?.cellId === before.running?.cellId) return;
    writeLocal(`running:${markedId}`, running ? `${tab} ${running.cellId}` : tab);
  });
  addEventListener('pagehide', () => {
    const { running } = useResults.getState();
    if (!running || performance.now() - running.startedAt < HANG_MS) clearMark();
  });
}
