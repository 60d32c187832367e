// Names that MATLAB has retired, and that courses go on using.
import { columnOf } from '../../core/array/dense';
import { counted, UserError } from '../../core/user-error';
import { type Builtin, builtin } from '../../language/builtin';
import { EMPTY, numeric, text } from '../../language/values/construct';
import { isText, textOf } from '../../language/values/convert';
import type { CellArray } from '../../language/values/value';
import { otherName } from './other-name';

export const isstr = otherName('ischar', "isstr('text')");
export const flipdim = otherName('flip', 'flipdim([1 2; 3 4], 2)');
export const str2mat = otherName('char', "str2mat('one', 'three')");
export const setstr = otherName('char', 'setstr([72 105])');

/** `gap` is the number of arguments that stand before the option in the usual function's call. */
function withoutNaN(name: string, gap: 1 | 2): Builtin {
  return builtin({
    forms: [`y = nan${name}(x, …)`],
    summary: `An older form of ${name} with 'omitnan'.`,
    example: `nan${name}([1 NaN 3])`,
    seeAlso: [name],
    call(args, wanted) {
      const given = [args.value(0), ...args.rest(1)];
      return args.session.call(name, [...given, ...(given.length < gap ? [EMPTY] : []), text('omitnan')], wanted || 1);
    },
  });
}

export const nansum = withoutNaN('sum', 1);
export const nanmean = withoutNaN('mean', 1);
export const nanmedian = withoutNaN('median', 1);
export const nanstd = withoutNaN('std', 2);
export const nanvar = withoutNaN('var', 2);
export const nanmin = otherName('min', 'nanmin([2 NaN 1])');
export const nanmax = otherName('max', 'nanmax([2 NaN 1])');

export const strvcat = builtin({
  forms: ['S = strvcat(text1, text2, …)'],
  summary: 'Stacks texts as char does, but leaves out the empty ones.',
  example: "strvcat('one', '', 'three')",
  seeAlso: ['char'],
  call(args) {
    const given = [args.value(0), ...args.rest(1)].flatMap((value) => (value.kind === 'cell' ? value.items : value));
    const filled = given.filter(({ shape }) => !shape.includes(0));
    return filled.length > 0 ? args.session.call('char', filled) : [text('')];
  },
});

export const findstr = builtin({
  forms: ['k = findstr(a, b)'],
  summary: 'An older form of strfind, which looks for the shorter text in the longer.',
  example: "findstr('a', 'matrix algebra')",
  seeAlso: ['strfind'],
  call(args) {
    const texts = [args.text(0), args.text(1)].sort((a, b) => b.length - a.length);
    return args.session.call('strfind', texts.map(text));
  },
});

export const strmatch = builtin({
  forms: ['k = strmatch(start, texts)', "k = strmatch(text, texts, 'exact')"],
  summary: 'The rows of a char matrix, or the items of a cell array, that begin with a text.',
  example: "strmatch('ma', {'matrix', 'vector', 'max'})",
  seeAlso: ['startsWith', 'strcmp'],
  call(args) {
    const start = args.text(0);
    const list = args.value(1);
    const { items } = list.kind === 'cell' ? list : (args.session.call('cellstr', [list])[0] as CellArray);
    if (!items.every(isText)) throw args.mismatch(1, 'texts');
    const exact = args.count > 2 && args.choice(2, ['exact']);
    const fits = (item: string): boolean =>
      exact ? item.trimEnd() === start.trimEnd() : item.padEnd(start.length).startsWith(start);
    return [numeric(columnOf(items.flatMap((item, k) => (fits(textOf(item)) ? k + 1 : []))))];
  },
});

export const nargchk = builtin({
  forms: ['error(nargchk(least, most, nargin))'],
  summary: 'An older form of narginchk. It gives a message, which is empty if the number lies within the bounds.',
  example: 'nargchk(1, 2, 3)',
  seeAlso: ['narginchk'],
  call(args) {
    const [least, most, given] = [0, 1, 2].map((position) => args.number(position));
    if (args.count > 3) args.choice(3, ['string', 'struct']);
    if (given >= least && given <= most) return [EMPTY];
    return [text(given < least ? 'Not enough input arguments.' : 'Too many input arguments.')];
  },
});

export const nargoutchk = builtin({
  forms: ['nargoutchk(least, most)'],
  summary: 'Stops a function that was asked for too few or too many results.',
  example: 'function varargout = one()\n  nargoutchk(0, 1);\n  varargout = {1};\nend\nx = one()',
  seeAlso: ['narginchk', 'nargout'],
  call(args) {
    const [least, most, wanted] = [args.number(0), args.number(1), args.session.scope.call?.wanted];
    if (wanted === undefined) throw args.error('works only inside a function.');
    if (wanted >= least && wanted <= most) return [];
    const bound = wanted < least ? `at least ${counted(least, 'result')}` : `at most ${counted(most, 'result')}`;
    throw new UserError(`This function gives ${bound}, but was asked for ${wanted}.`);
  },
});

const withEnding = (file: string): string => (/\.\w+$/.test(file) ? file : `${file}.xlsx`);

export const xlsread = builtin({
  forms: ['A = xlsread(file)', 'A = xlsread(file, range)', 'A = xlsread(file, sheet, range)'],
  summary: 'An older form of readmatrix, for the numbers in a workbook.',
  example: "writematrix(magic(3), 'magic.xlsx');\nxlsread('magic.xlsx', 1, 'A1:B2')",
  seeAlso: ['readmatrix', 'readtable'],
  call(args) {
    const rangeOnly = args.count === 2 && args.isText(1) && args.text(1).includes(':');
    const options = (rangeOnly ? ['Range'] : ['Sheet', 'Range']).flatMap((name, k) =>
      args.has(k + 1) && !args.value(k + 1).shape.includes(0) ? [text(name), args.value(k + 1)] : [],
    );
    return args.session.call('readmatrix', [
      text(args.session.hasFile(args.text(0)) ? args.text(0) : withEnding(args.text(0))),
      ...options,
    ]);
  },
});

export const xlswrite = builtin({
  forms: ['xlswrite(file, A)', 'xlswrite(file, A, sheet)'],
  summary: 'An older form of writematrix, for a workbook.',
  example: "xlswrite('magic.xlsx', magic(3))",
  seeAlso: ['writematrix'],
  writesFile: true,
  call(args) {
    const file = text(withEnding(args.text(0)));
    const sheet = args.has(2) ? [text('Sheet'), args.value(2)] : [];
    return args.session.call('writematrix', [args.value(1), file, ...sheet], 0);
  },
});
