// Mathematical notation that is no code, and the code for it. It is consulted only after a failure.
import type { Fix } from '../../core/user-error';
import type { Span } from './span';

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function power([, base, sign, digits]: RegExpExecArray): string {
  return `${base}^${sign && '-'}${[...digits].map((digit) => RAISED.indexOf(digit)).join('')}`;
}

const NOTATIONS: readonly (readonly [pattern: RegExp, code: (match: RegExpExecArray) => string])[] = [
  [/(\w*)(?:ᵀ|⊤|\^\{?\\top\}?|\^\*(?=\s*(?:$|[-+*;,)])))/gm, ([, base]) => `${base}'`],
  [/\b([A-Z]\w?)\.T\b(?!\s*[=(])/g, ([, base]) => `${base}'`],
  [/(\w*)(⁻?)([⁰¹²³⁴-⁹]+)/g, power],
  [/(\w*)\^\{(-?\w+)\}/g, ([, base, exponent]) => `${base}^${exponent}`],
  [/(?<=^|[=(,;]) *(?:\|\||‖)([^|‖\n]+)(?:\|\||‖)/gm, ([all, inner]) => `${/^ */.exec(all)}norm(${inner})`],
  [/(?<=^|[=(,;]) *\|([A-Z][^|\n]*)\|/gm, ([all, inner]) => `${/^ */.exec(all)}det(${inner})`],
  [/^([A-Z]\w*) *\* *(\w+) *= *(\w+|\[[^[\]\n]*\])(?= *(?:$|[;%]))/gm, ([, a, x, b]) => `${x} = ${a} \\ ${b}`],
  [/λ(\w?)/g, ([, next]) => (/[a-z]/i.test(next) ? `lambda*${next}` : `lambda${next}`)],
  [/(\d*)√(\w+|\([^()\n]*\))/g, ([, n, inner]) => `${n && `${n}*`}sqrt(${inner.replace(/^\(|\)$/g, '')})`],
];

/** The code for a notation that stands where the source failed. */
export function notationFix(source: string, failed: Span): Required<Fix> | undefined {
  const lineStart = failed.start > 0 ? source.lastIndexOf('\n', failed.start - 1) + 1 : 0;
  const [line] = source.slice(lineStart, lineStart + 1000).split(/[\r\n]/, 1);
  for (const [pattern, code] of NOTATIONS) {
    for (const match of line.matchAll(pattern)) {
      const [start, was] = [lineStart + match.index, match[0]];
      if (start <= failed.start && failed.start < start + was.length) return { start, was, code: code(match) };
    }
  }
  return undefined;
}
