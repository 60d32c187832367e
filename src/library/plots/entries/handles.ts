import { columnOf, dense, filled } from '../../../core/array/dense';
import { Args } from '../../../language/args';
import { type Builtin, builtin } from '../../../language/builtin';
import { cellArray, numeric, scalar, struct, text, truth } from '../../../language/values/construct';
import { isText, textOf, toNumeric } from '../../../language/values/convert';
import type { Value } from '../../../language/values/value';
import { countData, readFigureNumber, readTexts, realArray } from '../arguments';
import { readColor } from '../colors';
import { addressOf, PROGRESS_BAR, ROOT } from '../handles';
import { openFiguresOf } from '../open-figures';
import { paintValue } from '../properties/codecs';
import { type GraphicsObject, objectAt } from '../properties/objects';
import { goneError, Target } from '../target';

/** The object as it is now, which is after any change made through an earlier handle of the same call. */
function objectOf(args: Args, handle: number): GraphicsObject {
  const object = objectAt(openFiguresOf(args.session), handle);
  if (object) return object;
  throw addressOf(handle)?.axes ? goneError(args) : args.mismatch(0, 'a handle from gca, gcf or a plot');
}

const gca = builtin({
  forms: ['axes = gca'],
  summary: 'The handle of the current axes.',
  example: "plot(1:100)\nax = gca;\nax.YScale = 'log';",
  seeAlso: ['set', 'gcf'],
  call(args) {
    if (args.count > 0) openFiguresOf(args.session).select(readFigureNumber(args, 0));
    return new Target(args).result(1);
  },
});

const gcf = builtin({
  forms: ['n = gcf'],
  summary: 'The number of the current figure, which is its handle.',
  example: 'figure(3)\ngcf',
  seeAlso: ['figure', 'gca'],
  call: (args) => [scalar(openFiguresOf(args.session).number)],
});

const groot = builtin({
  forms: ['h = groot'],
  summary: 'The handle of the root, whose children are the open figures.',
  example: "figure(3)\nget(groot, 'Children')",
  seeAlso: ['gcf', 'get'],
  call: () => [scalar(ROOT)],
});

/** The name-value pairs for handle `k` of `count`, from a struct, or from a list of names and a row of values for each. */
function listedPairs(args: Args, k: number, count: number): Value[] {
  const given = args.value(1);
  if (given.kind === 'struct')
    return [...given.fields].flatMap(([name, values]) => values.slice(0, 1).flatMap((value) => [text(name), value]));
  const [names, values] = [readTexts(args, 1), args.value(2)];
  const [rows, columns] = values.shape;
  if (values.kind !== 'cell' || columns !== names.length || (rows !== 1 && rows !== count))
    throw args.mismatch(2, 'a cell array with a row for each handle and a column for each name');
  return names.flatMap((name, j) => [text(name), values.items[(k % rows) + j * rows]]);
}

const set = builtin({
  forms: ["set(h, 'Name', value, …)", 'h.Name = value', 'set(handles, {names}, {values})'],
  summary: 'Changes properties of a series, a label, a legend, axes or a figure after they were drawn.',
  example: "h = plot([1 4 9]);\nset(h, 'LineWidth', 3, 'Color', 'r')\nh.Marker = 'o';",
  seeAlso: ['get', 'gca', 'plot'],
  call(args) {
    const re = realArray(args, 0).re.filter((handle) => handle !== PROGRESS_BAR);
    const listed = /^(cell|struct)$/.test(args.peek(1).kind);
    if (re.length === 0) args.rest(1);
    re.forEach((handle, k) => {
      if (listed) objectOf(args, handle).set(new Args('set', listedPairs(args, k, re.length), [], args.session), 0);
      else objectOf(args, handle).set(args, 1);
    });
    return [];
  },
});

const get = builtin({
  forms: ["value = get(h, 'Name')", 'value = h.Name', 'properties = get(h)'],
  summary: 'Tells a property of a series, a label, a legend, axes or a figure, or all that it has.',
  example: "h = plot([1 4 9]);\nget(gca, 'XLim')\nh.YData",
  seeAlso: ['set', 'findobj'],
  call(args) {
    const objects = Array.from(realArray(args, 0).re, (handle) => objectOf(args, handle));
    if (objects.length === 0) return [args.rest()[0]];
    const values = objects.map((object) => (args.count > 1 ? object.get(args, 1) : struct(object.entries())));
    return [values.length === 1 ? values[0] : cellArray([values.length, 1], values)];
  },
});

