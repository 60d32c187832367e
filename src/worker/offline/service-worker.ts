// Keeps every file of one build for use offline, and serves them with the headers that a static host cannot set.
// A newer build waits while any tab of this one is open, so a tab never asks for a file that is gone.
import { clientsClaim } from 'workbox-core';
import { addPlugins, precacheAndRoute } from 'workbox-precaching';
import { ISOLATION_HEADERS, WORKER_POLICY } from '../../hosting/headers';

declare const self: ServiceWorkerGlobalScope;

function withHeaders(request: Request, response: Response): Response {
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(ISOLATION_HEADERS)) headers.set(name, value);
  if (new URL(request.url).pathname.endsWith('.js')) headers.set('Content-Security-Policy', WORKER_POLICY);
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

/** Takes over from the older build, unless a tab other than the asking one still runs it. */
async function takeOverIfAlone(): Promise<boolean> {
  const windows = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const alone = windows.filter(({ url }) => url.startsWith(self.registration.scope)).length <= 1;
  if (alone) await self.skipWaiting();
  return alone;
}

addPlugins([{ handlerWillRespond: async ({ request, response }) => withHeaders(request, response) }]);
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });
clientsClaim();

self.addEventListener('message', (event) => {
  event.waitUntil(takeOverIfAlone().then((done) => event.ports[0]?.postMessage(done)));
});
