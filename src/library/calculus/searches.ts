import { dense } from '../../core/array/dense';
import { boundedMinimum, simplexMinimum } from '../../core/calculus/minimum';
import { bracketedZero, findBracket, type Sample } from '../../core/calculus/zero';
import { builtin } from '../../language/builtin';
import { EMPTY, numeric, scalar, text } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { figure } from './callback';
import { finiteAt, Search, searchForms } from './search';

export const fzero = builtin({
  forms: ['x = fzero(f, [a b])', ...searchForms('fzero', 'x0')],
  summary: "A point where f changes sign, between a and b or near x0, by Brent's method.",
  example: 'fzero(@(x) cos(x) - x, [0 1])',
  seeAlso: ['roots', 'fsolve', 'fminbnd', 'optimset'],
  call(args, wanted) {
    const { re: start } = finiteAt(args, 1);
    if (start.length > 2)
      throw args.mismatch(1, 'one guess or the two ends of an interval', 'For a system of equations use fsolve.');
    const search = new Search(args, wanted, 2, Infinity);
    const given = Array.from(start, (x): Sample => ({ x, y: search.ofNumber(x) }));
    const bad = given.find(({ y }) => !Number.isFinite(y));
    if (bad) throw args.error(`cannot start at ${figure(bad.x)}, where the function is not a finite real number.`);
    const exact = given.find(({ y }) => y === 0);
    if (exact) return search.results(scalar(exact.x), 0);
    const [a, b] = given;
    if (b && a.y > 0 === b.y > 0) {
      throw args.error(
        `needs a change of sign, but f(${figure(a.x)}) = ${figure(a.y)} and f(${figure(b.x)}) = ${figure(b.y)}.`,
        'Plot the function with fplot to choose the interval.',
      );
    }
    const ends = b ? ([a, b] as const) : findBracket(search.ofNumber, a);
    if (!ends)
      return search.results(scalar(NaN), NaN, [
        -6,
        'it found no change of sign.\nTry another guess, or an interval [a b].',
      ]);
    const { x, y } = bracketedZero(search.ofNumber, ends, search.options.amount('TolX') ?? 0, search.proceed);
    const pole = ends.every((end) => Math.abs(y) > Math.abs(end.y));
    return search.results(
      scalar(Number.isNaN(y) ? NaN : x),
      y,
      pole ? [-5, `the sign changes at ${figure(x)}, but that seems to be a pole.`] : undefined,
    );
  },
});

export const fminbnd = builtin({
  forms: searchForms('fminbnd', 'a, b'),
  summary: 'A local minimum of f between a and b, to about TolX (1e-4), by golden sections and parabolas.',
  example: '[x, value] = fminbnd(@(x) x^3 - 2*x - 5, 0, 2)',
  seeAlso: ['fminsearch', 'fzero', 'optimset'],
  call(args, wanted) {
    const [low, high] = [args.number(1), args.number(2)];
    if (!(low <= high && Number.isFinite(high - low)))
      throw args.error(`needs finite ends with the lower first, but was given ${figure(low)} and ${figure(high)}.`);
    const search = new Search(args, wanted, 3, 500);
    const { x, y } = boundedMinimum(
      search.ofNumber,
      [low, high],
      search.options.amount('TolX') ?? 1e-4,
      search.proceed,
    );
    return search.results(scalar(x), y);
  },
});

export const fminsearch = builtin({
  forms: searchForms('fminsearch', 'x0'),
  summary: 'A local minimum of f near x0, to about TolX and TolFun (1e-4), by the Nelder-Mead simplex search.',
  example: 'fminsearch(@(p) 100 * (p(2) - p(1)^2)^2 + (1 - p(1))^2, [-1.2 1])',
  seeAlso: ['fminbnd', 'lsqnonlin', 'optimset'],
  call(args, wanted) {
    const { shape, re: start } = finiteAt(args, 1);
    const search = new Search(args, wanted, 2, 200 * start.length);
    const tolerances = { x: search.options.amount('TolX') ?? 1e-4, y: search.options.amount('TolFun') ?? 1e-4 };
    const point = (x: Float64Array): Value => numeric(dense(shape, x.slice()));
    const { x, y } = simplexMinimum((at) => search.value(point(at)), start, tolerances, search.proceed);
    return search.results(point(x), y);
  },
});

export const fsolve = builtin({
  forms: searchForms('fsolve', 'x0'),
  summary: 'Solves the system f(x) = 0 near x0, by the method and with the options of lsqnonlin.',
  example: 'fsolve(@(p) [p(1)^2 + p(2)^2 - 4; p(1) * p(2) - 1], [2; 0])',
  seeAlso: ['fzero', 'lsqnonlin', 'optimset'],
  call(args, wanted) {
    const inputs = [args.handle(0), finiteAt(args, 1), EMPTY, EMPTY, ...args.rest(2)];
    const [x, , residual, , output, , jacobian] = args.session.call('lsqnonlin', inputs, 7);
    const [left, slope, size] = [residual, jacobian, x].map(
      (value) => toNumeric(args.session.call('norm', [value, text('fro')])[0], 'fsolve').re[0],
    );
    const solved = left <= 1e-6 * Math.max(1, 1e-3 * slope * size);
    if (!solved && wanted < 3)
      args.session.warn(`fsolve found no solution: norm(f(x)) is still ${figure(left)}.\nTry another starting point.`);
    return [x, residual, scalar(solved ? 1 : -2), output, jacobian];
  },
});
