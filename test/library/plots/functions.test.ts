import { encode } from 'fast-png';
import jpeg from 'jpeg-js';
import { describe, expect, test } from 'vitest';
import { evaluate, failure, run } from '../../support/run';
import { exhibits, panelOf, pictureOf } from './figures';

const marks = (panel, type) => panel.marks.filter((mark) => mark.type === type);
const finite = (values) => [...values].filter(Number.isFinite);

describe('arguments', () => {
  test('a matrix is a line for each column, against 1, 2, …', async () => {
    const lines = marks(await panelOf('plot([1 2; 3 4; 5 6])'), 'path');
    expect(lines.map(({ x, y }) => [[...x], [...y]])).toEqual([
      [
        [1, 2, 3],
        [1, 3, 5],
      ],
      [
        [1, 2, 3],
        [2, 4, 6],
      ],
    ]);
    expect(lines[0].stroke).not.toBe(lines[1].stroke);
  });

  test('a line spec belongs to the pair before it, and a marker alone draws no line', async () => {
    const panel = await panelOf("plot(1:2, 1:2, 'r--', 1:2, 3:4, 'gs')");
    expect(panel.marks).toMatchObject([
      { type: 'path', stroke: 'var(--plot-red)', dash: '--' },
      { type: 'dots', stroke: 'var(--plot-green)', marker: 's' },
    ]);
  });

  test('complex numbers are drawn in the plane', async () => {
    const [{ x, y }] = (await panelOf('plot([1+2i, 3-4i])')).marks;
    expect([...x, ...y]).toEqual([1, 3, 2, -4]);
  });

  test('stacked bars stand on each other', async () => {
    const [, upper] = (await panelOf("bar([1 2; 3 4], 'stacked')")).marks;
    expect(new Set(finite(upper.y))).toEqual(new Set([1, 3, 7]));
  });

  test('fill3 closes its polygon in space, and alpha makes it see-through', async () => {
    const [{ z, opacity }] = (await panelOf("fill3([1 0 0], [0 1 0], [4 5 6], 'b'), alpha(0.25)")).marks;
    expect([...z, opacity]).toEqual([4, 5, 6, 4, 0.25]);
  });

  test('heatmap takes its labels as options', async () => {
    const [{ text }] = await exhibits("heatmap({'a', 'b'}, {'x'}, [1 5], 'Title', 'Sales', 'XLabel', 'shop')");
    expect(text).toBe('Plot "Sales": 1×2 image; values from 1 to 5.');
  });

  test('bins hold their left edge, and the last its right one too', async () => {
    expect((await evaluate('histcounts([0 1 1 2 3 NaN 9], 0:3)')).re).toEqual([1, 2, 2]);
  });

  test('a contour of x² + y² is a circle', async () => {
    const [{ x, y }] = (await panelOf('[X, Y] = meshgrid(-2:0.1:2); contour(X, Y, X.^2 + Y.^2, [2 2])')).marks;
    const radii = finite(x.map((value, k) => Math.hypot(value, y[k])));
    expect(radii.length).toBeGreaterThan(50);
    for (const radius of radii) expect(radius).toBeCloseTo(Math.SQRT2, 2);
  });

  test.each([
    ['plot(1:3, 1:4)', /1×3.*1×4/],
    ["plot(1:3, 'Colour', 'r')", /Colour/],
    ['xlim([2 1])', /low limit below/],
    ['surf(1:3)', /2×2/],
    ['subplot(2, 2, 5)', /1 to 4/],
    ['transform(ones(2, 3))', /2×2 or 3×3/],
    ["transform(eye(2), 'Layers', {'grid', 'null'})", /no layer 'null'[\s\S]*'eigen'/],
    ['transform(eye(4))', /homogeneous/],
    ['transform([1 NaN; 0 1])', /NaN/],
    ['slider(1, 0)', /low end below/],
    ['slider(0, 1, 2)', /outside 0 to 1/],
  ])('%s says what is wrong', async (source, message) => {
    expect(await failure(source)).toMatch(message);
  });

  test('a logarithmic axis warns of the points that it leaves out', async () => {
    expect((await run('semilogy([1 0 -1 10])')).cells[0].warnings.join()).toMatch(/2 points/);
  });
});

