import { describe, expect, test } from 'vitest';
import { evaluate, failure, lastCell } from '../../support/run';
import { exhibits, panelOf, pictureOf } from './figures';

const holds = async (code, claim) => expect((await evaluate(`${code}; double(${claim})`)).re).toEqual([1]);

describe('handles', () => {
  test.each([
    ['h = plot(1:3); h.LineWidth = 3', "h.LineWidth == 3 && get(h, 'linewidth') == 3"],
    ["h = plot(magic(3)); h(2).Color = 'r'", 'isequal(h(2).Color, [1 0 0]) && ~isequal(h(1).Color, [1 0 0])'],
    ['h = plot(magic(3)); h(3).LineWidth = 2', 'isequal([h.LineWidth], [0.5 0.5 2])'],
    ['s.h = plot(1:3); c = {s}; c{1}.h.MarkerSize = 9', 's.h.MarkerSize == 9'],
    ['h = plot(1:3); h.YData(end) = 7; h.LineWidth += 1', 'isequal(h.YData, [1 2 7]) && h.LineWidth == 1.5'],
    ['plot(1:3); ax = gca; ax.XLim(2) = 8; ax.XTick = []', 'isequal(xlim, [1 8]) && isempty(xticks)'],
    ["plot(1:3); ax = gca; ax.Title.String = 'a'", "strcmp(get(get(gca, 'Title'), 'String'), 'a')"],
    ["t = xlabel('time'); t.FontSize = 14; ax = gca", 'ax.XLabel == t && ax.XLabel.FontSize == 14'],
    ["h = plot(1:3); h.Annotation.LegendInformation.IconDisplayStyle = 'off'", "isempty(get(legend, 'String'))"],
    ['plot(1:3)', "isequal(get(0, 'DefaultAxesColorOrder'), colororder)"],
    ['b = bar(eye(2)); hold on; p = plot(1:2)', "numel(get(legend([b, p], 'a', 'b', 'c'), 'String')) == 3"],
    ["plot(eye(2)); l = legend('a', 'b', 4)", "strcmp(l.Location, 'southeast') && numel(l.String) == 2"],
    ["h = fill([0 1 1], [0 0 1], '--b')", "isequal(h.FaceColor, [0 0 1]) && strcmp(h.LineStyle, '--')"],
    ['h = plot(1:3); h.UserData.a = 4', 'h.UserData.a == 4'],
    ["f = figure(7); f.Name = 'x'", "f.Number == 7 && strcmp(f.Name, 'x')"],
    ['h = zeros(1, 2); hold on; for k = 1:2, h(k) = plot(k); end; delete(h(1))', 'isequal(ishandle(h), [false true])'],
    ["h = plot(magic(3)); set(h, {'LineWidth'}, {1; 2; 3})", "isequal(get(h, 'LineWidth'), {1; 2; 3})"],
    ["h = plot(1:3, 'r'); text(1, 1, 'a')", "findobj('Type', 'line') == h && findobj(gca, 'Color', 'r') == h"],
    ['h = plot(1:3)', "h.Parent == gca && get(gca, 'Parent') == gcf"],
    ['yyaxis right; ylim([2 3]); yyaxis left; ax = gca', 'isequal(ax.YAxis(2).Limits, [2 3])'],
  ])('%s', holds);

  test('a change shows in the picture, also from a later cell', async () => {
    const panel = await panelOf("h = plot(1:2); t = title('a');\n%%\nh.XData = 1:3; h.YData = [5 6 7]; t.Color = 'r';");
    expect([...panel.marks[0].y]).toEqual([5, 6, 7]);
    expect(panel.title.color).toBe('var(--plot-red)');
  });

  test('an image and a surface take new data', async () => {
    expect((await exhibits('h = imagesc(eye(2)); h.CData = 9 * eye(2);'))[0].text).toMatch(/values from 0 to 9/);
    expect((await exhibits('h = surf(eye(2)); h.ZData = 9 * eye(2);'))[0].text).toMatch(/z from 0 to 9/);
  });

  test('sizes that are left disagreeing are warned of', async () => {
    expect((await lastCell('h = plot([1 2], [3 4]); h.XData = 1:3;')).warnings.join()).toMatch(/do not agree/);
  });

  test('properties that are not honoured share one note', async () => {
    const { outputs, warnings } = await lastCell(
      "plot(1:3, 'LineJoin', 'miter'); set(gca, 'TickDir', 'out'); set(gcf, 'Renderer', 'painters'); camlight",
    );
    expect(outputs.filter(({ kind }) => kind !== 'exhibit')).toHaveLength(1);
    expect(JSON.stringify(outputs)).toMatch(/LineJoin, TickDir, Renderer, camlight have no effect/);
    expect(warnings).toEqual([]);
  });

  test.each([
    ['h = plot(1:3); h.LineWidht = 2;', /no property named LineWidht[\s\S]*LineWidth/],
    ['h = plot(1:3); h.Colour', /Colour[\s\S]*Color/],
    ["set(gca, 'XLimit', [0 1])", /XLimit/],
    ["xlabel('a', 'FontSzie', 3)", /FontSzie/],
    ['h = plot(1:3); h.CData = 1;', /no property named CData/],
    ["h = plot(1:3); h.Type = 'x';", /read, but not set/],
    ["h = plot(1:3); plot(1:2); set(h, 'Color', 'r')", /drawn over/],
    ['plot(1:3); x = 1; x.size = 2;', /x is a number/],
    ["h = plot(1:3); h.LineWidth = 'wide';", /number/],
  ])('%s is an error', async (source, message) => {
    expect(await failure(source)).toMatch(message);
  });
});

