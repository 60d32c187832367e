import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { build, type Rolldown } from 'vite';
import { ISOLATION_HEADERS } from '../../../src/hosting/headers';

const folder = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

interface Listening {
  readonly url: string;
  close(): void;
}

async function listen(listener: RequestListener): Promise<Listening> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => server.close() };
}

/** The app as a plain static host would serve it. */
export function serveWithoutIsolation(): Promise<Listening> {
  return listen(sirv(folder('../../../dist/app')));
}

const WORKER = `onmessage = async ({ data: { script, input } }) => {
  try {
    postMessage({ result: await (await import(script)).default(input) });
  } catch (error) {
    postMessage({ error: String(error?.message ?? error) });
  }
};`;

const scripts = new Map([['/worker.js', WORKER]]);
const addresses = new Map<string, string>();

/** Gives the address of the bundled module on the peers' server. */
export async function bundle(file: URL): Promise<string> {
  const known = addresses.get(file.href);
  if (known) return known;
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      minify: false,
      target: 'esnext',
      lib: { entry: fileURLToPath(file), formats: ['es'], fileName: 'entry' },
    },
  })) as Rolldown.RolldownOutput[];
  const base = `/bundles/${addresses.size}/`;
  for (const chunk of output) if (chunk.type === 'chunk') scripts.set(base + chunk.fileName, chunk.code);
  addresses.set(file.href, base + output[0].fileName);
  return base + output[0].fileName;
}

/** An empty page, the bundles and this folder's packages. Its policy lets no peer reach another origin. */
export function servePeers(): Promise<Listening> {
  const packages = sirv(folder('../node_modules'), { dev: true });
  return listen((request, response) => {
    for (const [name, value] of Object.entries(ISOLATION_HEADERS)) response.setHeader(name, value);
    response.setHeader('Content-Security-Policy', "default-src 'self' 'unsafe-eval' 'unsafe-inline' blob: data:");
    const script = scripts.get(request.url ?? '');
    if (script) response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(script);
    else if (request.url === '/') response.writeHead(200, { 'Content-Type': 'text/html' }).end('<!doctype html>');
    else packages(request, response);
  });
}