const remove = builtin({
  forms: ['delete(h)', 'delete file'],
  summary: 'Takes series, labels or axes out of their figure. A file is left as it is, with a warning.',
  example: 'h = plot(magic(3));\ndelete(h(2))',
  seeAlso: ['cla', 'close'],
  call(args) {
    if (args.isText(0)) {
      const present = args
        .rest()
        .map((_, k) => args.text(k))
        .filter((name) => args.session.hasFile(name));
      for (const name of present)
        args.session.warn(`${name} is still there: code may replace a file, but not delete one.`);
      return [];
    }
    for (const handle of realArray(args, 0).re) {
      // What is gone already may be deleted again.
      if (!addressOf(handle) && !Number.isNaN(handle) && handle !== ROOT && handle !== PROGRESS_BAR)
        throw args.mismatch(0, 'handles');
      objectAt(openFiguresOf(args.session), handle)?.remove();
    }
    return [];
  },
});

/** True or false for each entry of the first argument; false for anything that is not numbers. */
function testEach(args: Args, test: (object: GraphicsObject) => boolean): Value[] {
  const given = args.value(0);
  if (given.kind !== 'double') return [truth(false)];
  const figures = openFiguresOf(args.session);
  const results = given.re.map((handle) => {
    const object = objectAt(figures, handle);
    return Number(object !== undefined && test(object));
  });
  return [numeric(dense(given.shape, results), 'logical')];
}

function handleTest(name: string): Builtin {
  return builtin({
    forms: [`${name}(h)`, ...(name === 'isgraphics' ? ["isgraphics(h, 'axes')"] : [])],
    summary: 'True for each number that is the handle of something still drawn.',
    example: `h = plot(1:3);\n${name}([h 0.5])`,
    seeAlso: ['delete', 'isprop'],
    call(args) {
      const type = args.count > 1 ? args.text(1).toLowerCase() : undefined;
      return testEach(args, (object) => object.type === (type ?? object.type));
    },
  });
}

const isprop = builtin({
  forms: ["isprop(h, 'Name')"],
  summary: 'True for each handle whose object has that property.',
  example: "isprop(plot(1:3), 'LineWidth')",
  seeAlso: ['get', 'ishandle'],
  call(args) {
    const name = args.text(1);
    return testEach(args, (object) => object.has(name));
  },
});

const gobjects = builtin({
  forms: ['h = gobjects(rows, columns)'],
  summary: 'An array to keep handles in. Its entries are NaN until they are given one.',
  example: 'h = gobjects(1, 2);\nh(1) = plot(1:3);\nishandle(h)',
  seeAlso: ['ishandle'],
  call: (args) => [numeric(filled(args.shape(0), NaN))],
});

function matches(args: Args, object: GraphicsObject, position: number): boolean {
  const name = args.text(position);
  const wanted = args.value(position + 1);
  if (name === '-property') return object.has(args.text(position + 1));
  if (!object.has(name)) return false;
  const value = object.get(args, position);
  if (isText(value) && isText(wanted)) return textOf(value).toLowerCase() === textOf(wanted).toLowerCase();
  const sought = isText(wanted) && /color$/i.test(name) ? paintValue(readColor(args, position + 1)) : wanted;
  return toNumeric(args.session.call('isequal', [value, sought])[0], 'isequal').re[0] === 1;
}

function finder(name: string): Builtin {
  return builtin({
    forms: [`h = ${name}('Name', value, …)`, `h = ${name}(parent, 'Type', 'line')`],
    summary: 'The handles of the figures, axes and series whose properties have these values.',
    example: `plot(magic(3))\nset(${name}(gca, 'Type', 'line'), 'LineWidth', 3)`,
    seeAlso: ['get', 'set'],
    call(args) {
      const first = Math.min(1, countData(args, 0));
      const found: number[] = [];
      const pairs = Array.from({ length: Math.ceil((args.count - first) / 2) }, (_, k) => first + 2 * k);
      const visit = (handle: number): void => {
        const object = objectOf(args, handle);
        if (pairs.every((position) => matches(args, object, position))) found.push(handle);
        object.children.forEach(visit);
      };
      args.rest(first);
      (first > 0 ? Array.from(realArray(args, 0).re) : [ROOT]).forEach(visit);
      return [numeric(columnOf(found))];
    },
  });
}

export const handles: Readonly<Record<string, Builtin>> = {
  gca,
  gcf,
  groot,
  set,
  get,
  delete: remove,
  isprop,
  gobjects,
  ...Object.fromEntries(['ishandle', 'ishghandle', 'isgraphics', 'isvalid'].map((name) => [name, handleTest(name)])),
  findobj: finder('findobj'),
  findall: finder('findall'),
};
