import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { UserError } from '../core/user-error';
import { ISOLATION_HEADERS, WORKER_POLICY } from '../hosting/headers';

const DEFAULT_PORT = 7697;

function listenFailure(error: NodeJS.ErrnoException, host: string, port: number): UserError {
  if (error.code === 'EADDRINUSE')
    return new UserError(
      `Port ${port} is already in use.`,
      'Rowspace may be running there already. Otherwise choose another port with --port.',
    );
  if (error.code === 'EACCES')
    return new UserError(`Listening on port ${port} is not permitted.`, 'Choose one above 1023 with --port.');
  return new UserError(`Cannot listen on ${host}: it is not an address of this computer.`);
}

/**
 * Serves the built app and nothing else, and gives its URL. A busy port is an error rather than a reason to take
 * another, because the browser keeps notebooks by port and they would seem to be gone.
 */
export function serve({ host, port = DEFAULT_PORT }: { host: string; port?: number }): Promise<string> {
  const app = path.join(path.dirname(fileURLToPath(import.meta.url)), '..', 'app');
  if (!existsSync(path.join(app, 'index.html')))
    throw new UserError('The app is not built.', 'Run npm run build first.');
  const files = sirv(app, {
    dev: true,
    etag: true,
    gzip: true,
    setHeaders(response, pathname) {
      if (pathname.endsWith('.js')) response.setHeader('Content-Security-Policy', WORKER_POLICY);
      response.setHeader(
        'Cache-Control',
        pathname.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
      );
    },
  });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(ISOLATION_HEADERS)) response.setHeader(name, value);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
  return new Promise((resolve, reject) => {
    server.once('error', (error) => reject(listenFailure(error, host, port)));
    server.listen(port, host, () =>
      resolve(`http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`),
    );
  });
}
