import { expect, test } from 'vitest';
import { helpEntries, library } from '../../src/library';
import { assemble } from '../../src/library/assemble';
import { LACKING } from '../../src/library/lacking';
import { evaluate } from '../support/run';

test('an overload of a function that does not exist is refused', () => {
  expect(() => assemble([{ overloads: { sparse: { cbtr: () => [] } } }])).toThrow('overloads cbtr for sparse');
});

test('no function of the library is listed as lacking', () => {
  expect([...LACKING.keys()].filter((name) => library.find(name))).toEqual([]);
});

test.each(['cbrt(S)', 'nthroot(S, 3)', 'bitshift(S, 0)', 'round(S, 2)'])(
  '%s stays sparse at any size',
  async (call) => {
    const { re } = await evaluate(`S = speye(3000); R = ${call}; [issparse(R), isequal(R, S)]`);
    expect(re).toEqual([1, 1]);
  },
);

const declared = helpEntries().flatMap(({ name }) => {
  const { nature } = library.find(name);
  return nature?.is === 'entrywise' ? [[name, nature.operands === 1 ? `${name}(x)` : `${name}(x, 2)`]] : [];
});

test.each(declared)('%s gives the same for a sparse, a diagonal and a full matrix', async (_, call) => {
  const { re } = await evaluate(`
    d = mod(1:32, 4); forms = {diag(d) + zeros(32), diag(d), sparse(diag(d))}; results = cell(1, 3);
    for k = 1:3
      x = forms{k};
      try, r = full(${call}); results{k} = {r, class(r)}; catch, results{k} = 'refused'; end
    end
    isequaln(results{:})`);
  expect(re).toEqual([1]);
});
