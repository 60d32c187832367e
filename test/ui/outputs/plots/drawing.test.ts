import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clipLine, clipPolygon } from '../../../../src/ui/outputs/plots/clip';
import { svgPaths } from '../../../../src/ui/outputs/plots/ink';
import { layOutFigure } from '../../../../src/ui/outputs/plots/layout';
import { drawMarks } from '../../../../src/ui/outputs/plots/marks';
import { flatProjection, fractionAlong, spaceProjection, valueAt } from '../../../../src/ui/outputs/plots/projection';
import { readingOf, spotBeside, spotNear } from '../../../../src/ui/outputs/plots/readings';
import { panelOf, pictureOf } from '../../../library/plots/figures';

const box = { left: 0, top: 0, width: 100, height: 100 };
const flatScene = async (source) => ({ panel: await panelOf(source), projection: flatProjection(box) });
const pathsOf = ({ panel, projection }) => svgPaths((ink) => drawMarks(panel, panel.marks, projection, ink));

describe('clipping', () => {
  const belowOne = [([, y]) => 1 - y];

  test('a line that leaves and returns becomes two', () => {
    expect(
      clipLine(
        [
          [0, 0],
          [2, 2],
          [4, 0],
        ],
        belowOne,
      ),
    ).toEqual([
      [
        [0, 0],
        [1, 1],
      ],
      [
        [3, 1],
        [4, 0],
      ],
    ]);
  });

  test('a triangle loses its tip', () => {
    expect(
      clipPolygon(
        [
          [0, 0],
          [2, 2],
          [4, 0],
        ],
        belowOne,
      ),
    ).toEqual([
      [0, 0],
      [1, 1],
      [3, 1],
      [4, 0],
    ]);
  });
});

describe('marks', () => {
  test('a surface that passes a limit by less than a pixel is drawn, and one further out is not', async () => {
    const pathsAt = async (height) => {
      const panel = await panelOf(`surf(${height} * ones(3)); zlim([-1 1])`);
      return pathsOf({ panel, projection: spaceProjection(panel, box, [30, 30]) }).length;
    };
    expect(await pathsAt(1.001)).toBeGreaterThan(0);
    expect(await pathsAt(1.1)).toBe(0);
  });

  test('a place on an axis leads back to its value, on any kind of axis', () => {
    fc.assert(
      fc.property(fc.boolean(), fc.boolean(), fc.double({ min: 2, max: 500, noNaN: true }), (log, reversed, value) => {
        const scale = { limits: [2, 500], log, reversed };
        expect(valueAt(scale, fractionAlong(scale)(value))).toBeCloseTo(value, 9);
      }),
      { seed: 1 },
    );
  });

  test('NaN breaks a line, and the frame cuts one that runs far away', async () => {
    const [{ d }] = pathsOf(await flatScene('plot([0 1 NaN 2 3], [0 1 NaN 2 1e300]), axis([0 4 0 4])'));
    expect(d).toBe('M0 100L25 75M50 50L50 0');
  });

  test('bars on a logarithmic axis stand on the frame', async () => {
    const [{ d }] = pathsOf(await flatScene("bar(10), set(gca, 'YScale', 'log'), ylim([1 100])"));
    expect(new Set(d.match(/ [\d.]+/g).map(Number))).toEqual(new Set([50, 100]));
  });

  test('of two planes that cross, each covers the other on its own side', async () => {
    const panel = await panelOf(`[X, Y] = meshgrid([-1 1]); surf(X, Y, X, 'FaceColor', 'r'), hold on
      surf(X, Y, -X, 'FaceColor', 'b'), axis([-1 1 -1 1 -1 1])`);
    const paths = pathsOf({ panel, projection: spaceProjection(panel, box, [0, 89.999]) });
    const topmost = (x) =>
      paths.findLast(({ d }) => {
        const across = d.match(/(?<=[ML])[-\d.]+/g).map(Number);
        return Math.min(...across) < x && x < Math.max(...across);
      }).fill;
    expect([topmost(25), topmost(75)]).toEqual(['var(--plot-blue)', 'var(--plot-red)']);
  });
});

describe('layout', () => {
  test('axis equal gives a unit the same length both ways', async () => {
    const [{ box, panel }] = layOutFigure(
      await pictureOf('plot([0 3], [0 2]), axis equal, axis([0 3 0 2])'),
      700,
    ).panels;
    expect(panel.aspect).toBe('equal');
    expect(box.width / box.height).toBeCloseTo(1.5);
  });

  test('on a phone, subplots stand under each other and all fits', async () => {
    const picture = await pictureOf(
      "for k = 1:3, subplot(1, 3, k), imagesc(1e5 * magic(3)), colorbar, title('A title that is a good deal longer than the phone is wide'), end",
    );
    const { panels } = layOutFigure(picture, 320);
    for (const [k, { box, reach }] of panels.entries()) {
      expect(box.width).toBeGreaterThan(150);
      expect(reach.right).toBeLessThanOrEqual(320);
      expect(box.top).toBeGreaterThan(panels[k - 1]?.reach.bottom ?? 0);
    }
  });
});

describe('readings', () => {
  test('the pointer finds the nearest point, and names it by the labels', async () => {
    const scene = await flatScene("plot(1:3, [1 2 3; 3 1.25 1]'), axis([0 4 0 4]), xlabel('day'), legend('a', 'b')");
    expect(readingOf(scene, spotNear(scene, [52, 66]))).toMatchObject({
      heading: 'b',
      values: [
        ['day', '2'],
        ['y', '1.25'],
      ],
    });
  });

  test('the keys skip gaps and stop at the end', async () => {
    const scene = await flatScene('plot([5 NaN 7])');
    let spot;
    const visited = [1, 2, 3].map(() => {
      spot = spotBeside(scene, spot, [1, 0]);
      return spot.index;
    });
    expect(visited).toEqual([0, 2, 2]);
  });

  test('row 1 of an image is at the top', async () => {
    const scene = await flatScene('imagesc(magic(4))');
    expect(spotNear(scene, [90, 10]).entry).toMatchObject({ row: 0, column: 3 });
  });
});
