import { describe, expect, test } from 'vitest';
import { evaluate, failure, lastCell } from '../../support/run';
import { exhibits, panelOf, pictureOf } from './figures';

const finite = (values) => [...values].filter(Number.isFinite);
const extent = (values) => [Math.min(...finite(values)), Math.max(...finite(values))];
const texts = ({ ticks }) => ticks.map(({ text }) => text);
const told = ({ fields }) => Object.fromEntries(fields.map(({ name, values }) => [name, values[0]]));

/** Expects every point of a mark to make `residual` about zero. */
function expectOn({ x, y, z }, residual, tolerance) {
  const errors = finite(x.map((at, k) => Math.abs(residual(at, y[k], z?.[k]))));
  expect(errors.length).toBeGreaterThan(20);
  expect(Math.max(...errors)).toBeLessThan(tolerance);
}

describe('kinds of plot', () => {
  test.each([
    ['fimplicit(@(x, y) x^2 + 4*y^2 - 4)', (x, y) => x * x + 4 * y * y - 4],
    ["ezplot('x^2 + 4*y^2 = 4')", (x, y) => x * x + 4 * y * y - 4],
    ["ezplot('2*cos(t)', 'sin(t)')", (x, y) => x * x + 4 * y * y - 4],
    ["ezplot('x^3', 0, 2)", (x, y) => x ** 3 - y],
    ["fcontour(@(x, y) x + 2*y, 'LevelList', 3)", (x, y) => x + 2 * y - 3],
    ['fsurf(@(x, y) x - 2*y, [0 1 2 3])', (x, y, z) => x - 2 * y - z],
    ["ezmesh('u', 'v', 'u*v')", (x, y, z) => x * y - z],
    ['fplot3(@cos, @sin, @(t) t)', (x, y, z) => Math.hypot(x - Math.cos(z), y - Math.sin(z))],
    ['[X, Y] = meshgrid(-2:0.1:2); contour3(X, Y, X.^2 + Y.^2, [2 2])', (x, y, z) => x * x + y * y - z],
    ["rectangle('Position', [1 0 4 2], 'Curvature', [1 1])", (x, y) => (x - 3) ** 2 / 4 + (y - 1) ** 2 - 1],
    ['syms x y; fimplicit(x^2 + 4*y^2 == 4)', (x, y) => x * x + 4 * y * y - 4],
    ['syms x y; fsurf(y^2, [0 1])', (_, y, z) => y * y - z],
    ['syms t; ezplot(t^2)', (x, y) => x * x - y],
  ])('%s lies on its equation', async (code, residual) => {
    expectOn((await panelOf(code)).marks[0], residual, 0.01);
  });

  test('a polar plot goes by angle and radius', async () => {
    const { marks } = await panelOf('t = 0:0.05:1.5; polarplot(t, 2 * cos(t))');
    expectOn(marks.at(-1), (x, y) => Math.hypot(x - 1, y) - 1, 1e-12);
  });

  test('compass points from the origin at each complex number', async () => {
    const { x, y, arrows } = (await panelOf('compass([1+2i, -3])')).marks.at(-1);
    expect([finite(x), finite(y), arrows]).toEqual([[0, 1, 0, -3], [0, 2, 0, 0], true]);
  });

  test("a pie's slices have areas in proportion", async () => {
    const { marks } = await panelOf('pie([1 3])');
    const area = ({ x, y }) =>
      x.reduce((sum, at, k) => sum + (at * y[(k + 1) % x.length] - x[(k + 1) % x.length] * y[k]) / 2, 0);
    const [small, large] = marks.filter(({ type }) => type === 'path').map(area);
    expect(small).toBeCloseTo(Math.PI / 4, 2);
    expect(large).toBeCloseTo((3 * Math.PI) / 4, 2);
  });

  test('image counts in the colormap, where imagesc spreads over it', async () => {
    const reds = async (name) =>
      (await panelOf(`${name}([1 2]), colormap(gray(4))`)).marks[0].pixels.filter((_, k) => k % 4 === 0);
    expect([...(await reds('image')), ...(await reds('imagesc'))]).toEqual([0, 85, 0, 255]);
  });

  test('pcolor is flat, on the given grid', async () => {
    const { view, x, y, marks } = await panelOf('pcolor([1 5], [2 3], [0 1; 1 1]), colormap gray');
    expect([view, x.limits, y.limits, marks[0].colors[0]]).toEqual([undefined, [1, 5], [2, 3], 0]);
  });

  test('bar3 has columns along x, and waterfall runs along rows', async () => {
    const [, { x, y, z }] = (await panelOf('bar3([1 2; 3 4; 5 6], 1)')).marks;
    expect([x, y, z].map(extent)).toEqual([
      [1.5, 2.5],
      [0.5, 3.5],
      [0, 6],
    ]);
    const [, curves] = (await panelOf('waterfall([1 2; 3 4])')).marks;
    expect([finite(curves.y), finite(curves.z)]).toEqual([
      [1, 1, 2, 2],
      [1, 2, 3, 4],
    ]);
  });

  test('surfl is brightest where the surface faces the light', async () => {
    const { re } = await evaluate('h = surfl([0 1 0; 0 1 0], [90 0]); h.CData(1, :)');
    expect(re[2]).toBeGreaterThan(re[1]);
    expect(re[1]).toBeGreaterThan(re[0]);
  });

  test('patch takes faces and vertices', async () => {
    const [{ x, fill }] = (await panelOf("patch('Faces', [1 3 4], 'Vertices', [1 0; 2 0; 3 1; 4 5], 'FaceColor', 'r')"))
      .marks;
    expect([finite(x), fill]).toEqual([[1, 3, 4, 1], 'var(--plot-red)']);
  });

  test.each([
    ['pie([1 -1])', /0 or more/],
    ["rectangle('Position', [0 0 1])", /x y width height/],
    ["patch('Faces', [1 2 9], 'Vertices', eye(3))", /row numbers of the vertices/],
    ['fsurf(@(x, y) [x y])', /one number for each x and y/],
    ['gscatter(1:3, 1:3, [1 2])', /a group for each of the 3 values/],
    ['plot(datetime(2020, 1, 1:2), 1:2), hold on, plot(1:2, 1:2)', /numbers.*x axis, which shows dates/],
    ['plot(datetime(2020, 1, 1:2), 1:2), xlim([1 2])', /needs dates/],
    ["plot(table([1; 2], 'VariableNames', {'mass'}), 'mas', 'mass')", /no column named mas[\s\S]*mass/],
  ])('%s says what is wrong', async (source, message) => {
    expect(await failure(source)).toMatch(message);
  });
});

