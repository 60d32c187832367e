import { counted } from '../../../core/user-error';
import type { Args } from '../../../language/args';
import { type Builtin, builtin } from '../../../language/builtin';
import { countData, readMatching, readTexts, realArray } from '../arguments';
import { caption } from '../captions';
import { INK } from '../colors';
import type { Layer } from '../model';
import { openFiguresOf } from '../open-figures';
import type { Caption } from '../picture';
import { LEGEND_OPTIONS } from '../properties';
import { NO_POINTS, penOf } from '../sketches';
import { isOption, parseSpec, readOptions, readStyle } from '../style';
import { addressOf, COLORBAR, checkSeriesCount, LEGEND, Target } from '../target';

const MAX_TEXTS = 5000;

/** Text, an optional second line, then name-value pairs. */
function readCaption(args: Args, position: number): Caption {
  const second = (args.count - position) % 2 === 0 && !isOption(args, position + 1);
  const lines = [...readTexts(args, position), ...(second ? readTexts(args, position + 1) : [])];
  return caption(lines, readStyle(args, position + (second ? 2 : 1)));
}

export const title = builtin({
  forms: ["title('text')", "title('text', 'second line')", "title(…, 'FontSize', 14)"],
  summary: 'Puts a title over the plot. \\lambda, x_1 and x^{-1} are typeset.',
  example: "plot(2 .^ -(1:8), 'o-')\ntitle('\\lambda_k = 2^{-k}')",
  seeAlso: ['xlabel', 'sgtitle', 'text'],
  call(args) {
    const target = new Target(args);
    const text = readCaption(args, target.first);
    if (target.address?.layer === COLORBAR) target.rule('color', { label: text });
    else target.restyle({ title: text });
    return [];
  },
});

export const sgtitle = builtin({
  forms: ["sgtitle('text')"],
  summary: 'Puts a title over all the subplots of a figure.',
  example: "subplot(1, 2, 1), plot(1:3)\nsubplot(1, 2, 2), bar(1:3)\nsgtitle('Two views')",
  seeAlso: ['title', 'subplot'],
  call(args) {
    const figures = openFiguresOf(args.session);
    figures.store(figures.number, { ...figures.figure(), title: readCaption(args, 0) });
    return [];
  },
});

function axisLabel(direction: 'x' | 'y' | 'z'): Builtin {
  return builtin({
    forms: [`${direction}label('text')`],
    summary: `Labels the ${direction} axis, in place of a column's heading.`,
    example: `${direction === 'z' ? 'surf(peaks(20))' : 'plot([1 4 9])'}\n${direction}label('${direction}_k')`,
    seeAlso: ['title', `${direction}lim`],
    call(args) {
      const target = new Target(args);
      target.rule(target.address?.layer === COLORBAR ? 'color' : direction, { label: readCaption(args, target.first) });
      return [];
    },
  });
}

export const xlabel = axisLabel('x');
export const ylabel = axisLabel('y');
export const zlabel = axisLabel('z');

export const legend = builtin({
  forms: [
    "legend('first', 'second', …)",
    'legend(names)',
    'legend(handles, names)',
    "legend(…, 'Location', 'northwest')",
    'legend off',
  ],
  summary: "Names the series. Without names it uses each one's DisplayName or column heading.",
  example: "x = 0:0.1:2;\nplot(x, x, x, x.^2)\nlegend('x', 'x^2')",
  seeAlso: ['plot', 'title'],
  call(args, wanted) {
    const target = new Target(args);
    let position = target.first;
    let ids: number[] | undefined;
    if (position < args.count && args.peek(position).kind === 'double') {
      ids = Array.from(args.real(position++).re, (handle) => addressOf(handle)?.layer ?? 0);
      if (ids.includes(0)) throw args.mismatch(position - 1, 'names as text, or the handles that plot gave');
    }
    const texts: string[] = [];
    while (position < args.count && !(position + 1 < args.count && isOption(args, position, LEGEND_OPTIONS)))
      texts.push(...readTexts(args, position++));
    const options = readOptions(args, position, LEGEND_OPTIONS);
    const style = Object.assign({}, ...options.map((option) => option.style));
    const command = texts.length === 1 && /^(on|show|off|hide|boxon|boxoff)$/.test(texts[0]) ? texts.pop() : undefined;
    const { look, layers } = target.axes;
    const named =
      texts.length > 0 ? { ids, names: texts.map((name) => caption([name], style)) } : ids && { ids, names: undefined };
    if (layers.length > 0 && texts.length > (ids ?? layers).length) {
      args.session.warn(
        `legend was given ${counted(texts.length, 'name')} for ${counted((ids ?? layers).length, 'series', 'series')}.`,
      );
    }
    target.restyle({
      legend: Object.assign({}, look.legend, ...options, named, { hidden: command === 'off' || command === 'hide' }),
    });
    return target.result(wanted, LEGEND);
  },
});

