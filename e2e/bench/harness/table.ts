/** Three significant digits, with no exponent. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

/** A Markdown table whose columns after the first are aligned right. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = headings.map((_, column) => (column ? '---:' : '---'));
  return [headings, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** In every ratio, larger is better for Rowspace. */
export function verdict(ratio: number, target?: number): string {
  return target === undefined ? '' : `${target}${ratio >= target ? '' : ', missed'}`;
}
