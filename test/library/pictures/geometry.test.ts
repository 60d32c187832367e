// What each picture draws must satisfy the algebra. Small whole entries make degenerate cases common.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applied, determinant, transposed } from '../../../src/core/geometry/small-matrix';
import { added, dot, scaled } from '../../../src/core/geometry/vector';
import { failure } from '../../support/run';
import { exhibits } from '../plots/figures';

const entry = fc.oneof(fc.integer({ min: -1, max: 1 }), fc.integer({ min: -3, max: 3 }));
const vector = (n) => fc.array(entry, { minLength: n, maxLength: n });
const dimension = fc.constantFrom(2, 3);
const columns = (n, least, most = least) => fc.array(vector(n), { minLength: least, maxLength: most });
const withTarget = (least, most) => dimension.chain((n) => fc.tuple(columns(n, least, most), vector(n)));
const square = dimension.chain((n) => fc.tuple(columns(n, n), vector(n)));
const code = (matrix) => `[${matrix.map((column) => column.join(' ')).join('; ')}]'`;

/** Draws 80 cases, and hands each to `verify` with the views of its picture. */
async function forCases(cases, call, verify) {
  const samples = fc.sample(cases, { seed: 1, numRuns: 80 });
  for (const [A, b] of samples) {
    const [{ data }] = await exhibits(`A = ${code(A)}; b = ${code([b])}; ${call}`);
    expect(JSON.stringify(data.views)).not.toMatch(/null|NaN|undefined/);
    verify(A, b, ...data.views);
  }
}

const item = (view, title) => view.items.find((each) => each.title.startsWith(title));
const marks = ({ marks }, kind) => marks.filter(({ is }) => is === kind);
const near = (a, b, tolerance = 1e-11) => expect(Math.hypot(...added(a, b, -1))).toBeLessThan(tolerance);
const zero = (value) => expect(Math.abs(value)).toBeLessThan(1e-10);
const projected = (basis, point) => basis.reduce((sum, q) => added(sum, q, dot(q, point)), scaled(point, 0));

/** By Gram determinants, which are exact for whole numbers. */
function rankOf(vectors) {
  const kept = [];
  for (const next of vectors) {
    const all = [...kept, next];
    if (all.length <= 3 && determinant(all.map((a) => all.map((b) => dot(a, b)))) !== 0) kept.push(next);
  }
  return kept.length;
}

test('arrows end at the vectors, and the sum where they end tip to tail', () =>
  forCases(withTarget(1, 3), "plotvectors(A, b, 'sum')", (A, b, { items }) => {
    const all = [...A, b];
    for (const [k, at] of all.entries()) near(items[k].marks[0].to, at);
    near(
      items.at(-1).marks.at(-1).to,
      all.reduce((sum, next) => added(sum, next)),
    );
  }));

test('the span holds the columns and no more, and its legs reach b or the nearest point', () =>
  forCases(withTarget(1, 4), 'plotspan(A, b)', (A, b, view) => {
    const [{ basis }] = marks(item(view, 'Span'), 'flat');
    expect(basis).toHaveLength(rankOf(A));
    for (const column of A) near(projected(basis, column), column);
    const outcome = view.items.at(-1);
    expect(outcome.title).toBe(rankOf([...A, b]) === rankOf(A) ? 'In the span' : 'Not in the span');
    const legs = marks(outcome, 'arrow');
    if (legs.length > 0) near(legs.at(-1).to, projected(basis, b));
    for (const { from, to, color } of legs) {
      const column = view.items.find((each) => each.color === color).marks[0].to;
      const leg = added(to, from, -1);
      zero(dot(leg, column) ** 2 / dot(leg, leg) / dot(column, column) - 1);
    }
  }));

