import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

/** The folders of the packages met so far. The page, its workers and the service worker are built one by one. */
const bundled = new Set<string>();

function noteSource(file: string): void {
  // The compiled kernels hold parts of their compiler's standard library.
  const path = file.endsWith('virtual:kernels') ? 'node_modules/assemblyscript/' : file.replaceAll('\\', '/');
  const folder = /^[^\0]*node_modules\/(@[^/]+\/)?[^/.][^/]*(?=\/)/.exec(path)?.[0];
  if (folder) bundled.add(resolve(folder));
}

function noticeOf(folder: string): string {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const { name, version, license } = JSON.parse(manifest) as Record<string, string | undefined>;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying|thirdpartynotices)/i.test(file));
  if (!license && files.length === 0) throw new Error(`${name} is bundled, but states no licence`);
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** Writes licences.txt beside a build: Rowspace's own, and those of all the packages whose code or fonts it holds. */
export function licences(): Plugin {
  return {
    name: 'rowspace:licences',
    apply: 'build',
    generateBundle(_options, bundle) {
      for (const output of Object.values(bundle)) {
        (output.type === 'chunk' ? output.moduleIds : output.originalFileNames).forEach(noteSource);
      }
    },
    writeBundle({ dir }) {
      const notices = [noticeOf('.'), ...[...bundled].sort().map(noticeOf)];
      writeFileSync(join(dir as string, 'licences.txt'), `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
    },
  };
}
