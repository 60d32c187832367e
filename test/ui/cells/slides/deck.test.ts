import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slidesOf } from '../../../../src/ui/cells/slides/deck';

const exhibit = (kind: string) => ({ kind: 'exhibit', exhibit: kind });

/** A text is a text cell, and a list is the outputs of a code cell. Cells are numbered from 0. */
function deal(contents, sources = {}) {
  const cells = contents.map((content, id) =>
    typeof content === 'string'
      ? { id: `${id}`, kind: 'text', source: content }
      : { id: `${id}`, kind: 'code', source: 'x' },
  );
  const reports = Object.fromEntries(contents.map((outputs, id) => [id, { status: 'done', outputs }]));
  return slidesOf({ cells, reports, sources, shownCode: ({ source }) => source });
}

test('a heading starts a slide, in the middle of a cell too, but not inside a fence or a fold', () => {
  const slides = deal(['Intro\n# One\na\n\nTwo\n---\n```\n# code\n\nb\n```\n<details>\n\n# c\n\n</details>']);
  expect(slides.map(({ heading, parts }) => [heading?.text, parts.length])).toEqual([
    [undefined, 1],
    ['# One', 1],
    ['Two\n---', 1],
  ]);
});

test('a picture has the controls that move it, and no others', () => {
  const [, , slide] = deal([[exhibit('slider')], '# a', [exhibit('slider')], '# b', [exhibit('figure')]], { 4: ['0'] });
  expect([slide.parts.map(({ key }) => key), slide.stage.key]).toEqual([['4 input', '0 0'], '4 0']);
});

test('every passage and output is on some slide, and a picture is beside its controls and warnings', () => {
  const output = fc.oneof(
    fc.constantFrom('figure', 'slider', 'steps', 'check').map(exhibit),
    fc.constant({ kind: 'warning', text: 'w' }),
  );
  const content = fc.oneof(
    fc.constantFrom('# Heading', 'word '.repeat(150), 'short'),
    fc.array(output, { maxLength: 9 }),
  );
  const property = fc.property(fc.array(content, { maxLength: 12 }), (contents) => {
    const slides = deal(contents);
    const keys = slides.flatMap(({ heading, parts, stage }) =>
      [heading, ...parts, stage].flatMap((part) => part?.key ?? []),
    );
    contents.forEach((each, id) => {
      if (typeof each === 'string') expect(keys.some((key) => key.startsWith(`${id} `))).toBe(true);
      else for (const part of ['input', ...each.keys()]) expect(keys).toContain(`${id} ${part}`);
    });
    expect(new Set(slides.map(({ key }) => key)).size).toBe(slides.length);
    for (const { stage, parts } of slides.filter((slide) => slide.stage)) {
      const outputs = contents[stage.cell.id];
      const beside = outputs.flatMap((each, at) =>
        each.exhibit === 'slider' || (each.kind === 'warning' && at === stage.shows - 1)
          ? `${stage.cell.id} ${at}`
          : [],
      );
      expect(parts.map(({ key }) => key)).toEqual(expect.arrayContaining(beside));
    }
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});
