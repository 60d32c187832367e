import fs from 'node:fs';
import { type Case, ours } from './cases';
import { cases as deliberate } from './topics/deliberate';

interface Topic {
  readonly cases: readonly Case[];
  /** Set where 0 and -0 count as different. */
  readonly signedZeros?: boolean;
}

export const TOPIC_NAMES = fs.readdirSync(new URL('topics', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));

/** A generated case that `deliberate` answers otherwise is left to that topic. */
export async function loadTopic(name: string): Promise<Topic> {
  const topic: Topic = await import(`./topics/${name}.ts`);
  const settled = new Set(name === 'deliberate' ? [] : deliberate.map(ours));
  return { ...topic, cases: topic.cases.filter((item) => !settled.has(ours(item))) };
}

/** One line for each case: the code that Octave ran, a tab, and its value as `spell.m` writes it. */
export const recordingOf = (name: string): URL => new URL(`recorded/${name}.txt`, import.meta.url);

export const oneLine = (code: string): string => code.replaceAll('\n', '⏎').replaceAll('\t', '⇥');