describe('axes', () => {
  test('an inset lies where it was put, over the plot that is there', async () => {
    const { panels } = await pictureOf("plot(1:3); axes('Position', [0.5 0.25 0.25 0.125]); plot(1:2)");
    expect(panels).toHaveLength(2);
    expect(panels[1]).toMatchObject({ placed: true, region: { left: 0.5, top: 0.625, width: 0.25, height: 0.125 } });
  });

  test('a subplot that was moved survives its neighbour', async () => {
    const code = 'a = subplot(1, 2, 1); plot(1:2); a.Position(3) = 0.45; subplot(1, 2, 2); plot(1:2)';
    expect((await pictureOf(code)).panels).toHaveLength(2);
  });

  test('tiles skip the places that a span has taken', async () => {
    const { panels } = await pictureOf(
      'tiledlayout(2, 2); nexttile([2 1]); plot(1); nexttile; plot(1); nexttile; plot(1)',
    );
    expect(panels.map(({ region }) => [region.left, region.top, region.height])).toEqual([
      [0, 0, 1],
      [0.5, 0, 0.5],
      [0.5, 0.5, 0.5],
    ]);
  });

  test('a second y axis has its own limits, and hovering tells its own values', async () => {
    const { y, right, marks, probes } = await panelOf(
      'yyaxis left, plot([0 1]), ylim([0 1]), yyaxis right, plot([100 150]), ylim([100 200])',
    );
    expect([y.limits, right.limits]).toEqual([
      [0, 1],
      [100, 200],
    ]);
    expect([...marks[1].y]).toEqual([0, 0.5]);
    expect([...probes[1].fields[0].values]).toEqual([100, 150]);
  });

  test('legend takes names that are also options as names', async () => {
    const { legend } = await panelOf("plot(eye(2)); legend('position', 'velocity', 'Location', 'sw')");
    expect(legend.entries.map(({ caption }) => caption.text[0][0].text)).toEqual(['position', 'velocity']);
    expect(legend.location).toBe('southwest');
  });
});

test.each([
  ['$\\frac{1}{2}$ and $\\frac{a+b}{c}$', '1/2 and (a+b)/c'],
  ['$\\|Ax - b\\|_2$', '‖Ax − b‖_2'],
  ['$\\sqrt{x+1} \\in \\mathbb{R}$', '√(x+1) ∈ ℝ'],
  ['$\\sin(\\pi x)$', 'sin(π x)'],
  ['$5 or $6', '$5 or $6'],
  ['x = A\\b', 'x = A\\b'],
])('the label %s reads %s', async (source, shown) => {
  expect((await exhibits(`plot(1), title('${source}', 'Interpreter', 'latex')`))[0].text).toContain(`"${shown}"`);
});

test('in TeX a Greek letter needs no space after it, and other words stay as typed', async () => {
  expect((await exhibits("plot(1), title('2\\pift, A\\inv')"))[0].text).toContain('"2πft, A\\inv"');
});
