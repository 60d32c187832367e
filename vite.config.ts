import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { ISOLATION_HEADERS } from './src/hosting/headers.ts';
import { hosting } from './src/tooling/hosting-plugins.ts';
import { kernels } from './src/tooling/kernels-plugin.ts';

export default defineConfig(({ command, isSsrBuild }) => ({
  base: './',
  logLevel: command === 'build' ? 'warn' : 'info',
  plugins: [react(), kernels(), isSsrBuild ? [] : hosting()],
  server: { headers: ISOLATION_HEADERS },
  preview: { headers: ISOLATION_HEADERS },
  // The Markdown plugin requires KaTeX's CommonJS build, which would be a second copy.
  resolve: { alias: [{ find: /^katex$/, replacement: 'katex/dist/katex.mjs' }] },
  worker: { format: 'es', plugins: () => [kernels()] },
  ssr: { noExternal: isSsrBuild ? true : undefined },
  build: isSsrBuild
    ? {
        outDir: 'dist/cli',
        copyPublicDir: false,
        rolldownOptions: { input: { rowspace: 'src/cli/main.ts', 'run-thread': 'src/cli/run-thread.ts' } },
      }
    : { outDir: 'dist/app', target: 'es2023', chunkSizeWarningLimit: 4000, reportCompressedSize: false },
  test: { include: ['test/**/*.test.ts'], isolate: false, maxWorkers: 2, testTimeout: 120_000 },
}));
