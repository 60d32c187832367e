import { expect, test } from 'vitest';
import { builtin } from '../../../src/language/builtin';
import { scalar, text } from '../../../src/language/values/construct';
import { textOf } from '../../../src/language/values/convert';
import { memoryOf } from '../../../src/language/values/memory';
import { PRECEDENCE, Special } from '../../../src/language/values/special';
import { assemble } from '../../../src/library/assemble';
import { unchanged } from '../../../src/notebook/unchanged';
import { evaluate, failure, lastCell, run } from '../../support/run';

/** A kind that tells what was done to it. */
class Probe extends Special {
  type = 'probe';
  className = 'probe';
  shape = [1, 1];
  precedence = PRECEDENCE.container;
  written = '';
  bytes = () => 0;
  expand = () => scalar(7);
  readParen = ([key]) => text(`paren ${textOf(key)}`);
  readBrace = (indices) => indices.map((index) => scalar(10 * index));
  readField = (field) => text(field === 'written' ? this.written : `field ${field}`);
  write = ({ selectors, source }) =>
    Object.assign(new Probe(), { written: `${selectors.map(({ type }) => type)} = ${String(source)}` });
}

const families = Object.values(import.meta.glob('../../../src/library/*/index.ts', { eager: true, import: 'family' }));
const { library } = assemble([
  ...families,
  {
    sections: { Probes: { probe: builtin({ call: () => [new Probe()] }) } },
    overloads: { probe: { plus: (args) => args.rest().map(() => text('probe')), minus: () => undefined } },
  },
]);

async function withProbe(code) {
  const [{ variables, error }] = (await run(`p = probe; ${code};`, {}, { library })).cells;
  return error?.message ?? String.fromCodePoint(...variables.r.re);
}

test.each([
  ["r = p('key')", 'paren key'],
  ['r = mat2str([p{1, 2}])', '[10 20]'],
  ['r = p.name', 'field name'],
  ["p('key') = 1; r = p.written", 'paren = 1'],
  ['p{1}.a(2) = 3; r = p.written', 'brace,field,paren = 3'],
  ['s.p = p; s.p.a = 4; r = s.p.written', 'field = 4'],
  ['p(1) = []; r = p.written', 'paren = Symbol(delete)'],
])('a kind answers %s itself', async (code, expected) => {
  expect(await withProbe(code)).toBe(expected);
});

test('precedence, not position, decides who handles a mixed call, and a kind may pass it on', async () => {
  expect(await withProbe('r = sym(1) + p')).toBe('probe');
  expect(await withProbe('r = class(speye(32) + eye(32) + sym(1))')).toBe('sym');
  expect(await withProbe('r = mat2str(issparse(eye(32) * speye(32)))')).toBe('true');
  expect(await withProbe('r = char(p - sym(2))')).toBe('5');
});

const shown = async (code) => (await lastCell(code)).outputs.findLast(({ kind }) => kind === 'value').value;

test.each([
  ['1:5', '1:6'],
  ['2 * eye(40)', '3 * eye(40)'],
  ['sparse([1 0; 0 NaN])', 'sparse([0 1; 0 NaN])'],
  ['sparse([1 0])', 'sparse([true false])'],
  ['sparse(2, 3)', 'sparse(3, 3)'],
  ['sqrt(sym([2 3])) / 3', 'sqrt(sym([2 5])) / 3'],
  ['{truthtable(20)}', '{truthtable(21)}'],
])('%s is unchanged when computed again, and differs from %s', async (code, other) => {
  const [first, again, different] = await Promise.all([code, code, other].map(shown));
  expect([first === again, unchanged(first, again), unchanged(first, different)]).toEqual([false, true, false]);
});

test.each([
  ['zeros(1000)', 8e6],
  ['A = zeros(1000); {A, A}', 8e6],
  ['speye(1e5)', 16e5],
  ['eye(1e5)', 8e5],
  ['sym(2)^320000', 4e4],
])('%s takes about %d bytes', async (code, bytes) => {
  expect(memoryOf(await shown(code)) / bytes).toBeCloseTo(1, 1);
});

test('a decomposition lets one property be set', async () => {
  expect((await evaluate('F = decomposition(hilb(3)); F.CheckCondition = false; F.CheckCondition')).re).toEqual([0]);
  expect(await failure('F = decomposition(hilb(3)); F(1) = 2')).toContain('only its CheckCondition');
});
