import type { HelpEntry } from '../../../worker/protocol';

/** The most that a function gains from others pointing to it. */
const MOST_RENOWN = 8;

/** The sections that a course in linear algebra draws on, which come first among equally good matches. */
const LINEAR_ALGEBRA = /^(Linear systems|Eigenvalues|Factorizations|Singular values|Norms and|Steps and|Exact|Span)/;
const LINEAR_ALGEBRA_GAIN = 4;

/** What a question adds to the words that matter, as in "how to find the inverse of a matrix". */
const FILLER = /^(how|to|do|i|find|compute|calculate|get|the|a|an|of|is|are|my)$/;

function wordsOf(text: string): string[] {
  const words = text
    .toLowerCase()
    .replace(/['’]s\b/g, '')
    .split(/\s+|\b[-–]\b/)
    .filter(Boolean);
  const telling = words.filter((word) => !FILLER.test(word));
  return telling.length > 0 ? telling : words;
}

/** Most for a textbook's own term, and less for the start or a part of one. */
function textbookScore({ words: terms = [] }: HelpEntry, words: readonly string[]): number {
  const joined = (some: readonly string[]): string => some.filter((word) => word !== 'matrix').join('');
  const scores = terms.map(wordsOf).map((term) => {
    if (joined(term) === joined(words)) return 200;
    return words.every((word) => word.length > 3 && word !== 'matrix' && term.some((own) => own.startsWith(word)))
      ? 15
      : 0;
  });
  return Math.max(0, ...scores);
}

function score({ name, summary, section, forms }: HelpEntry, word: string): number {
  const lowered = name.toLowerCase();
  if (lowered === word) return 100;
  // An operator is known by the symbol in its first form, as in `x = A \ b`.
  if (forms[0]?.replace(/^\w+ = |[\w\s]/g, '') === word) return 100;
  if (lowered.startsWith(word)) return 20;
  const text = ` ${summary.toLowerCase().replaceAll('-', ' ')}`;
  const at = text.indexOf(` ${word}`);
  // The name is short for the word, as inv is for inverse.
  if (at >= 0 && lowered.length > 2 && word.startsWith(lowered)) return 30;
  // A summary opens with what the function is for, so an early match counts for more.
  if (at >= 0) return 10 + 5 / (1 + at / 10);
  if (lowered.includes(word)) return 8;
  if (word.length > 3 && word.endsWith('s') && text.includes(` ${word.slice(0, -1)}`)) return 6;
  return `${text} ${section} ${forms.join(' ')}`.toLowerCase().includes(word) ? 2 : 0;
}

/** The entries that match every word of the query, best first. */
export function searchHelp(entries: readonly HelpEntry[], query: string): HelpEntry[] {
  const words = wordsOf(query);
  if (words.length === 0) return [...entries];
  const mentions = entries.flatMap(({ seeAlso = [] }) => seeAlso);
  const renown = ({ name }: HelpEntry): number =>
    Math.min(MOST_RENOWN, mentions.filter((other) => other === name).length / 2);
  return entries
    .map((entry) => {
      const scores = words.map((word) => score(entry, word));
      const mean = scores.every(Boolean) ? scores.reduce((sum, part) => sum + part) / words.length : 0;
      return { entry, match: Math.max(mean, textbookScore(entry, words)) };
    })
    .filter(({ match }) => match > 0)
    .map(({ entry, match }) => ({
      entry,
      total: match + renown(entry) + (LINEAR_ALGEBRA.test(entry.section) ? LINEAR_ALGEBRA_GAIN : 0),
    }))
    .sort((a, b) => b.total - a.total || a.entry.name.length - b.entry.name.length)
    .map(({ entry }) => entry);
}
