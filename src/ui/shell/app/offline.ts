// Installs the service worker, and offers a newer build once it is ready.
import { toast } from '../../kit/toast';

function switchTo(waiting: ServiceWorker): void {
  const { port1, port2 } = new MessageChannel();
  const reloadOnceActive = (): void => {
    if (waiting.state === 'activated') location.reload();
  };
  port1.onmessage = ({ data: tookOver }: MessageEvent<boolean>) => {
    if (!tookOver) return offer(waiting, 'Close the other Rowspace tabs first, so that the update cannot break them.');
    waiting.addEventListener('statechange', reloadOnceActive);
    reloadOnceActive();
  };
  waiting.postMessage('take over', [port2]);
}

function offer(waiting: ServiceWorker, message = 'A new version of Rowspace is ready.'): void {
  toast(message, { stays: true, action: { label: 'Update', onSelect: () => switchTo(waiting) } });
}

/** In a sandboxed frame, or with site data blocked, even asking for it throws. */
export function serviceWorkers(): ServiceWorkerContainer | undefined {
  try {
    return navigator.serviceWorker;
  } catch {
    return undefined;
  }
}

export async function keepForOffline(): Promise<void> {
  // Without a service worker, as on plain HTTP or in a private window, the app works while it is online.
  const registration = await serviceWorkers()
    ?.register('./service-worker.js')
    .catch(() => undefined);
  if (!registration) return;
  const offerWaiting = (): void => {
    if (registration.waiting && registration.active) offer(registration.waiting);
  };
  const watch = (): void => registration.installing?.addEventListener('statechange', offerWaiting);
  registration.addEventListener('updatefound', watch);
  watch();
  offerWaiting();
}
