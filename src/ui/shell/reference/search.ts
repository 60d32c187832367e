import type { HelpEntry } from '../../../worker/protocol';

/** The most that a function gains from others pointing to it. */
const MOST_RENOWN = 8;

/** Words that most users mean for another function than the one of that name. */
const MEANT: ReadonlyMap<string, string> = new Map([['solve', 'mldivide']]);

function score({ name, summary, section, forms }: HelpEntry, word: string): number {
  const lowered = name.toLowerCase();
  if (MEANT.get(word) === name) return 200;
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
  const words = query
    .toLowerCase()
    .split(/\s+|\b-\b/)
    .filter(Boolean);
  if (words.length === 0) return [...entries];
  const mentions = entries.flatMap(({ seeAlso = [] }) => seeAlso);
  const renown = ({ name }: HelpEntry): number =>
    Math.min(MOST_RENOWN, mentions.filter((other) => other === name).length / 2);
  return entries
    .map((entry) => ({ entry, scores: words.map((word) => score(entry, word)) }))
    .filter(({ scores }) => scores.every(Boolean))
    .map(({ entry, scores }) => ({
      entry,
      total: renown(entry) + scores.reduce((sum, part) => sum + part) / words.length,
    }))
    .sort((a, b) => b.total - a.total || a.entry.name.length - b.entry.name.length)
    .map(({ entry }) => entry);
}
