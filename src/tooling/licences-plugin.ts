import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

/** The source files met so far. The page, its workers and the service worker are built one by one. */
const bundled: string[] = [];

function packageOf(file: string): string[] {
  // The compiled kernels hold parts of their compiler's standard library.
  const path = file.endsWith('virtual:kernels') ? 'node_modules/assemblyscript/' : file.replaceAll('\\', '/');
  const folder = /^[^\0]*node_modules\/(@[^/]+\/)?[^/.][^/]*(?=\/)/.exec(path)?.[0];
  return folder ? [resolve(folder)] : [];
}

function noticeOf(folder: string): string {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const { name, version, license } = JSON.parse(manifest) as Record<string, string | undefined>;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying|thirdpartynotices)/i.test(file));
  if (!license && files.length === 0) throw new Error(`${name} is bundled, but states no licence`);
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** Rowspace's own licence, and those of the packages that these files are from. */
export function noticesOf(files: readonly string[]): string {
  const folders = ['.', ...new Set(files.flatMap(packageOf).sort())];
  return `${folders.map(noticeOf).join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

export const sourcesOf = (output: Rolldown.OutputChunk | Rolldown.OutputAsset): readonly string[] =>
  output.type === 'chunk' ? output.moduleIds : output.originalFileNames;

/** Writes licences.txt beside a build, for all the code and fonts that it holds. */
export function licences(): Plugin {
  return {
    name: 'rowspace:licences',
    apply: 'build',
    generateBundle(_options, bundle) {
      bundled.push(...Object.values(bundle).flatMap(sourcesOf));
    },
    writeBundle: ({ dir }) => writeFileSync(join(dir as string, 'licences.txt'), noticesOf(bundled)),
  };
}
