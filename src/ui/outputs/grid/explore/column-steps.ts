// The code that plots columns, or takes several as a matrix.
import { type Column, completeRows, isNamed, isNumber, listOf, matrixOf, type Source, valuesOf } from './source';

/** `y` alone gives its distribution. Against a date it is a line, against numbers points, and against texts boxes. */
export function plotCode(source: Source, y: Column, x?: Column, colour?: Column): string {
  const values = (column: Column): string => valuesOf(source, column);
  if (!x) return `histogram(${isNamed(y) && y.type !== 'category' ? `categorical(${values(y)})` : values(y)})`;
  if (isNamed(x)) return `boxplot(${values(y)}, ${values(x)})`;
  if (colour) return `gscatter(${values(x)}, ${values(y)}, ${values(colour)})`;
  if (x.type === 'number') return `scatter(${values(x)}, ${values(y)}, 'filled')`;
  const inOrder = { ...source, name: source.fresh('inOrder') };
  return `${inOrder.name} = sortrows(${source.name}, ${listOf([x])});\nplot(${valuesOf(inOrder, x)}, ${valuesOf(inOrder, y)})`;
}

export function matrixCode(source: Source, columns: readonly Column[]): string {
  return `${source.fresh('X')} = ${matrixOf(source, listOf(columns))}`;
}

export function correlationCode(source: Source, columns: readonly Column[]): string {
  const rows = columns.some(({ missing }) => missing > 0) ? ", 'Rows', 'complete'" : '';
  return `${source.fresh('correlations')} = corrcoef(${matrixOf(source, listOf(columns))}${rows})`;
}

/** Least squares with an intercept. Of a text's values the first is the baseline, and each other gets a column. */
export function fitCode(source: Source, response: Column, predictors: readonly Column[]): string {
  const [lines, data] = completeRows(source, [response, ...predictors]);
  const [y, ...others] = data.columns;
  const [A, coefficients, residuals, rSquared] = ['A', 'coefficients', 'residuals', 'rSquared'].map(source.fresh);
  const [numbers, ones] = [others.filter(isNumber), `ones(height(${data.name}), 1)`];
  const headed = source.isTable && !data.columns.some(({ name }) => name === 'intercept');
  if (headed) {
    lines.push(`${data.name}.intercept = ${ones};`);
    numbers.unshift({ name: 'intercept', position: data.columns.length + 1, type: 'number', missing: 0 });
  }
  const parts = [...(headed ? [] : [ones]), ...(numbers.length > 0 ? [matrixOf(data, listOf(numbers))] : [])];
  for (const [k, column] of others.filter((other) => !isNumber(other)).entries()) {
    const levels = source.fresh(`levels${k > 0 ? `_${k + 1}` : ''}`);
    const categories = `${column.type === 'category' ? 'removecats' : 'categorical'}(${valuesOf(data, column)})`;
    lines.push(`${levels} = dummyvar(${categories});  % the first is the baseline`);
    parts.push(`${levels}(:, 2:end)`);
  }
  const observed = valuesOf(data, y);
  return [
    ...lines,
    `${A} = ${parts.length > 1 ? `[${parts.join(', ')}]` : parts[0]};${headed ? '' : '  % the intercept comes first'}`,
    `${coefficients} = ${A} \\ ${observed}`,
    `${residuals} = ${observed} - ${A} * ${coefficients};`,
    `${rSquared} = 1 - var(${residuals}) / var(${observed})`,
  ].join('\n');
}

/** `scaled` gives each column the same variance first, so that units do not matter. */
export function componentsCode(source: Source, columns: readonly Column[], scaled: boolean, colour?: Column): string {
  const [coeff, score, explained] = ['coeff', 'score', 'explained'].map(source.fresh);
  const lines: string[] = [];
  let [data, list] = [source, listOf(columns)];
  if (columns.some(({ missing }) => missing > 0)) {
    lines.push(`${source.fresh('measures')} = ${list};`);
    [data, list] = [{ ...source, name: source.fresh('data') }, source.fresh('measures')];
    const rows = source.isTable
      ? `rmmissing(${source.name}, 'DataVariables', ${list})`
      : `${source.name}(~any(isnan(${matrixOf(source, list)}), 2), :)`;
    lines.push(`${data.name} = ${rows};`);
  }
  const [matrix, points] = [matrixOf(data, list), `${score}(:, 1), ${score}(:, 2)`];
  return [
    ...lines,
    `[${coeff}, ${score}, ~, ~, ${explained}] = pca(${scaled ? `zscore(${matrix})` : matrix});`,
    colour ? `gscatter(${points}, ${valuesOf(data, colour)})` : `scatter(${points}, 'filled')`,
    ...['x', 'y'].map(
      (axis, k) => `${axis}label(sprintf('PC${k + 1}, %.0f%% of the variance', ${explained}(${k + 1})))`,
    ),
  ].join('\n');
}
