// Where the sections of a .m file begin. A `%%` inside a loop, a function, a matrix or a block comment is a comment.

const SECTION = /^%%(?: |$)/;
const BLOCK_COMMENT = /^\s*[%#]([{}])\s*$/;
/** Quoted text, a comment, a bracket, or a name with the dot before it. A quote after a value transposes. */
const PIECE = /(?<![\w)\]}.'])'(?:[^']|'')*'|"(?:[^"\\]|\\.)*"|(?:[%#]|\.\.\.).*|[()[\]{}]|\.?\w+/g;
const OPENER = /^(if|for|parfor|while|switch|try|function|unwind_protect)$/;
const CLOSER = /^end(if|for|parfor|while|switch|function|_try_catch|_unwind_protect)?$/;
/** These are keywords only at the start of a line. */
const LINE_OPENER = /^\s*(do|arguments(\s*\(\w+\))?)\s*($|[,%#])/;
/** A command such as `help for`, whose words are text. */
const COMMAND = /^\s*(help|doc|type|disp|echo)\s+\w[^,;]*/;
const BRACKETS = ['()', '[]', '{}'];

/** The first and last line of everything that opens and closes again. What never closes encloses nothing. */
function enclosures(lines: readonly string[]): [number, number][] {
  const found: [number, number][] = [];
  const open: { mark: string; line: number }[] = [];
  const comments: number[] = [];
  for (const [line, content] of lines.entries()) {
    const close = (opener: { line: number } | undefined): unknown => opener && found.push([opener.line, line]);
    const comment = BLOCK_COMMENT.exec(content)?.[1];
    if (comment === '{') comments.push(line);
    else if (comment && comments.length > 0) found.push([comments.pop() as number, line]);
    if (comments.length > 0) continue;
    const special = LINE_OPENER.exec(content);
    if (special) open.push({ mark: special[1], line });
    for (const [piece] of content.replace(COMMAND, '').matchAll(PIECE)) {
      const inner = open.at(-1)?.mark ?? '';
      if (/^[([{]$/.test(piece)) open.push({ mark: piece, line });
      else if (inner.length === 1) close(BRACKETS.includes(inner + piece) ? open.pop() : undefined);
      else if (OPENER.test(piece)) open.push({ mark: piece, line });
      else if (inner === 'do' ? piece === 'until' : CLOSER.test(piece)) close(open.pop());
    }
  }
  return found;
}

/** For each line, whether it starts a section. */
export function sectionStarts(lines: readonly string[]): boolean[] {
  const changes = new Int32Array(lines.length);
  for (const [first, last] of enclosures(lines)) {
    changes[first]++;
    changes[last]--;
  }
  let depth = 0;
  return lines.map((line, k) => {
    depth += changes[k];
    return depth === 0 && SECTION.test(line);
  });
}
