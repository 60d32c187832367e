import { fork } from 'node:child_process';
import { existsSync, openAsBlob, readdirSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { counted, UserError } from '../core/user-error';
import type { FolderFile } from '../formats/folder';
import { type Marker, MEGABYTES_TO_MARK, markClass } from '../notebook/assignment/class';
import {
  hardestChecks,
  type MarkedFile,
  type MarkScheme,
  marksCsv,
  possibleOf,
  totalOf,
} from '../notebook/assignment/marks';
import { submissionsAmong } from '../notebook/assignment/submissions';
import { attempt, OutFile } from './disk';
import type { MarkReply, MarkRequest } from './mark-process';

function startMarker(file: string): Marker {
  const child = fork(fileURLToPath(new URL(/* @vite-ignore */ './mark-process.js', import.meta.url)), [file], {
    execArgv: [`--max-old-space-size=${MEGABYTES_TO_MARK}`],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  let settle = (_: MarkReply): void => {};
  const died = (): void => settle({ refusal: `${file} ended early, most likely for lack of memory.` });
  child
    .on('message', (reply: MarkReply) => settle(reply))
    .on('exit', died)
    .on('error', died);
  const next = <Result>(): Promise<Result> =>
    new Promise((resolve, reject) => {
      settle = (reply) => ('result' in reply ? resolve(reply.result as Result) : reject(new UserError(reply.refusal)));
    });
  return {
    scheme: next(),
    mark(name, bytes) {
      child.send({ name, bytes } satisfies MarkRequest);
      return next();
    },
    end: () => child.kill('SIGKILL'),
  };
}

/** Links are not followed: a student's could name another's file. */
function filesBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === '__MACOSX') return [];
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? filesBelow(file) : entry.isFile() ? file : [];
  });
}

async function collected(folder: string, own: readonly string[]): Promise<FolderFile[]> {
  const root = attempt('read', folder, () => realpathSync(folder));
  const isFolder = statSync(root).isDirectory();
  const skipped = own.filter(existsSync).map((file) => realpathSync(file));
  const files = isFolder
    ? attempt('read', folder, () => filesBelow(root)).filter((file) => !skipped.includes(file))
    : [root];
  const nameOf = (file: string): string =>
    isFolder ? path.relative(root, file).replaceAll(path.sep, '/') : path.basename(file);
  return Promise.all(files.map(async (file) => ({ path: nameOf(file), content: await openAsBlob(file) })));
}

/** A student chose the name, so it must not steer the terminal. */
const plain = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

function printRow(scheme: MarkScheme, row: MarkedFile): void {
  const outcome = row.reason ? `${row.status}. ${row.reason}` : `${totalOf(scheme, row)} of ${possibleOf(scheme)}`;
  console.log(plain(`${row.file}: ${outcome}`));
}

/** `rowspace mark`. */
export async function markCommand(
  file: string,
  folder: string,
  options: { out: string; timeout: number },
): Promise<void> {
  const out = new OutFile(options.out, file);
  const submissions = await submissionsAmong(await collected(folder, [file, options.out]));
  if (submissions.length === 0) throw new UserError(`There are no submissions in ${folder}.`);
  const marked = await markClass(submissions, () => startMarker(file), {
    seconds: options.timeout,
    marked: (scheme, rows) => printRow(scheme, rows[rows.length - 1]),
  });
  if (!marked) return;
  const { scheme, rows } = marked;
  out.write(marksCsv(scheme, rows));
  for (const note of scheme.notes) console.error(`${file}: warning: ${note}`);
  const hardest = hardestChecks(scheme, rows).slice(0, 3);
  if (hardest.length > 0)
    console.log(`\nHardest: ${hardest.map(({ name, right, of }) => `${name} (${right} of ${of} right)`).join(', ')}.`);
  console.log(`Wrote the marks of ${counted(rows.length, 'file')} to ${options.out}.`);
}
