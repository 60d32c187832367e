// Builds what an exported web page holds besides its notebook: the app once more, as one script and one style sheet.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type InlineConfig, minifySync, type Plugin, type Rolldown, transformWithOxc } from 'vite';
import type { LiveKit } from '../formats/notebook/web-page.ts';
import { livePolicy } from '../hosting/headers.ts';
import { noticesOf, sourcesOf } from './licences-plugin.ts';

const SOURCES = resolve('src');
const ENTRY = resolve('src/live-entry');
const WORKERS = JSON.stringify(join(SOURCES, 'hosting/live-workers.ts'));
const NEW_WORKER = /new Worker\(new URL\('([^']+\.ts)', import\.meta\.url\)/g;

/** Loaded on demand in the app, and never asked for in an exported page. */
const LEFT_OUT = /\/ui\/.*\/(CodeEditor|Palette|(Assignment|Lessons|Notebooks|Share|Shortcuts)Dialog)\.tsx$/;
/** Only the common fonts of mathematics. Text and code are set in the reader's own. */
const FONTS = /KaTeX_((Main|AMS|Caligraphic|Size\d)-Regular|Main-Bold|Math-Italic)\.woff2$/;

const roleOf = (file: string, address: string): string =>
  relative(SOURCES, resolve(dirname(file), address)).replaceAll(sep, '/');

function entrySource(): string {
  const workers = readdirSync(SOURCES, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => join(SOURCES, name))
    .flatMap((file) => Array.from(readFileSync(file, 'utf8').matchAll(NEW_WORKER), ([, to]) => roleOf(file, to)));
  const starts = [...new Set(workers)].map((entry) => `if (role === '${entry}') import('./${entry}'); else`);
  return `import { role } from ${WORKERS};\n${starts.join('\n')} import('./ui/main.tsx');`;
}

/** Makes the page and its workers one program, which is told its role when it starts. */
function oneProgram(): Plugin {
  return {
    name: 'rowspace:one-program',
    enforce: 'pre',
    resolveId: (id) => (resolve(id) === ENTRY ? id : undefined),
    load(id) {
      if (resolve(id) === ENTRY) return entrySource();
      return LEFT_OUT.test(id) ? 'export default undefined;' : undefined;
    },
    transform(code, id) {
      const changed = code.replace(NEW_WORKER, (_, to: string) => `startLiveWorker('${roleOf(id, to)}'`);
      return changed === code ? undefined : `import { startWorker as startLiveWorker } from ${WORKERS};\n${changed}`;
    },
  };
}

function withInlineFontsOnly(css: string): string {
  return css.replace(/@font-face\{[^}]*\}/g, (face) => {
    const inline = /url\(data:[^)]*\)/.exec(face)?.[0];
    return inline ? face.replace(/src:(url\([^)]*\)|[^;}])*/, () => `src:${inline}`) : '';
  });
}

/** The count of bytes, a space, and two digits for each 13 bits, as the loader reads them. Base 64 would be 8% longer. */
function packed(bytes: Uint8Array): string {
  const digit = (value: number): string => String.fromCharCode(value + (value < 25 ? 35 : 36));
  let [text, bits, count] = [`${bytes.length} `, 0, 0];
  for (const byte of [...bytes, 0, 0]) {
    bits |= byte << count;
    for (count += 8; count >= 13; count -= 13) {
      text += digit((bits & 8191) % 91) + digit(Math.floor((bits & 8191) / 91));
      bits >>= 13;
    }
  }
  return text;
}

async function liveKit(shared: InlineConfig): Promise<LiveKit> {
  const { output } = (await build({
    ...shared,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    define: { 'import.meta.env.LIVE': 'true' },
    plugins: [oneProgram(), shared.plugins],
    build: {
      write: false,
      target: 'es2023',
      cssCodeSplit: false,
      modulePreload: false,
      assetsInlineLimit: (file) => FONTS.test(file),
      rolldownOptions: { input: ENTRY, output: { format: 'iife', codeSplitting: false } },
    },
  })) as Rolldown.RolldownOutput;
  const [script, ...assets] = output;
  const sheet = assets.find(({ fileName }) => fileName.endsWith('.css')) as Rolldown.OutputAsset;
  const file = join(SOURCES, 'hosting/live-loader.ts');
  const compiled = await transformWithOxc(readFileSync(file, 'utf8'), file);
  const loader = minifySync(file, `{${compiled.code}}`).code;
  const notices = noticesOf(output.flatMap(sourcesOf)).replace(/^/gm, '// ');
  return {
    policy: livePolicy(createHash('sha256').update(loader).digest('base64')),
    style: withInlineFontsOnly(String(sheet.source)),
    loader,
    program: packed(gzipSync(`${script.code}\n${notices}`, { level: 9, memLevel: 9 })),
  };
}

/** Adds `live.json` to the app. `shared` gives the settings that both builds have. */
export function live(shared: () => InlineConfig): Plugin {
  return {
    name: 'rowspace:live',
    apply: 'build',
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'live.json', source: JSON.stringify(await liveKit(shared())) });
    },
  };
}
