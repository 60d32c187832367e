import { expect, test } from 'vitest';
import { cutCells, MOST_CHARACTERS, MOST_VERSIONS, withVersion } from '../../../src/formats/notebook/versions';

const code = (id, source = id) => ({ id, kind: 'code', source }) as const;
const MINUTE = 60_000;

test('deleting a cell, or much of one, is a cut; typing and deleting a blank cell are not', () => {
  const line = 'x = A \\ b; % the solution';
  const before = [code('gone'), code('blank', ' '), code('replaced', line), code('typed', line)];
  const after = [code('replaced', 'y'), code('typed', line.replace('A', 'transpose(A) * A * A * A'))];
  expect(cutCells(before, after).map(({ id }) => id)).toEqual(['gone', 'replaced']);
});

test('versions thin out with age, but a deleted cell outlasts days of editing', () => {
  let versions = [];
  for (let k = 0; k < 800; k++) {
    const cells = [code('a', `a = ${k}`), ...(k === 37 ? [code('deleted')] : [])];
    versions = withVersion(versions, { until: 5 * MINUTE * k, cells });
  }
  const steps = versions.map(({ until }) => until / MINUTE / 5);
  expect(steps).toHaveLength(MOST_VERSIONS);
  expect(steps).toEqual(expect.arrayContaining([0, 37]));
  expect(steps.slice(-30)).toEqual(Array.from({ length: 30 }, (_, k) => 770 + k));
});

test('a cell that many versions share counts once, and those of the latest version do not count', () => {
  const large = (letter) => code('large', letter.repeat(0.6 * MOST_CHARACTERS));
  let versions = [];
  const add = (...cells) => {
    versions = structuredClone(withVersion(versions, { until: versions.length, cells }));
    return versions.map((version) => version.cells[0].source[0]).join('');
  };
  for (let k = 0; k < 4; k++) add(large('a'), code('b', `${k}`));
  expect(add(large('b'))).toBe('aaaab');
  expect(add(large('c'))).toMatch(/^(a+|b)c$/);
  const huge = code('huge', 'h'.repeat(2 * MOST_CHARACTERS));
  add(huge);
  expect(add(huge, code('b'))).toMatch(/^[abc]+hh$/);
});
