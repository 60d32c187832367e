import { Worker } from 'node:worker_threads';
import { LineReader } from './answers';
import type { CellReport } from './report';
import type { RunEvent, RunRequest } from './run';

/** After the deadline, how long a cell has to stop by itself, keeping what it printed. */
const GRACE_MS = 500;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

function printCell({ output, warnings, error }: CellReport, file: string, number: number): void {
  process.stdout.write(output);
  for (const warning of warnings) process.stderr.write(`${file}, cell ${number}: warning: ${warning}\n`);
  if (error)
    process.stderr.write(
      `${file}, cell ${number}, line ${error.line}, column ${error.column}: error: ${error.message}\n`,
    );
}

/** `rowspace run`. Gives the exit status. */
export function runCommand(
  file: string,
  { json = false, timeout = Infinity, root }: { json?: boolean; timeout?: number; root?: string },
): Promise<number> {
  const input = new LineReader();
  const request: RunRequest = { file, root, json, deadline: Date.now() + timeout * 1000, answers: input.link };
  const thread = new Worker(new URL(/* @vite-ignore */ './run-thread.js', import.meta.url), {
    workerData: request,
    transferList: [input.link.port],
  });
  const tooLate = `The run timed out: the limit is ${timeout} s.`;
  let [expected, reported, status] = [-1, 0, 0];
  let cutShort = tooLate;
  /** What the terminal already shows of the running cell, because of its prompts. */
  let shown = '';
  const unshown = (output: string): string => {
    let same = 0;
    while (same < shown.length && shown[same] === output[same]) same++;
    return same === shown.length ? output.slice(same) : output.slice(output.lastIndexOf('\n', same) + 1);
  };

  const answer = async (printed: string): Promise<void> => {
    // Only someone who is typing needs to see a prompt before its cell ends.
    const prompt = process.stdin.isTTY ? printed.replace(/\n$/, '') : undefined;
    if (prompt !== undefined) (json ? process.stderr : process.stdout).write(unshown(prompt));
    const line = await input.passLine();
    if (prompt !== undefined) shown = line === undefined ? prompt : `${prompt}${line}\n`;
  };

  const emit = (report: CellReport): void => {
    if (json) process.stdout.write(`${reported === 0 ? '' : ','}${JSON.stringify(report)}`);
    else printCell({ ...report, output: unshown(report.output) }, file, reported + 1);
    shown = '';
    reported++;
  };

  thread.on('message', (event: RunEvent) => {
    if (event.type === 'opened') {
      expected = event.cells;
      if (json) process.stdout.write('{"cells":[');
    } else if (event.type === 'asks') answer(event.printed);
    else if (event.type === 'refused') cutShort = event.message;
    else {
      emit(event.timedOut ? { ...event.report, error: { message: tooLate, line: 1, column: 1 } } : event.report);
      if (!event.passed) status = 1;
    }
  });
  thread.on('error', ({ code }: NodeJS.ErrnoException) => {
    cutShort =
      code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? 'The run ended early for lack of memory.'
        : "The run ended early because of a fault of Rowspace's own.";
  });
  setTimeout(
    () => timeout < Infinity && thread.terminate(),
    Math.min(timeout * 1000 + GRACE_MS, LONGEST_TIMER_MS),
  ).unref();

  return new Promise((resolve) => {
    thread.on('exit', () => {
      input.close();
      if (expected < 0) process.stderr.write(`rowspace: ${cutShort}\n`);
      if (reported !== expected) status = 1;
      while (reported < expected)
        emit({ output: '', warnings: [], error: { message: cutShort, line: 1, column: 1 }, variables: {} });
      if (json && expected >= 0) process.stdout.write(']}\n');
      resolve(status);
    });
  });
}