describe('groups', () => {
  test('gscatter has a series for each group, whose points know their rows', async () => {
    const code = "gscatter([1; 2; 3; 4], [5; 6; 7; 8], categorical({'b_1'; 'a'; ''; 'b_1'}))";
    const { probes, legend } = await panelOf(code);
    expect(probes.map(({ name, y, rows }) => [name, [...y], [...rows.numbers]])).toEqual([
      ['a', [6], [2]],
      ['b_1', [5, 8], [1, 4]],
    ]);
    expect(legend.entries[1].caption.text).toMatchObject([[{ text: 'b_1' }]]);
    expect(JSON.stringify((await lastCell(code)).outputs)).toContain('leaves out 1 row');
  });

  test('boxplot shows the quartiles, and marks what lies beyond 1.5 box lengths', async () => {
    // The quartiles of eight values lie midway between the 2nd and 3rd, and the 6th and 7th.
    const [box, outliers] = (await panelOf("boxplot([1 2 3 40 4 NaN 5 6 7]')")).probes;
    expect(told(box)).toEqual({
      'lower whisker': 1,
      'first quartile': 2.5,
      median: 4.5,
      'third quartile': 6.5,
      'upper whisker': 7,
      count: 8,
    });
    expect([...outliers.y, ...outliers.rows.numbers]).toEqual([40, 4]);
  });

  test('boxplot splits by group', async () => {
    const { x, probes } = await panelOf("boxplot([1 10 3 20], {'u', 'v', 'u', 'v'})");
    expect([texts(x), probes.map((probe) => told(probe).median)]).toEqual([
      ['u', 'v'],
      [2, 15],
    ]);
  });

  test('plotmatrix has column j across and column i up in row i, place j', async () => {
    const { panels } = await pictureOf('plotmatrix([1 10; 2 20; 3 40])');
    const [lowerLeft] = panels
      .slice(1)
      .toSorted((a, b) => a.region.left - a.region.top - (b.region.left - b.region.top));
    expect([...lowerLeft.marks[0].x, ...lowerLeft.marks[0].y]).toEqual([1, 2, 3, 10, 20, 40]);
    expect(panels.filter(({ description }) => description.includes('histogram'))).toHaveLength(2);
  });
});

