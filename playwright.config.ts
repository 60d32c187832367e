import { defineConfig } from '@playwright/test';
import { findChrome, QUIET_FLAGS } from './e2e/browser/find';

const port = process.env.PORT ?? '7698';
const baseURL = `http://127.0.0.1:${port}`;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  testIgnore: 'bench/**',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  // The service worker would fetch the whole app in every test, so only the tests about it allow it.
  use: { baseURL, serviceWorkers: 'block' },
  projects: [
    {
      name: 'chromium',
      testIgnore: ['bench/**', 'firefox.spec.ts', 'webkit.spec.ts'],
      use: { launchOptions: { executablePath: findChrome(), args: QUIET_FLAGS } },
    },
    { name: 'firefox', testMatch: 'firefox.spec.ts' },
    { name: 'webkit', testMatch: 'webkit.spec.ts' },
  ],
  webServer: { command: `node dist/cli/rowspace.js --port ${port}`, url: baseURL },
});
