import { expect, test } from 'vitest';
import { layOutFigure } from '../../../../src/ui/outputs/plots/layout';
import { limitsIn, moved, narrowed, stretched, WHOLE } from '../../../../src/ui/outputs/plots/zoom';
import { panelOf, pictureOf } from '../../../library/plots/figures';

test('zooming keeps the point under the pointer, and panning stops at the edge', () => {
  const window = moved(WHOLE, [0.25, 1], [0.25, 1], 2);
  expect(window).toEqual([
    [0.125, 0.625],
    [0.5, 1],
  ]);
  expect(moved(window, [0, 0], [1, 0])).toEqual([
    [0, 0.5],
    [0.5, 1],
  ]);
  expect(
    narrowed(window, [
      [0.5, 1],
      [0, 1],
    ]),
  ).toEqual([
    [0.375, 0.625],
    [0.5, 1],
  ]);
});

test('a window is in decades on a logarithmic axis, and from the top on a reversed one', async () => {
  const panel = await panelOf('semilogx(1:2), axis([1 100 0 8]), axis ij');
  expect(
    limitsIn(panel, [
      [0.5, 1],
      [0, 0.25],
    ]),
  ).toEqual({ x: [10, 100], y: [6, 8] });
});

test('a second y axis follows the first, before and after the engine answers', async () => {
  const panel = await panelOf('yyaxis left, plot(1:2), ylim([0 4]), yyaxis right, plot(1:2), ylim([10 20])');
  expect(
    stretched(panel, panel, [
      [0, 1],
      [0.5, 1],
    ]).right.limits,
  ).toEqual([15, 20]);
});

test.each([375, 800])('at %i px, placed axes keep their labels inside the figure', async (room) => {
  const picture = await pictureOf("axes('Position', [0 0 1 1]); plot(1e5 * (1:3)); ylabel('y'); title('t'); colorbar");
  const { width, height, panels } = layOutFigure(picture, room);
  const [{ reach }] = panels;
  expect([reach.left >= 0, reach.top >= 0, reach.right <= width, reach.bottom <= height]).toEqual([
    true,
    true,
    true,
    true,
  ]);
});
