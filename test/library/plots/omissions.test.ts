import { expect, test } from 'vitest';
import { lastCell } from '../../support/run';

test.each([
  ['plot([NaN NaN], [1 2])', /every point.*NaN/],
  ['plot([NaN 1], [1 Inf])', /every point.*NaN/],
  ['plot(1:2, [1 NaN; 2 NaN])', /series 2 of 2.*NaN/],
  ['plot3([1 2], [1 2], [NaN NaN])', /every point.*NaN/],
  ['plot(1:2, NaN(2, 50))', /series 1 of 50 and 49 others/],
  ['bar([NaN NaN])', /NaN/],
  ['surf(NaN(3))', /NaN/],
  ['scatter(1:4, 1:4, 20, NaN(1, 4))', /colours are all NaN/],
  ['surf(1:3, 1:3, magic(3), NaN(3))', /colours are all NaN/],
  ['imagesc(NaN(3))', /colours are all NaN/],
])('%s says why it shows nothing', async (code, message) => {
  expect((await lastCell(code)).warnings).toEqual([expect.stringMatching(message)]);
});

test.each([
  'plot([1 NaN 3])',
  'plot([])',
  "plot(1:3); hold on; plot(NaN, NaN, 'ro'); legend('line', 'key')",
  'h = plot([NaN NaN]); set(h, "YData", [1 2])',
  'imagesc([1 NaN])',
  'xline(1); yline(2)',
])('%s does not warn', async (code) => {
  expect((await lastCell(code)).warnings).toEqual([]);
});