describe('figures', () => {
  test('a plot replaces the last unless it is held, also from an earlier cell', async () => {
    expect((await panelOf('plot(1:2)\n%%\nplot(3:4)')).marks).toHaveLength(1);
    expect((await panelOf('plot(1:2), hold on\n%%\nplot(3:4)')).marks).toHaveLength(2);
  });

  test('subplots are counted row by row, and may span places', async () => {
    const { panels } = await pictureOf('subplot(2, 2, 2), plot(1:2), subplot(2, 2, [3 4]), plot(1:2)');
    expect(panels.map(({ region }) => Object.values(region))).toEqual([
      [0.5, 0, 0.5, 0.5],
      [0, 0.5, 1, 0.5],
    ]);
  });

  test('headings label the axes, but not a line computed from x', async () => {
    const files = { 'a.csv': 'weight,length\n1,3\n2,5\n' };
    const text = async (y) => (await exhibits(`D = readmatrix('a.csv'); plot(D(:, 1), ${y})`, files))[0].text;
    expect(await text('D(:, 2)')).toMatch(/weight from 1 to 2; length from 3 to 5/);
    expect(await text('2 * D(:, 1)')).toMatch(/weight from 1 to 2; y from 2 to 4/);
  });

  test('the text alternative names the title, the series and the ranges', async () => {
    const [{ text }] = await exhibits("plot([1 2 3], [4 9 5]), title('Rain'), ylabel('mm'), legend('May')");
    expect(text).toBe('Plot "Rain": line "May" of 3 points; x from 1 to 3; mm from 4 to 9.');
  });
});

describe('large data', () => {
  test('a long line keeps its spikes', async () => {
    const [{ y }] = (await panelOf('y = sin(1:2e5); y(123457) = 9; y(7) = -8; plot(y)')).marks;
    expect(y.length).toBeLessThan(7000);
    expect([Math.min(...y), Math.max(...y)]).toEqual([-8, 9]);
  });

  test('a cloud keeps its outlier', async () => {
    const [{ x }] = (await panelOf('x = randn(1e5, 1); x(5) = 40; scatter(x, randn(1e5, 1))')).marks;
    expect(x.length).toBeLessThan(20_000);
    expect(x).toContain(40);
  });

  test('a tangle keeps its stray segment, and gains none', async () => {
    const [{ x, y }] = (await panelOf('k = 1:6e4; x = sin(k); y = cos(k.^2); y(59000) = 5; plot(x, y)')).marks;
    expect(x.length).toBeLessThan(30_000);
    expect(y).toContain(5);
    const order = new Map(Array.from({ length: 6e4 }, (_, k) => [Math.sin(k + 1), k]));
    const strides = finite(x.map((value, k) => order.get(value) - order.get(x[k - 1])));
    expect(new Set(strides)).toEqual(new Set([1]));
  });

  test('a large image keeps a lone entry, and answers with exact ones', async () => {
    const [{ data, respond }] = await exhibits('A = zeros(1000); A(617, 33) = pi; imagesc(A), colormap gray');
    const [{ pixels, source }] = data.panels[0].marks;
    expect(pixels.length).toBeLessThan(1e6);
    expect(pixels.filter((red, k) => k % 4 === 0 && red === 255)).toHaveLength(1);
    expect(respond({ source: source.id, row: 616, column: 32 })).toEqual([Math.PI]);
  });

  test('spy shows a sparse matrix that would not fit in memory if it were full', async () => {
    const [{ x, y }] = (await panelOf('spy(sparse([1 900000], [5 7], [1 1], 1e6, 1e6))')).marks;
    expect([...y, ...x]).toEqual([1, 900000, 5, 7]);
  });
});

describe('imread', () => {
  test('gives a PNG as rows, columns and channels', async () => {
    const file = encode({ width: 2, height: 1, channels: 3, data: Uint8Array.of(1, 2, 3, 40, 50, 60) });
    expect(await evaluate("imread('a.png')", { 'a.png': file })).toMatchObject({
      size: [1, 2, 3],
      re: [1, 40, 2, 50, 3, 60],
    });
  });

  test('scales 16 bits to 255', async () => {
    const file = encode({ width: 1, height: 2, channels: 1, depth: 16, data: Uint16Array.of(0, 65535) });
    expect((await evaluate("imread('a.png')", { 'a.png': file })).re).toEqual([0, 255]);
  });

  test('gives the colour of a JPEG', async () => {
    const data = Uint8Array.from({ length: 4 * 128 }, (_, k) => [200, 100, 30, 255][k % 4]);
    const file = jpeg.encode({ width: 16, height: 8, data }, 100).data;
    const { size, re } = await evaluate("imread('a.jpg')", { 'a.jpg': file });
    expect(size).toEqual([8, 16, 3]);
    for (const [k, part] of [200, 100, 30].entries()) expect(Math.abs(re[128 * k] - part)).toBeLessThan(3);
  });

  test('names a file that is cut short or is no picture', async () => {
    const file = encode({ width: 9, height: 9, channels: 1, data: new Uint8Array(81) }).slice(0, 40);
    expect(await failure("imread('a.png')", { 'a.png': file })).toMatch(/a\.png.*cut short/);
    expect(await failure("imread('a.png')", { 'a.png': 'text' })).toMatch(/neither/);
  });
});
