// Records what GNU Octave gives for every case: `npm run record`, or `npm run record -- text reduce` for some topics.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { oracle, script } from './cases';
import { loadTopic, oneLine, recordingOf, TOPIC_NAMES } from './topics';

const driver = (count: number): string => String.raw`1;
function r = run_case(file__), source(file__); end
for k = 0:${count - 1}
  warning('off', 'all');
  try
    evalc('r = run_case(sprintf(''case%d.m'', k));');
    printf('@%s\n', spell(r));
  catch
    printf('@error\n');
  end
end`;

function octaveValues(codes: readonly string[]): string[] {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rowspace-record-'));
  try {
    fs.copyFileSync(new URL('spell.m', import.meta.url), path.join(folder, 'spell.m'));
    for (const [k, code] of codes.entries()) fs.writeFileSync(path.join(folder, `case${k}.m`), `1;\n${script(code)}\n`);
    fs.writeFileSync(path.join(folder, 'driver.m'), driver(codes.length));
    const printed = execFileSync('octave-cli', ['--quiet', '--no-init-file', 'driver.m'], {
      cwd: folder,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'ignore'],
      maxBuffer: 1 << 28,
    });
    const values = Array.from(printed.matchAll(/^@(.*)$/gm), ([, value]) => value);
    if (values.length !== codes.length) throw new Error(`Octave stopped at: ${codes[values.length]}`);
    return values;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Turns the hexadecimal bytes that `spell.m` writes for text into one legible word. */
function legible(value: string): string {
  const character = (hex: string): string => {
    const code = Number.parseInt(hex, 16);
    return code > 32 && code < 127 && code !== 37 ? String.fromCharCode(code) : `%${hex}`;
  };
  return value.replace(/"([\da-f]*)"/g, (_, bytes) => `"${bytes.replace(/../g, character)}"`);
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : TOPIC_NAMES) {
  const codes = [...new Set((await loadTopic(name)).cases.map(oracle))];
  const values = octaveValues(codes);
  fs.writeFileSync(recordingOf(name), codes.map((code, k) => `${oneLine(code)}\t${legible(values[k])}\n`).join(''));
  console.log(
    `${name}: ${codes.length} cases, of which Octave refuses ${values.filter((value) => value === 'error').length}`,
  );
}
