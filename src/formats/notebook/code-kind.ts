// What a .m file is, told without parsing it, so that a file with a mistake in it is still known for what it is.

const BLOCK_COMMENT = /^[ \t]*[%#]\{[ \t]*\n[\s\S]*?\n[ \t]*[%#]\}[ \t]*$/gm;

export function isCodeFile(name: string): boolean {
  return /\.m$/i.test(name);
}

/** False for a script. As in MATLAB, the first word that is not in a comment decides. */
export function definesFunction(source: string): boolean {
  const first = /^[ \t]*([^\s%#]\w*)/m.exec(source.replace(BLOCK_COMMENT, ''))?.[1];
  return first === 'function' || first === 'classdef';
}
