/** Edits to turn one word into another, where swapping two neighbours counts as one. */
function editDistance(a: string, b: string): number {
  let [twoBack, previous] = [[] as number[], Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}

/** The candidate closest to a misspelt word, if one is close. Earlier candidates win ties. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = word.length <= 2 ? 0 : word.length <= 5 ? 1 : 2;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > limit) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance <= limit) [best, limit] = [candidate, distance - 1];
  }
  return best;
}

/** A hint that names the closest candidate. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const best = closest(word, candidates);
  return best && `Did you mean ${best}?`;
}

/** What a word may stand for, whatever its case: all the candidates that it begins, or one that begins the others. */
export function completions<Word extends string>(word: string, candidates: readonly Word[]): Word[] {
  const start = word.toLowerCase();
  const begun = candidates.filter((candidate) => candidate.toLowerCase().startsWith(start));
  if (word === '') return begun.filter((candidate) => candidate === '');
  const stem = begun.find((one) => begun.every((other) => other.toLowerCase().startsWith(one.toLowerCase())));
  return stem === undefined ? begun : [stem];
}
