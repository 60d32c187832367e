// What a case is, and the means to generate many.

/**
 * An expression, or a script that sets `r`. Where Octave lacks MATLAB's form or answers otherwise, a pair: our code,
 * then Octave code for the value that MATLAB documents.
 */
export type Case = string | readonly [ours: string, oracle: string];

export const script = (code: string): string => (/(^|[\s;,[])r\b[^=;\n]*=/.test(code) ? code : `r = ${code};`);
export const ours = (item: Case): string => (typeof item === 'string' ? item : item[0]);
export const oracle = (item: Case): string => (typeof item === 'string' ? item : item[1]);

type Choices = string | readonly string[];

/** Every way to fill a template's gaps. A gap is a list, or a text of choices between blanks. */
export function each(literals: TemplateStringsArray, ...gaps: Choices[]): string[] {
  return gaps.reduce<string[]>(
    (heads, gap, k) => {
      const choices = typeof gap === 'string' ? gap.split(' ') : gap;
      return heads.flatMap((head) => choices.map((choice) => head + choice + literals.raw[k + 1]));
    },
    [literals.raw[0]],
  );
}

/** One case for each line. ` ==> ` separates our code from the oracle's. */
export function lines(literals: TemplateStringsArray): Case[] {
  return literals.raw[0]
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .map((line) => (line.includes(' ==> ') ? (line.split(' ==> ') as [string, string]) : line));
}

/** Asks each call for several results. */
export function results(count: number, calls: readonly Case[]): Case[] {
  const names = [...'abcdef'].slice(0, count).join(',');
  const ask = (call: string): string => `[${names}] = ${call}; r = {${names}};`;
  return calls.map((item) => (typeof item === 'string' ? ask(item) : [ask(item[0]), ask(item[1])]));
}

export const MATRIX = '[4 -2 7;1 5 -3]';
export const PAGES = 'reshape([5 1 8 2 9 3 7 4 6 0 -2 11],2,3,2)';
export const COMPLEX = '[1+2i -3i;2 -1+1i]';
const EMPTIES = ['[]', 'zeros(0,3)', 'zeros(1,0)'];

/** One array of each kind that has its own edge cases. */
export const ARRAYS = [
  '3',
  '[3 1 2 1]',
  '[2;-1;5]',
  MATRIX,
  PAGES,
  COMPLEX,
  '[1 NaN 3;Inf 2 NaN]',
  '[true false;true true]',
  "'hello'",
  ...EMPTIES,
];
