// The HTTP headers that the app is served with, by the `rowspace` command, the dev server and the service worker.

/** Cross-origin isolation gives the page shared memory, for threads and a gentle Stop. */
export const ISOLATION_HEADERS: Readonly<Record<string, string>> = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  // Lets a course page that is itself isolated embed a notebook.
  'Cross-Origin-Resource-Policy': 'cross-origin',
};

/** It stands in the page's HTML, so it holds on any host. Monaco and KaTeX set styles inline. */
export const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** A worker takes its policy from its script's response. The engine compiles kernels and hot loops, so it may make code. */
export const WORKER_POLICY =
  "default-src 'none'; script-src 'self' 'unsafe-eval'; worker-src 'self'; connect-src 'self'";

/** For an exported page, given the hash of its one inline script. No source in it can be on a network. */
export const livePolicy = (loaderHash: string): string =>
  [
    "default-src 'none'",
    `script-src 'sha256-${loaderHash}' blob: 'wasm-unsafe-eval'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src blob: data:',
    'font-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
