import { defineConfig } from '@playwright/test'
import { launchOptions } from './scripts/chromium.js'

// Not the workbench's own port, so the tests run beside it.
const port = process.env.GLOSA_TEST_PORT ?? '4568'

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env.CI,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 720 },
    locale: 'en-GB',
    // Each new profile would otherwise download the whole app. The offline tests allow it.
    serviceWorkers: 'block',
    // With no graphics card, animations take time from the tests.
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 30_000,
    launchOptions: launchOptions(),
  },
  webServer: { command: `node dist/cli/glosa.js serve --port ${port}`, url: `http://127.0.0.1:${port}/` },
})
