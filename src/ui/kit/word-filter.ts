/** Scores a list's item for cmdk. Every typed word must occur: scattered letters would match most items. */
export function hasWords(label: string, typed: string): number {
  const words = typed.toLowerCase().split(' ');
  return Number(words.every((word) => label.toLowerCase().includes(word)));
}
