import { expect, test } from 'vitest';
import { Camera } from '../../../../src/ui/outputs/scene/camera';
import { Drawing } from '../../../../src/ui/outputs/scene/drawing';
import { drawItems, homeViewOf, reachOf } from '../../../../src/ui/outputs/scene/marks';
import { exhibits } from '../../../library/plots/figures';

const CALLS =
  "plotvectors(A, b, 'sum'), plotspan(A, b), plotsystem(A, b), plotprojection(b, A), plotorbit(A, b), plotform(A, 'surface'), plotform(A)";

test.each(['zeros(2)', '[1 2; 2 4]', '[1 -2; 3 1]', 'magic(3)', 'ones(3)', 'diag([1 -1 0])'])(
  'every picture of %s, at any scale, has paths of finite numbers',
  async (matrix) => {
    for (const scale of ['1e-90', '1', '1e90']) {
      const pictures = await exhibits(`A = ${scale} * ${matrix}; b = ${scale} * (1:length(A))'; ${CALLS}`);
      for (const view of pictures.flatMap(({ data }) => data.views)) {
        const turned = view.dimension === 3 ? homeViewOf(view) : undefined;
        const drawing = new Drawing(new Camera({ width: 600, height: 400 }, reachOf(view, 1.5) || 1, turned));
        drawItems(drawing, view.items);
        expect(JSON.stringify([drawing.paths, drawing.labels()])).not.toMatch(/NaN|Infinity|null[,\]}]/);
      }
    }
  },
);
