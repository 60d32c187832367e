import { builtin } from '../../language/builtin';
import { dragged } from './matrix-control';
import { subscript } from './names';
import { openScenesOf } from './open-scenes';
import { vectorsAt } from './operands';

export const drag = builtin({
  forms: ['v = drag(v0)', 'A = drag(A0)'],
  summary:
    'Shows a vector, or each column of a matrix, with a tip to drag, and gives its value. The cells that depend on it follow.',
  example: 'b = drag([1; 2]);\nplotprojection(b, [3; 1])',
  seeAlso: ['plotvectors', 'transform', 'slider'],
  call(args) {
    const start = vectorsAt(args, 0);
    args.finish();
    const drag = dragged(args, start, (index) => (start.length > 1 ? 'A' : 'v') + (index ? subscript(index + 1) : ''));
    openScenesOf(args.session).addDrag(drag);
    return [drag.value];
  },
});