test.each(['\n%%\n', '; '])('a plot after plotmatrix replaces all of it (%j)', async (between) => {
  expect((await pictureOf(`plotmatrix(magic(3))${between}plot(1:3)`)).panels).toHaveLength(1);
});

test('each bar may have its own colour', async () => {
  const [{ colors, x }] = (await panelOf("b = bar(1:2, 'FaceColor', 'flat'); b.CData(2, :) = [1 0 0];")).marks;
  expect(new Set(colors.filter((_, k) => x[k] > 1.5))).toEqual(new Set([0xff0000]));
  expect(colors[0]).not.toBe(0xff0000);
});

test.each([
  ['fplot(@(x) [x, 2*x], [0 1], 1e-3)', /curve .*curve .*y from 0 to 2/],
  ["plot(1:2, 'r;speed;')", /line "speed"/],
  ['plot(sparse([1+2i, 3+4i]))', /Imaginary part from 2 to 4/],
  ['meshz([1 2; 3 4])', /x from 1 to 2; y from 1 to 2; z from 1 to 4/],
])('%s is drawn', async (code, description) => {
  expect((await exhibits(code))[0].text).toMatch(description);
});

test('error bars may lie along x', async () => {
  const [, , { x, y }] = (await panelOf("errorbar(5, 7, 2, 'horizontal')")).marks;
  expect([...finite(x), ...finite(y)]).toEqual([3, 7, 7, 7]);
});

describe('dates, durations and categories', () => {
  test('dates get round ticks, are told in full, and serve as limits', async () => {
    const code = 'plot(datetime(2019:2023, 3, 4), 1:5), xlim(datetime([2019 2023], 1, 1))';
    const { x, probes } = await panelOf(code);
    expect(texts(x)).toEqual(['2019', '2020', '2021', '2022', '2023']);
    expect(probes[0].spelled[0][1]).toBe('2020-03-04');
    expect((await evaluate(`${code}; year(xlim)`)).re).toEqual([2019, 2023]);
  });

  test('the text alternative speaks of durations', async () => {
    expect((await exhibits('plot(hours(1:3), 1:3)'))[0].text).toMatch(/x from 1 hr to 3 hr/);
  });

  test('a held plot keeps its categories in their places', async () => {
    const { x, probes } = await panelOf(
      "bar(categorical({'b', 'c'}), [1 2]), hold on, plot(categorical({'a', 'c'}), [3 4], 'o')",
    );
    expect([texts(x), [...probes[1].x]]).toEqual([
      ['b', 'c', 'a'],
      [3, 2],
    ]);
  });

  test('histogram counts categories, and every date', async () => {
    expect((await evaluate("h = histogram(categorical({'b', 'a', 'b'})); h.Values")).re).toEqual([1, 2]);
    expect((await evaluate('h = histogram(datetime(2020, 1, 1:500)); sum(h.Values)')).re).toEqual([500]);
  });

  test('a table is plotted by the names of its columns, and its rows keep theirs', async () => {
    const [{ text, data }] = await exhibits(
      "a = [1; 2]; b = [3; 4]; scatter(table(a, b, 'RowNames', {'p', 'q'}), 'b', 'a')",
    );
    expect(text).toMatch(/b from 3 to 4; a from 1 to 2/);
    expect(data.panels[0].probes[0].rows.names).toEqual(['p', 'q']);
  });
});

test('zooming brings the points that were left out, with their rows', async () => {
  const [{ data, respond }] = await exhibits("x = (1:2e5)'; plot(x, sin(x))");
  const within = ({ x }) => [...x].filter((at) => at >= 1000 && at <= 1100);
  expect(within(data.panels[0].marks[0]).length).toBeLessThan(10);
  const { marks, probes } = respond({ panel: data.panels[0].id, limits: { x: [1000, 1100], y: [-1, 1] } });
  expect(within(marks[0])).toHaveLength(101);
  expect(probes[0].rows.numbers).toEqual(probes[0].x);
});
