// Commands that would write a figure to a file. Only the page can draw one, so they offer it there as a download.
import { fileNameOf } from '../../../formats/paths';
import type { Args } from '../../../language/args';
import { builtin } from '../../../language/builtin';
import { addressOf } from '../handles';
import { openFiguresOf } from '../open-figures';

const VECTOR_FORMAT = /^(svg|pdf|e?psc?2?|eps\w*|pdf\w*|emf|meta|tex|tikz\w*|o?fig|ai)$/i;
const BITMAP_FORMAT = /^(png|jpe?g|tiffn?|tif|bmp|gif)$/i;

interface Request {
  readonly figure?: number;
  readonly file?: string;
  readonly format?: string;
}

function offer({ session, functionName }: Args, { figure, file, format }: Request): [] {
  const figures = openFiguresOf(session);
  const number = figure ?? figures.numbers.at(-1) ?? 0;
  if (!figures.numbers.includes(number) || figures.figure(number).axes.every(({ layers }) => layers.length === 0)) {
    const advice = functionName === 'print' ? ' To show a value, write disp(x).' : '';
    session.note(`${functionName} has nothing to save, as nothing is drawn in the figure.${advice}`);
    return [];
  }
  const name = fileNameOf((file ?? '').replaceAll('\\', '/')) || `figure${number}`;
  const ending = /\.(\w+)$/.exec(name)?.[1] ?? '';
  const isFormat = VECTOR_FORMAT.test(ending) || BITMAP_FORMAT.test(ending);
  const stem = isFormat ? name.slice(0, -ending.length - 1) : name;
  figures.save(number, `${stem}.${VECTOR_FORMAT.test(format ?? ending) ? 'svg' : 'png'}`);
  return [];
}

/** The figure that holds the object at `position`. */
function figureAt(args: Args, position: number): number {
  const figure = addressOf(args.real(position).re[0])?.figure;
  if (figure === undefined) throw args.mismatch(position, 'a figure', figureHint(args));
  return figure;
}

const figureHint = ({ functionName }: Args): string =>
  functionName === 'print' ? 'To show a value, write disp(x).' : 'gcf gives the current one.';

export const print = builtin({
  forms: ['print -dpng file', "print(figure, file, '-dsvg')"],
  summary: 'Offers a figure for download by that name: as SVG for a vector format such as PDF, and otherwise as PNG.',
  example: 'plot([1 4 9])\nprint -dpng squares',
  seeAlso: ['saveas', 'disp'],
  call(args) {
    let request: Request = {};
    for (let position = 0; position < args.count; position++) {
      const word = args.isText(position) ? args.text(position) : undefined;
      if (word === undefined) request = { ...request, figure: figureAt(args, position) };
      else if (/^-f\d+$/.test(word)) request = { ...request, figure: Number(word.slice(2)) };
      else if (word.startsWith('-d')) request = { ...request, format: word.slice(2) };
      // The other options are for paper and printers.
      else if (!word.startsWith('-')) request = { ...request, file: word };
    }
    return offer(args, request);
  },
});

export const saveas = builtin({
  forms: ['saveas(figure, file)', 'saveas(figure, file, format)'],
  summary: 'Offers a figure for download, as print does.',
  example: "plot([1 4 9])\nsaveas(gcf, 'squares.svg')",
  seeAlso: ['print', 'exportgraphics'],
  call: (args) =>
    offer(args, { figure: figureAt(args, 0), file: args.text(1), format: args.has(2) ? args.text(2) : undefined }),
});

export const exportgraphics = builtin({
  forms: ['exportgraphics(figure, file, …)', 'hgexport(figure, file)', 'savefig(file)'],
  summary: 'Offers a figure for download, as print does. Axes stand for their whole figure.',
  example: "plot([1 4 9])\nexportgraphics(gca, 'squares.png', 'Resolution', 300)",
  seeAlso: ['print', 'saveas'],
  call(args) {
    const at = args.count > 0 && !args.isText(0) ? 1 : 0;
    const request = { figure: at ? figureAt(args, 0) : undefined, file: args.has(at) ? args.text(at) : undefined };
    args.rest(at + 1);
    return offer(args, request);
  },
});

export { exportgraphics as hgexport, exportgraphics as savefig };

export const shg = builtin({
  forms: ['shg'],
  summary: 'Shows the figures as they are now.',
  example: 'plot([1 4 9])\nshg',
  seeAlso: ['drawnow', 'figure'],
  call({ session }) {
    openFiguresOf(session).show();
    return [];
  },
});

export const orient = builtin({
  forms: ['orient landscape'],
  summary: 'Accepted so that scripts run unchanged. It does nothing, since a download has no paper.',
  example: 'orient landscape',
  seeAlso: ['print'],
  call(args) {
    args.rest();
    return [];
  },
});
