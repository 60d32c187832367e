// The marks in a text cell that matter outside its typesetting.

export const VALUE_IN_TEXT = /\{\{ *([A-Za-z]\w*) *\}\}/g;
export const VALUE_IN_MATH = /\\value\{ *([A-Za-z]\w*) *\}/g;

export const FOLD_START = /<details(?: open)?>(?:\s*<summary>([^\n]*?)<\/summary>)?/g;
export const FOLD_END = '</details>';

/** The variables whose values a text shows. */
export function namesShown(text: string): string[] {
  return [...new Set([...text.matchAll(VALUE_IN_TEXT), ...text.matchAll(VALUE_IN_MATH)].map(([, name]) => name))];
}

/** Without the folds that are headed "Solution" or "Answer". One that is never closed runs to the end. */
export function withoutSolutionFolds(text: string): string {
  const start = [...text.matchAll(FOLD_START)].find(([, summary]) => /\b(solution|answer)s?\b/i.test(summary ?? ''));
  if (!start) return text;
  const rest = text.slice(start.index);
  let depth = 0;
  const end = [...rest.matchAll(/<(\/?)details\b[^>]*>/g)].find(([, closes]) => {
    depth += closes ? -1 : 1;
    return depth === 0;
  });
  return text.slice(0, start.index) + (end ? withoutSolutionFolds(rest.slice(end.index + end[0].length)) : '');
}
