import fs from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '../../support/run';
import { oracle, ours, script } from './cases';
import { agree, spell } from './spelling';
import { loadTopic, oneLine, recordingOf, TOPIC_NAMES } from './topics';
import { DIFFERENCES } from './topics/deliberate';

/** A fault of ours is thrown by `run`, so it never passes for a refusal. */
async function outcome(code) {
  const { cells } = await run(`${script(code)}\n%%\nr`);
  const failed = cells.find((cell) => cell.error);
  if (failed) {
    const { message } = failed.error;
    // Octave's refusal of some arguments is no match for our lack of the whole function.
    const lacking = /^There is no variable or function named \w\w+|^\w+ is not supported: Rowspace has no/.test(
      message,
    );
    return { words: lacking ? 'no such function' : 'error', message };
  }
  return { words: spell(cells.at(-1).outputs.find((output) => output.kind === 'value').value) };
}

test('every deliberate difference stands on the page of differences', () => {
  const page = fs.readFileSync(new URL('../../../docs/differences.md', import.meta.url), 'utf8');
  expect(Object.keys(DIFFERENCES).filter((title) => !page.includes(`| ${title} |`))).toEqual([]);
});

test.each(TOPIC_NAMES)('%s gives the values recorded from Octave', async (name) => {
  const { cases, signedZeros } = await loadTopic(name);
  const recorded = new Map(
    fs
      .readFileSync(recordingOf(name), 'utf8')
      .split('\n')
      .map((line) => line.split('\t')),
  );
  const differences = [];
  for (const item of cases) {
    const expected = recorded.get(oneLine(oracle(item))) ?? 'nothing recorded: npm run record';
    const { words, message } = await outcome(ours(item)).catch((fault) => ({
      words: 'fault',
      message: fault.cause?.stack ?? fault.stack,
    }));
    if (!agree(words, expected, signedZeros))
      differences.push(`${ours(item)} gives ${message ?? words}, not ${expected}`);
  }
  expect(differences).toEqual([]);
});