test('the projection is in the span, and the residual is perpendicular to it', () =>
  forCases(withTarget(1, 3), 'plotprojection(b, A)', (A, b, view) => {
    const p = item(view, 'Projection').marks[0].to;
    near(projected(item(view, 'Span').marks[0].basis, p), p);
    for (const column of A) zero(dot(column, added(b, p, -1)));
    const [arrow, corner] = item(view, 'Residual').marks;
    expect(arrow === undefined).toBe(rankOf([...A, b]) === rankOf(A));
    if (arrow) near([...arrow.from, ...arrow.to], [...p, ...b]);
    if (arrow && rankOf(A) > 0) zero(dot(corner.sides[0], corner.sides[1]));
  }));

test('each row is drawn where its equation holds, and the solutions where all do', () =>
  forCases(withTarget(2, 3), 'plotsystem(A, b)', (A, b, rowPicture) => {
    const rows = transposed(A);
    const satisfies = ({ through, basis }, i) => {
      for (const point of [through, ...basis.map((q) => added(through, q))]) zero(dot(rows[i], point) - b[i]);
    };
    for (const [i, row] of rows.entries()) {
      const own = rowPicture.items[i].marks;
      expect(own[0]?.basis.length).toBe(row.some(Boolean) ? A.length - 1 : undefined);
      for (const flat of own) satisfies(flat, i);
    }
    const [solutions] = item(rowPicture, 'Solution').marks;
    expect(solutions?.basis.length).toBe(rankOf([...A, b]) === rankOf(A) ? A.length - rankOf(A) : undefined);
    if (solutions) for (const i of rows.keys()) satisfies(solutions, i);
  }));

test('an orbit is x, Ax, A²x, and A keeps each eigenspace', () =>
  forCases(square, 'plotorbit(A, b, 4)', (A, b, { items: [, orbit, ...spaces] }) => {
    let point = b;
    expect(marks(orbit, 'dot')).toHaveLength(4);
    for (const { at } of marks(orbit, 'dot')) {
      point = applied(A, point);
      near(at, point);
    }
    expect(spaces.length).toBeGreaterThan(0);
    for (const { title, value, marks: drawn } of spaces) {
      for (const q of drawn[0]?.basis ?? []) {
        near(projected(drawn[0].basis, applied(A, q)), applied(A, q));
        const stretch = Number(value.slice(4).replace('−', '-'));
        if (title === 'Eigenspace') near(applied(A, q), scaled(q, stretch), 1e-3);
      }
    }
  }));

test('a form has its level on every curve and surface, and its axes are eigenvectors', () =>
  forCases(square, 'plotform(A)', (A, _, { items }) => {
    const form = (x) => dot(x, applied(A, x));
    for (const { title, marks: drawn } of items) {
      for (const [k, { points, rows, through, basis }] of drawn.entries()) {
        if (title.startsWith('Principal')) {
          const image = added(applied(A, basis[0]), applied(transposed(A), basis[0]));
          near(image, scaled(basis[0], 2 * form(basis[0])));
          continue;
        }
        const label = title === 'Zero' ? '0' : rows ? title.slice(6) : (drawn[k].label ?? drawn[k - 1].label);
        const all = points ?? rows?.flat() ?? [through, added(through, basis[0])];
        const level = Number(label.replace('−', '-'));
        zero(Math.max(...all.map((x) => Math.abs(form(x) - level) / (1 + dot(x, x)))));
      }
    }
  }));

test('the graph of a form is at its height', () =>
  forCases(fc.tuple(columns(2, 2), vector(2)), "plotform(A, 'surface')", (A, _, view) => {
    const points = item(view, 'Graph').marks[0].rows.flat();
    zero(Math.max(...points.map(([x, y, z]) => Math.abs(dot([x, y], applied(A, [x, y])) - z))));
  }));

