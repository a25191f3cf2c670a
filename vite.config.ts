import react from '@vitejs/plugin-react'
import type { Plugin } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'
import { defineConfig } from 'vitest/config'
import { SECURITY_POLICY, STYLE_NONCE } from './cli/security-policy.ts'

/** In the page itself, so that it holds on any static host. Hot reloading needs more than it allows. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${SECURITY_POLICY}" />` +
        `\n    <meta property="csp-nonce" nonce="${STYLE_NONCE}" />`,
    ),
}

const offline = VitePWA({
  registerType: 'prompt',
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: 'Glosa',
    short_name: 'Glosa',
    theme_color: '#f6f4ef',
    background_color: '#f6f4ef',
    icons: [
      { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
      ...[192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
    ],
  },
  workbox: { globPatterns: ['**/*'], globIgnores: ['models/*.model'], inlineWorkboxRuntime: true, clientsClaim: true },
})

export default defineConfig({
  base: './',
  plugins: [react(), securityPolicy, offline],
  cacheDir: '.cache/vite',
  worker: { format: 'es' },
  build: { outDir: 'dist/app', target: 'es2023', assetsInlineLimit: 0, chunkSizeWarningLimit: 900 },
  test: {
    isolate: false,
    setupFiles: ['web/storage/test-setup.ts'],
    maxWorkers: 2,
    include: ['{core,web,cli,scripts}/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
