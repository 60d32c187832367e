import fc from 'fast-check';
import { expect, test } from 'vitest';
import { freeMatrixName, merged, moved, restored, split } from '../../src/notebook/document';

const code = (id, source = id) => ({ id, kind: 'code', source }) as const;

test('moving a cell keeps every cell, and the order of the others', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 8 }), fc.nat(7), fc.integer({ min: -9, max: 9 }), (count, pick, offset) => {
      const cells = Array.from({ length: count }, (_, at) => code(`c${at}`));
      const cell = cells[pick % count];
      const after = moved(cells, cell.id, offset);
      expect(after.indexOf(cell)).toBe(Math.max(0, Math.min(count - 1, (pick % count) + offset)));
      expect(after.filter((other) => other !== cell)).toEqual(cells.filter((other) => other !== cell));
    }),
    { seed: 1 },
  );
});

test('undoing a deletion or a conversion keeps what was typed afterwards', () => {
  const earlier = [code('a'), code('b'), code('c')];
  const current = [code('a', 'typed'), { id: 'c', kind: 'text', source: 'also typed' } as const];
  expect(restored(earlier, [code('a'), { ...code('c'), kind: 'text' }], current)).toEqual([
    code('a', 'typed'),
    code('b'),
    code('c', 'also typed'),
  ]);
});

test('undoing an addition removes the cell only if nothing has been typed into it', () => {
  const [a, b] = [code('a'), code('b')];
  const after = [a, code('new', 'copy'), b];
  expect(restored([a, b], after, after)).toEqual([a, b]);
  expect(restored([a, b], after, [a, code('new', ' '), b])).toEqual([a, b]);
  const typed = [a, code('new', 'typed'), b];
  expect(restored([a, b], after, typed)).toEqual(typed);
  // The steps before it know nothing of the cell, and leave it below its neighbour.
  expect(restored([b, a], [a, b], typed)).toEqual([b, a, typed[1]]);
});

test('a new matrix cell takes a name that no code uses', () => {
  expect(freeMatrixName([code('x', 'A = 1; B = A;'), { id: 't', kind: 'text', source: 'C' }])).toBe('C');
  expect(freeMatrixName([code('x', 'A B C D M N P Q M1')])).toBe('M2');
});

test('undoing a split or a merge gives the cells back, and never drops a half that has no other copy', () => {
  const whole = code('a', 'x = 1\r\n\r\n  y = 2');
  const halves = split(whole, 5);
  expect(halves.map(({ source }) => source)).toEqual(['x = 1', '  y = 2']);
  expect(restored([whole], halves, halves)).toEqual([whole]);
  const typed = [code('a', 'x = 7'), halves[1]];
  expect(restored([whole], halves, typed)).toEqual(typed);
  const joined = [merged(...halves)];
  expect(joined).toEqual([code('a', 'x = 1\n  y = 2')]);
  expect(restored(halves, joined, joined)).toEqual(halves);
});

test('controls go with their code, and pasted pictures with their text', () => {
  const control = (name, code) => ({ kind: 'slider', within: '', name, code, values: [1] });
  const controls = [control('s', 'slider(0,1)'), control('t', 'slider(0,2)')];
  const halves = split({ ...code('a', 's = slider(0, 1);\nt = slider(0, 2);'), controls }, 17);
  expect(halves.map((half) => half.controls)).toEqual([[controls[0]], [controls[1]]]);
  expect(merged(...halves).controls).toEqual(controls);
  const text = (name) => ({ id: name, kind: 'text', source: name, jupyter: { attachments: { [name]: {} } } });
  expect(merged(text('p'), text('q'))).toMatchObject({ source: 'p\n\nq', jupyter: { attachments: { p: {}, q: {} } } });
  expect(merged(text('p'), code('a'))).toBeUndefined();
});
