// What the built app needs in order to stand on any static host.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { PAGE_POLICY } from '../hosting/headers.ts';
import { licences } from './licences-plugin.ts';

/** Only in a build: the dev server's hot reload needs inline scripts. */
function pagePolicy(): Plugin {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}" />`;
  return {
    name: 'rowspace:page-policy',
    apply: 'build',
    transformIndexHtml: (html) => html.replace(/<meta charset[^>]*>/, `$&\n    ${tag}`),
  };
}

function serviceWorker(): Plugin[] {
  return VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/worker/offline',
    filename: 'service-worker.ts',
    injectRegister: false,
    injectManifest: {
      rollupFormat: 'iife',
      buildPlugins: { vite: [licences()] },
      globPatterns: ['**/*'],
      // KaTeX lists older font formats after WOFF2, which every browser with WebAssembly SIMD reads.
      globIgnores: [
        '**/*.gz',
        '**/*.woff',
        '**/KaTeX*.ttf',
        'manifest.webmanifest',
        'service-worker.js',
        'licences.txt',
      ],
      maximumFileSizeToCacheInBytes: 20_000_000,
    },
    manifest: {
      name: 'Rowspace',
      short_name: 'Rowspace',
      theme_color: '#ffffff',
      icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
    },
  });
}

/** Puts a .gz beside each script and style sheet, for `rowspace` and for hosts that serve such files. */
function precompress(): Plugin {
  return {
    name: 'rowspace:precompress',
    apply: 'build',
    writeBundle({ dir }) {
      const assets = join(dir as string, 'assets');
      for (const name of readdirSync(assets).filter((file) => /\.(js|css)$/.test(file))) {
        writeFileSync(join(assets, `${name}.gz`), gzipSync(readFileSync(join(assets, name)), { level: 9 }));
      }
    },
  };
}

export function hosting(): Plugin[] {
  return [pagePolicy(), ...serviceWorker(), precompress()];
}
