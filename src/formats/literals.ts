// Texts, names and positions as code that gives them back, and does nothing else.

/** What a literal cannot hold, or an editor would hide or change: line ends and other controls. */
const UNWRITABLE = /([\p{Cc}\p{Zl}\p{Zp}])/u;

/** `'it''s'`, or `['two' char(10) 'lines']`. */
export function textLiteral(text: string): string {
  const parts = text.split(UNWRITABLE).flatMap((part, k) => {
    if (k % 2 === 1) return `char(${part.charCodeAt(0)})`;
    return part || text === '' ? `'${part.replaceAll("'", "''")}'` : [];
  });
  return parts.length === 1 ? parts[0] : `[${parts.join(' ')}]`;
}

/** A named column as code: `T.mass`, or `T.('body mass')`. */
export function fieldCode(owner: string, name: string): string {
  return /^[A-Za-z]\w*$/.test(name) ? `${owner}.${name}` : `${owner}.(${textLiteral(name)})`;
}

/** `[1 3:6 8]` */
export function positionList(positions: readonly number[]): string {
  const runs = positions.flatMap((position, k) => {
    const [follows, leads] = [positions[k - 1] === position - 1, positions[k + 1] === position + 1];
    return follows && leads ? [] : [follows ? `:${position}` : ` ${position}`];
  });
  return `[${runs.join('').trim()}]`;
}
