import { counted } from '../../../core/user-error';
import type { Args } from '../../../language/args';
import { type Builtin, builtin } from '../../../language/builtin';
import { scalar } from '../../../language/values/construct';
import type { Value } from '../../../language/values/value';
import { entryCount, readFigureNumber, readTexts } from '../arguments';
import { addressOf, handleOf, PARTS } from '../handles';
import { COORDINATES, type Label, type Style, withLook } from '../model';
import { openFiguresOf } from '../open-figures';
import { LEGEND } from '../properties/axes';
import { LABEL, LABEL_PLACES, type LabelPlace } from '../properties/objects';
import { isProperty, withOptions } from '../properties/table';
import { Target } from '../target';

/** Text, an optional second line, then name-value pairs. */
function readLabel(args: Args, position: number): Label {
  const second = (args.count - position) % 2 === 0 && !isProperty(args, position + 1, LABEL);
  const texts = [...readTexts(args, position), ...(second ? readTexts(args, position + 1) : [])];
  return { texts, ...withOptions<Style>({}, LABEL, args, position + (second ? 2 : 1)) };
}

/** The handle that stands before the text, if it is that of an open figure or of a legend. */
function leadingOwner(args: Args): ReturnType<typeof addressOf> {
  const first = args.count > 1 && args.count % 2 === 0 ? args.peek(0) : undefined;
  const address = first?.kind === 'double' && entryCount(args, 0) === 1 ? addressOf(first.re[0]) : undefined;
  if (!address || (address.axes > 0 && address.layer !== PARTS.legend)) return undefined;
  return openFiguresOf(args.session).numbers.includes(address.figure) ? address : undefined;
}

function figureTitle(args: Args, wanted: number): Value[] {
  const figures = openFiguresOf(args.session);
  const owned = leadingOwner(args) !== undefined;
  const number = owned ? readFigureNumber(args, 0) : figures.number;
  figures.store(number, { ...figures.figure(number), title: readLabel(args, Number(owned)) });
  return wanted > 0 ? [scalar(handleOf({ figure: number, axes: 0, layer: PARTS.title }))] : [];
}

function labelling(usual: number): Builtin['call'] {
  return (args, wanted) => {
    const owner = leadingOwner(args);
    if (owner?.axes === 0 && usual === PARTS.title) return figureTitle(args, wanted);
    if (owner) args.raw(0);
    const target = new Target(args, true, owner?.axes ? owner : undefined);
    const part = owner?.axes ? PARTS.legendtitle : target.address?.layer === PARTS.colorbar ? PARTS.colorlabel : usual;
    target.store((LABEL_PLACES.get(part) as LabelPlace).put(target.axes, readLabel(args, owner ? 1 : target.first)));
    return target.result(wanted, part);
  };
}

export const title = builtin({
  forms: ["title('text')", "title('text', 'second line')", "h = title(…, 'FontSize', 14)"],
  summary:
    'Puts a title over the plot. TeX such as \\lambda and x^{-1} is typeset, and so is LaTeX between dollar signs.',
  example: "plot(2 .^ -(1:8), 'o-')\ntitle('\\lambda_k = 2^{-k}')",
  seeAlso: ['xlabel', 'subtitle', 'sgtitle', 'text'],
  call: labelling(PARTS.title),
});

export const subtitle = builtin({
  forms: ["subtitle('text')"],
  summary: 'Puts a plainer line under the title.',
  example: "plot([1 4 9])\ntitle('Squares'), subtitle('of 1, 2 and 3')",
  seeAlso: ['title'],
  call: labelling(PARTS.subtitle),
});

export const sgtitle = builtin({
  forms: ["sgtitle('text')"],
  summary: 'Puts a title over all the subplots of a figure.',
  example: "subplot(1, 2, 1), plot(1:3)\nsubplot(1, 2, 2), bar(1:3)\nsgtitle('Two views')",
  seeAlso: ['title', 'subplot'],
  call: figureTitle,
});

export const [xlabel, ylabel, zlabel] = COORDINATES.map((direction) =>
  builtin({
    forms: [`${direction}label('text')`, `h = ${direction}label(…, 'FontSize', 14)`],
    summary: `Labels the ${direction} axis, in place of a column's heading.`,
    example: `${direction === 'z' ? 'surf(peaks(20))' : 'plot([1 4 9])'}\n${direction}label('${direction}_k')`,
    seeAlso: ['title', `${direction}lim`],
    call: labelling(PARTS[`${direction}label`]),
  }),
);

/** The options whose value is text. Any other word before text names a series, as in legend('position', 'velocity'). */
const TEXT_OPTION = /^(loc|orient|interpreter|font|box$|autoupdate|textcolor|edgecolor|color$|visible|units|tag$)/i;

/** The corners that older code gives as a last number. */
const NUMBERED_PLACES = ['northeastoutside', 'best', 'northeast', 'northwest', 'southwest', 'southeast'];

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
    let target = new Target(args);
    let position = target.first;
    let ids: number[] | undefined;
    if (position < args.count && args.peek(position).kind === 'double') {
      const addresses = Array.from(args.real(position++).re, addressOf);
      ids = addresses.map((address) => address?.layer ?? 0);
      if (ids.includes(0)) throw args.mismatch(position - 1, 'names as text, or the handles that plot gave');
      target = new Target(args, true, addresses[0] && { ...addresses[0], layer: 0 });
    }
    const texts: string[] = [];
    let { location } = target.axes.look.legend ?? {};
    const isOption = (at: number): boolean =>
      (args.count - at) % 2 === 0 &&
      isProperty(args, at, LEGEND) &&
      (!args.isText(at + 1) || TEXT_OPTION.test(args.text(at)));
    for (; position < args.count && !isOption(position); position++) {
      const numbered = position === args.count - 1 && texts.length > 0 && args.peek(position).kind === 'double';
      if (numbered) location = NUMBERED_PLACES[args.number(position) + 1];
      else texts.push(...readTexts(args, position));
    }
    const command = texts.length === 1 && /^(on|show|off|hide|boxon|boxoff)$/.test(texts[0]) ? texts.pop() : undefined;
    const { axes } = target;
    const { length } = ids ?? axes.layers;
    if (axes.layers.length > 0 && texts.length > length)
      args.session.warn(
        `legend was given ${counted(texts.length, 'name')} for ${counted(length, 'series', 'series')}.`,
      );
    const named = texts.length > 0 ? { ids, texts } : ids && { ids, texts: undefined };
    const shown = { ...axes.look.legend, ...named, location, hidden: command === 'off' || command === 'hide' };
    target.store(withOptions(withLook(axes, { legend: shown }), LEGEND, args, position));
    return target.result(wanted, PARTS.legend);
  },
});
