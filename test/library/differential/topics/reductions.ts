import { ARRAYS, type Case, COMPLEX, each, lines, MATRIX, PAGES, results } from '../cases';

const GAPS = '[1 NaN 3;4 2 NaN;8 7 5]';
const ALONG = ['[3 1 2 1]', MATRIX, PAGES, COMPLEX, '[]', 'zeros(0,3)'];
const NUMBERS = ARRAYS.filter((array) => !/true|hello/.test(array));
const FILLED = ['3', '[3 1 2 1]', '[2;-1;5]', MATRIX, PAGES, '[1 NaN 3;Inf 2 NaN]'];
const DATA = '[1 2 9;4 3 1;2 8 5;7 7 2]';

/** What stands between the array and the dimension. */
const GAP = { max: '[],', min: '[],', std: '0,', var: '0,' };
const REDUCTIONS = 'sum prod mean median mode max min std var any all'.split(' ');

export const cases = [
  ...each`${'sum prod any all nnz cumsum cumprod diff max min sumsq'}(${ARRAYS})`,
  ...each`${'sum prod any all cumsum cumprod'}(${ALONG}, ${'1 2 3'})`,
  ...each`${'sum cumsum mean'}(${[MATRIX]}, ${['0', '-1', '1.5', '7', "'sideways'"]})`,
  ...each`${'cummax cummin trapz cumtrapz'}(${[...FILLED, COMPLEX]})`,
  ...each`${'mean median mode std var'}(${FILLED})`,
  ...each`${'mean median mode cummax cummin'}(${[MATRIX, PAGES]}, ${'1 2 3'})`,
  ...each`${'mean std var'}(${[COMPLEX]})`,
  ...each`${'std var'}(${['[3 1 2 1]', MATRIX, PAGES]}, ${['1', '[]', '0,2', '1,1', '[],3']})`,
  ...each`${'max min'}(${ALONG}, [], ${'1 2 3'})`,
  ...each`${'max min'}(${['2', MATRIX, '[NaN 1 NaN]', '[]']}, ${['3', '[1 NaN 9]', '[1;6]']})`,
  ...results(2, each`${'max min'}(${NUMBERS})`),
  ...results(2, each`${'max min'}(${[MATRIX, PAGES, '[NaN NaN;1 NaN]']}, [], ${'2 3'})`),
  ...results(2, each`${'cummax cummin'}(${['[1 3 2 3 0]', MATRIX]})`),
  ...results(3, each`mode(${['[3 1 2 1 3]', '[1 2;1 3;2 3]']})`),
  ...each`diff(${['[1 4 9 16 25]', DATA, PAGES]}, ${['2', '1,1', '1,2', '2,2']})`,
  ...each`${'trapz cumtrapz'}(${['[0 1 3], [1 4 2]', '[0;1;3], [1 4 2]', `[0 1 3 4], ${DATA}`, `[1 2 4], ${DATA}, 2`, `0.5, ${DATA}`, `${DATA}, ${DATA}.^2`, '[0 1], [1 2 3]']})`,
  ...REDUCTIONS.flatMap((name): Case[] => [
    ...[MATRIX, PAGES].map((array): Case => [`${name}(${array},${GAP[name] ?? ''}'all')`, `${name}(${array}(:))`]),
    [`${name}(${PAGES},${GAP[name] ?? ''}[1 2])`, `reshape(${name}(reshape(${PAGES},6,2)),1,1,2)`],
  ]),
  ...'sum prod mean median max min std var'
    .split(' ')
    .flatMap((name) =>
      [1, 2].map(
        (dimension): Case => [
          `${name}(${GAPS},${GAP[name] ?? ''}${dimension},'omitnan')`,
          `cellfun(@(x) ${name}(x(~isnan(x))), num2cell(${GAPS}, ${dimension}))`,
        ],
      ),
    ),
  ...'cumsum cumprod cummax cummin'
    .split(' ')
    .map((name): Case => [`${name}(${DATA},2,'reverse')`, `fliplr(${name}(fliplr(${DATA}),2))`]),
  ...each`${'cov corrcoef zscore corr rescale iqr'}(${[DATA]})`,
  ...each`${'prctile'}(${['[3 1 2 9 5]', DATA]}, ${['50', '[0 10 75 100]']})`,
  ...each`quantile(${['[3 1 2 9 5]', DATA]}, ${['0.3', '[0.25 0.5]']})`,
  ...each`${'movmean movsum movmedian movmax movmin movstd'}(${["[4 8 6 -1 -2 -3 -1 3]'"]}, ${['3', '[2 1]']})`,
  ...each`histc(${['[1 2 2 5 NaN 9]', DATA, '[2;3]']}, ${['1:5', '[-Inf 2 Inf]']})`,
  ...each`accumarray(${['[1;3;1]', '[1 1;2 2;1 1]']}, ${['1', '[5;6;7]', '[5;6;7], [], @max', '[5;6;7], [], @mean, -1', '[1i;2;3]', '[5;6;7], [], @(x) {sort(x)}', '[1;2]']})`,
  ...lines`
    sum([1e16 1 -1e16 1], 'extra') ==> 2
    sum([1e16 1; 1 1e100; -1e16 -1e100], 'extra') ==> [1 1]
    sum([1 Inf], 'extra') ==> Inf
    sum([true true], 'native')
    sum({1})
    mean([]) ==> NaN
    mean(zeros(0, 3)) ==> NaN(1, 3)
    mean(zeros(3, 0)) ==> zeros(1, 0)
    mean([true false])
    mean('ab') ==> 97.5
    median([]) ==> NaN
    median(zeros(0, 3)) ==> NaN(1, 3)
    median([Inf Inf])
    median([1e308 1.5e308]) ==> 1.25e308
    mode([]) ==> NaN
    var([]) ==> NaN
    var([1 2 4], [0.2 0.3 0.5]) ==> 0.2 * 1.8^2 + 0.3 * 0.8^2 + 0.5 * 1.2^2
    var(1e9 + [1 2 3])
    max([1 NaN], [], 'includenan') ==> NaN
    max(3i, [2 -4])
    max(1, 2, 3)
    [m, k] = max([1 9; 4 2], [], 'all'); r = [m k]; ==> [9 3]
    [m, k] = min([1 9; 4 2], [], 2, 'linear'); r = [m k]; ==> [1 1; 2 4]
    cumsum([1 NaN 2], 'omitnan') ==> [1 1 3]
    trapz([1 2; 3 5], 2) ==> [1.5; 4]
    trapz([]) ==> 0
    cov([1 2 4])
    cov(5)
    cov([1 2; 4 3; 2 8], 1)
    cov([1 2 4], [3 1 9]) ==> cov([1 3; 2 1; 4 9])
    cov([1 2i; 3 1; 1i 5]) ==> x = [1 2i; 3 1; 1i 5]; x = x - mean(x); r = x' * x / 2;
    cov([1 2; NaN 3; 2 8; 5 1], 'omitrows') ==> cov([1 2; 2 8; 5 1])
    corrcoef([1 2 4], [3 1 9])
    corrcoef([1 1 1], [3 1 9])
    corrcoef(1e200 * [1 2 4], 1e-200 * [3 1 9]) ==> corrcoef([1 2 4], [3 1 9])
    std([1e200 1e-200] .* [1; 2; 4]) ./ [1e200 1e-200] ==> std([1 1; 2 2; 4 4])
    normalize(1e-200 * [1 2 4]) ==> zscore([1 2 4])
    rms(1e200 * [3 4]) / 1e200 ==> sqrt(12.5)
    [a, p] = corrcoef([1 2 4 7 3], [3 1 9 8 8]); r = p(2);
    normalize([1 2; 4 3; 2 8]) ==> zscore([1 2; 4 3; 2 8])
    normalize([1 2 7; 3 9 4], 2) ==> zscore([1 2 7; 3 9 4], 0, 2)
    normalize([1 2 7], 'range') ==> [0 1 6] / 6
    normalize([1 2 7], 'norm') ==> [1 2 7] / sqrt(54)
    normalize([1 2 7], 'norm', 1) ==> [1 2 7] / 10
    normalize([1 2 7], 'center') ==> [1 2 7] - 10 / 3
    normalize([1 2 7], 'scale') ==> [1 2 7] / std([1 2 7])
    [n, bin] = histc([1 2 2 5 0], 1:5); r = {n, bin};
    accumarray([1; 2], [3; 4], [4 1])
    accumarray([0; 2], 1)
    accumarray({[1 2], [2 1]}, [3 4])
    [low, high] = bounds([3 1; 2 9]); r = {low, high};
    gradient([1 4 9 16])
    gradient([1; 4; 9], 0.5)
    gradient([1 4 9 16], [0 1 3 4])
    [a, b] = gradient(magic(3)); r = {a, b};
    [a, b] = gradient([1 2 9; 4 3 1], 2, 0.5); r = {a, b};
    gradient([1i 2 5])
  `,
];
