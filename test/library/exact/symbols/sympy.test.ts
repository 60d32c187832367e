import fs from 'node:fs';
import { expect, test } from 'vitest';
import { lastCell } from '../../../support/run';

const lines = fs
  .readFileSync(new URL('sympy.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n');
const cases = lines.map((line) => JSON.parse(line));

/** The point is the one in record.py. */
const PRELUDE = `syms a b k n x y z; syms s t real
valueOf = @(r) double(subs(r, [a b k n s t x y z], [11/7, -13/5, 17/11, 5, 3/13, 5/7, 19/23, -29/17, 31/19]));
varying = @(f) f(arrayfun(@(j) ~isempty(symvar(f(j))), 1:numel(f)));
sameSet = @(p, q) numel(p) == numel(q) && all(arrayfun(@(j) nnz(p(j) - p) == nnz(p(j) - q), 1:numel(p)));`;

const ascending = (values) => values.toSorted(([a, b], [c, d]) => (Math.abs(a - c) > 1e-9 ? a - c : b - d));

test('there are at least 500 cases', () =>
  expect(new Set(cases.map(({ code }) => code)).size).toBeGreaterThanOrEqual(500));

test.each([...new Set(cases.map(({ kind }) => kind))])('%s agrees with SymPy, exactly and in value', async (kind) => {
  const own = cases.filter((item) => item.kind === kind);
  const source = own.map(
    ({ code, answer, inAnyOrder }, k) =>
      `r = ${code}; same${k} = ${inAnyOrder ? 'sameSet' : 'isequal'}(r, sym('${answer}')); value${k} = valueOf(r);`,
  );
  const { variables } = await lastCell([PRELUDE, ...source].join('\n'));
  own.forEach(({ code, answer, inAnyOrder, values }, k) => {
    const { re, im } = variables[`value${k}`];
    const [got, wanted] = [re.map((part, j) => [part, im?.[j] ?? 0]), values].map((list) =>
      inAnyOrder ? ascending(list) : list,
    );
    expect(got, code).toHaveLength(wanted.length);
    for (const [j, [p, q]] of wanted.entries())
      expect(Math.hypot(got[j][0] - p, got[j][1] - q), code).toBeLessThanOrEqual(1e-14 * Math.hypot(p, q));
    expect(variables[`same${k}`].re, `${code} = ${answer}`).toEqual([1]);
  });
});