describe('the words beside a picture', () => {
  test.each([
    ["u = [1; 0]; v = [0; 2]; plotvectors(u, 'sum', v)", 'u + v: (1, 2)'],
    ["A = [1 2; 3 4]; plotspan(A')", 'col₂: (3, 4)'],
    ['A = eye(2); x = [1; 0]; plotorbit(2*A, x, 3)', '(2*A)³x: (8, 0)'],
    ['u = [0; 0]; plotvectors(u)', 'u: (0, 0), the zero vector'],
    ['u = [1 2]; v = [-2 1]; plotvectors(u, v)', 'Angle: 90°, u · v = 0, perpendicular'],
    ['u = [1; 2]; v = 2 * u; plotspan([u v])', 'v: (2, 4), = 2u.\nSpan: a line, along (1, 2); rank 1, dependent'],
    ['u = [2; 1]; v = [-1; 1]; w = [5; 1]; plotspan([u, v], w)', 'w = 2u − v, the only way'],
    ['plotspan([1 0; 0 1; 0 0], [1; 1; 2])', 'misses by 2, nearest is a₁ + a₂'],
    ['plotspan(sym([1 2 3; 4 5 6; 7 8 9]) / 10)', 'a plane, normal to (1, −2, 1)'],
    ['plotspan([1e9 0; 0 1], [1; 1])', 'b = 1e-9·a₁ + a₂'],
    ['plotsystem([1 1 1; 2 2 2], [1; 5])', '2x + 2y + 2z = 5, parallel to row 1.\nSolution: none'],
    ['plotsystem([1 2; 2 4], [3; 6])', 'the same line as row 1.\nSolution: a line, (3, 0) + t (−2, 1)'],
    ['plotsystem([1 2; 0 0], [3; 6])', '0 = 6, never true'],
    ['plotsystem([1 0; 0 1; 1 1; 1 -1], [1; 2; 3; -1])', 'Solution: (1, 2)'],
    ['plotprojection([1; -1], [2; 2])', 'p = (0, 0), b is perpendicular to the span'],
    ['plotorbit([0 -2; 2 0], [1; 0])', 'λ = ±2i, spirals out: |λ| = 2, angle 90°'],
    ['plotorbit([3 1; -1 1], [1; 0])', 'λ = 2, along (1, −1): grows; repeated, but short of an eigenvector'],
    [
      'P = [1 2 0; 0 1 3; 1 0 1]; plotorbit(P * [1 1 0; 0 1 1; 0 0 1] / P, [1; 0; 0])',
      'λ = 1, along (1, 0, 1): stays; rep',
    ],
    ['plotorbit(diag([1 1e-7 2e-7]), [1; 1; 1])', 'λ = 2e-7, along (0, 0, 1)'],
    ['plotorbit([0.8 0.3 0.3; 0.1 0.6 0.1; 0.1 0.1 0.6], [1; 0; 0])', 'λ = 0.5, normal to (1, 1, 1): shrinks.'],
    ['plotform([1 2; 2 1])', 'x² + 4xy + y², indefinite'],
    ['plotform(-[1 1; 1 1])', 'negative semidefinite.\nBelow zero: parallel lines'],
    ['plotform(diag([1 -1 -1]))', 'a hyperboloid of two sheets'],
    [
      'P = [1 1; 0 1]; D = diag([2 3]); transform({P, D, inv(P)})',
      'PDP⁻¹ = [2 1; 0 3]. Its factors act in the order P⁻¹, D, P.',
    ],
    ["[U, S, V] = svd([0 2; 1 1]); transform({U S V'})", "USV' = [0 2; 1 1]"],
  ])('%s', async (source, words) => expect((await exhibits(source))[0].text).toContain(words));
});

test.each([
  ['plotvectors(1:4)', /2 or 3 entries.*\n.*two or three dimensions/],
  ['plotvectors([1 2], [1 2 3])', /vectors of 2 entries/],
  ['A = magic(4); plotspan(A)', /A is a 4×4 matrix.*\n.*two or three dimensions/],
  ['plotsystem(magic(4), ones(4, 1))', /two or three dimensions/],
  ['plotprojection([1; 2; 3], eye(2))', /vectors of 2 entries/],
  ['plotorbit(eye(4), ones(4, 1))', /two or three dimensions/],
  ['plotform([1 NaN; 0 1])', /NaN/],
  ['drag([1i; 2])', /complex/],
  ['A = eye(2); B = eye(3); transform({A, B})', /A and B differ/],
])('%s is refused', async (source, message) => expect(await failure(source)).toMatch(message));
