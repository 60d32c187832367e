// Work whose time must grow no faster than its size.

import type { Section } from './harness/bench';
import { timeRowspace } from './harness/compare';
import { figure, table, verdict } from './harness/table';
import type { Script } from './harness/timing';
import { tridiagonal } from './sparse';

function linear(title: string, unit: string, sizes: readonly number[], scriptFor: (n: number) => Script): Section {
  return {
    title,
    async run(bench) {
      const rows: string[][] = [];
      let first: number | undefined;
      for (const n of sizes) {
        const time = await timeRowspace(bench, scriptFor(n));
        first ??= time / n;
        const ratio = first / (time / n);
        rows.push([figure(n), figure(time), figure((1e6 * time) / n), `**${figure(ratio)}**`, verdict(ratio, 0.5)]);
      }
      return table([`${unit}s`, 'milliseconds', `nanoseconds a ${unit}`, 'speed against the first', 'target'], rows);
    },
  };
}

export const sections: Section[] = [
  linear('Sparse tridiagonal growth', 'row', [100_000, 300_000, 1_000_000], tridiagonal),
  linear('Adding rows to a matrix', 'row', [10_000, 100_000, 1_000_000], (n) => ({
    setup: `n = ${n};`,
    work: 'A = []; for k = 1:n, A = [A; k, 1, 2]; end',
    error: 'abs(sum(A(:)) - n * (n + 7) / 2)',
  })),
  linear('Adding fields to a struct', 'field', [1000, 10_000, 100_000], (n) => ({
    setup: `n = ${n};`,
    work: "s = struct(); for k = 1:n, s.(sprintf('f%d', k)) = k; end",
    error: 'abs(sum(cell2mat(struct2cell(s))) - n * (n + 1) / 2)',
  })),
];
