import type { Key } from './environment';
import type { Runner } from './runner';

/** For each cell, the cells whose variables reach it, directly or through others. */
export function sourcesOf(runner: Runner, cellIds: readonly string[]): Record<string, string[]> {
  const behind = new Map<Key, readonly string[]>();
  const sources: Record<string, string[]> = {};
  for (const id of cellIds) {
    const result = runner.resultOf(id);
    if (!result) continue;
    const { reads, writes } = result;
    sources[id] = [...new Set([...reads.keys()].flatMap((key) => behind.get(key) ?? []))];
    for (const key of writes.keys()) if (key.startsWith('variable ')) behind.set(key, [...sources[id], id]);
  }
  return sources;
}
