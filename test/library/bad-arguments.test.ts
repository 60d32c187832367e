import { expect, test } from 'vitest';
import { run } from '../support/run';

const FAMILIES = import.meta.glob('../../src/library/*/index.ts', { eager: true, import: 'family' });

const ORDINARY =
  "[], 0, 2, -1.5, NaN, Inf, 1e10, 1i, true, 'ab', '', [1 2 3], [3; 1], magic(3), zeros(0, 3), ones(2, 2, 2), {}, {1, 'a'}, {'a'}, struct('a', 1), @sin";

/** By `Special.type`. */
const SPECIAL = {
  range: ['1:3'],
  diagonal: ['eye(32)'],
  sparse: ['sparse([2 0; 1 3])', 'sparse([true false true])', 'sparse(0, 2)'],
  exact: ['sym([1 2; 3 4])', 'sqrt(sym(2))', "sym('k')", "sym('[k, 1; 2, sin(t)]')"],
  equations: ["sym('k') == [1 2]"],
  decomposition: ['decomposition([2 1; 1 3])'],
  truthtable: ['truthtable(40)'],
  map: ["containers.Map('a', 1)"],
  dictionary: ['dictionary(1:2, 3:4)'],
  narrow: ['single([2 1; 1 3i])', 'uint8(2)'],
  missing: ['missing'],
  string: ["string('ab')", "string({'b'; 'a'; NaN})"],
  categorical: ["categorical({'x', '', 'y'})"],
  datetime: ['datetime(2024, 3, [1; NaN; 9])'],
  duration: ['hours([1 2.5])'],
  months: ['calmonths(1)'],
  table: ["table([1; NaN; 1], {'a'; 'b'; 'a'})", 'array2table(magic(3))'],
};

/** Every single argument, and a fixed spread of pairs and triples. A fault of ours is caught by its identifier. */
const sweep = (name) => `
  pool = {${[ORDINARY, ...Object.values(SPECIAL).flat()]}}; n = numel(pool); faults = '';
  for k = 0:n + 60
    if k <= n, picks = k(k > 0); else, picks = 1 + mod(floor(k * 7919 ./ [1 n n^2]), n); picks = picks(1:2 + mod(k, 2)); end
    faults = [faults attempt(pool, picks)];
  end
  function fault = attempt(pool, picks)
    try
      [~] = ${name}(pool{picks});
      fault = '';
    catch failure
      fault = '';
      if any(strcmp(failure.identifier, {'Rowspace:internal', 'Rowspace:recursionLimit'})) || contains(failure.message, 'memory that is free'), fault = mat2str(picks); end
    end
  end`;

test('the sweep has a value of every kind', () => {
  const sources = import.meta.glob('../../src/{language,library}/**/*.ts', {
    eager: true,
    query: '?raw',
    import: 'default',
  });
  const kinds = Object.values(sources).flatMap((text) =>
    Array.from(
      text.matchAll(/(?<!abstract class \w+ )extends (?:Special|Encoded|Timed|Keyed)\b.*?readonly type = '([^']+)'/gs),
      ([, type]) => type,
    ),
  );
  expect(Object.keys(SPECIAL).sort()).toEqual(kinds.sort());
});

test.each(Object.entries(FAMILIES))('%s answers any arguments with a value or a message', async (_, family) => {
  const faults = [];
  for (const name of Object.values(family.sections ?? {}).flatMap(Object.keys)) {
    // It would wait as long as it is told to.
    if (name === 'pause') continue;
    const [{ variables, error }] = (await run(sweep(name), {}, { answer: () => '1' })).cells;
    const picks = error?.message ?? String.fromCodePoint(...variables.faults.re);
    if (picks) faults.push(`${name} ${picks.slice(0, 80)}`);
  }
  expect(faults).toEqual([]);
});
