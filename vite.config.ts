import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { ISOLATION_HEADERS } from './src/hosting/headers.ts';
import { hosting } from './src/tooling/hosting-plugins.ts';
import { kernels } from './src/tooling/kernels-plugin.ts';
import { licences } from './src/tooling/licences-plugin.ts';
import { live } from './src/tooling/live-plugin.ts';

// The Markdown plugin requires its own version of KaTeX, as CommonJS, which would be a second copy.
const resolve = { alias: [{ find: /^katex$/, replacement: 'katex/dist/katex.mjs' }], dedupe: ['katex'] };

const compilers = () => [react(), kernels()];

export default defineConfig(({ command, isSsrBuild }) => ({
  base: './',
  logLevel: command === 'build' ? 'warn' : 'info',
  plugins: [compilers(), licences(), isSsrBuild ? [] : [live(() => ({ resolve, plugins: compilers() })), hosting()]],
  server: { headers: ISOLATION_HEADERS },
  preview: { headers: ISOLATION_HEADERS },
  resolve,
  worker: { format: 'es', plugins: () => [kernels(), licences()] },
  ssr: { noExternal: isSsrBuild ? true : undefined },
  build: isSsrBuild
    ? {
        outDir: 'dist/cli',
        copyPublicDir: false,
        // The build script loads `library`, which checks the overloads as it is assembled.
        rolldownOptions: {
          // All in one folder, since its parts find each other and the app by relative addresses.
          output: { chunkFileNames: '[name]-[hash].js' },
          input: {
            rowspace: 'src/cli/main.ts',
            'run-thread': 'src/cli/run-thread.ts',
            'pool-thread': 'src/cli/pool-thread.ts',
            'mark-process': 'src/cli/mark-process.ts',
            library: 'src/library/index.ts',
          },
        },
      }
    : { outDir: 'dist/app', target: 'es2023', chunkSizeWarningLimit: 4000, reportCompressedSize: false },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/poison.ts'],
    isolate: false,
    maxWorkers: 2,
    testTimeout: 120_000,
  },
}));