export const text = builtin({
  forms: [
    "text(x, y, 'text')",
    "text(x, y, z, 'text')",
    'text(x, y, names)',
    "text(…, 'HorizontalAlignment', 'center')",
  ],
  summary: 'Writes text at points of the plot.',
  example: "plot([0 1 2], [0 1 0], 'o-')\ntext(1, 1, '  peak')",
  seeAlso: ['title', 'xline'],
  call(args, wanted) {
    const target = new Target(args);
    const spatial =
      countData(args, target.first) > 2 &&
      args.peek(target.first + 2).kind !== 'cell' &&
      args.peek(target.first + 2).kind !== 'char';
    const position = target.first + (spatial ? 3 : 2);
    const [x, y, z] = readMatching(args, target.first, spatial ? 3 : 2).map(({ re }) => re.slice());
    if (x.length > MAX_TEXTS) throw args.error(`writes at up to ${counted(MAX_TEXTS, 'point')} at once.`);
    const texts = readTexts(args, position);
    if (x.length > 1 && texts.length !== 1 && texts.length !== x.length) {
      throw args.error(`was given ${counted(texts.length, 'text')} for ${counted(x.length, 'point')}.`);
    }
    const layer: Layer = {
      noun: `label "${texts[0] ?? ''}"`,
      points: NO_POINTS,
      style: { color: INK, unlisted: true, ...readStyle(args, position + 1) },
      sketch(_, style) {
        const { anchor = 'start', baseline = 'middle', rotation = 0 } = style;
        const captions = Array.from(x, (_, k) => caption(x.length === 1 ? texts : [texts[k] ?? texts[0]], style));
        return [{ type: 'text', x, y, z, captions, anchor, baseline, rotation }];
      },
    };
    return target.add([layer], wanted);
  },
});

function referenceLine(axis: 'x' | 'y'): Builtin {
  return builtin({
    forms: [`${axis}line(${axis})`, `${axis}line(${axis}, 'r--', 'label')`],
    summary: `Adds a ${axis === 'x' ? 'vertical' : 'horizontal'} line across the plot at each value.`,
    example: `plot(0:4, (0:4) .^ 2)\n${axis}line(2, '--', 'two')`,
    seeAlso: [axis === 'x' ? 'yline' : 'xline', 'line'],
    call(args, wanted) {
      const target = new Target(args);
      let position = target.first;
      const { re } = realArray(args, position++);
      checkSeriesCount(args, re.length);
      const spec = args.isText(position) ? parseSpec(args.text(position)) : undefined;
      if (spec) position++;
      const labels = position < args.count && !isOption(args, position) ? readTexts(args, position++) : [];
      const style = { color: 'var(--plot-rule)', lineWidth: 0.6, ...spec, ...readStyle(args, position) };
      const layers = Array.from(
        re,
        (at, k): Layer => ({
          noun: `line at ${axis} = ${Number(at.toPrecision(5))}`,
          points: NO_POINTS,
          style,
          sketch(_, look) {
            const label =
              labels.length > 0 ? caption(re.length > 1 ? [labels[k] ?? labels[0]] : labels, look) : undefined;
            return [{ type: 'rule', axis, at, label, ...penOf(look) }];
          },
        }),
      );
      return target.add(layers, wanted);
    },
  });
}

export const xline = referenceLine('x');
export const yline = referenceLine('y');
