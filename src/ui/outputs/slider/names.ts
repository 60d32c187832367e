const textOrComment = /^\s*[%#]\{\s*$[\s\S]*?^\s*[%#]\}|(?<![\w)\]}.'])'[^'\n]*'|"[^"\n]*"|[%#].*/gm;
const callOrBranch =
  /(?:^|[;,])\s*([A-Za-z][\w.]*)\s*=\s*slider\s*\([^()\n]*\)(?=\s*(?:[;,]|$))|\b(slider|if|for|while|switch|try|function)\b/gm;

/**
 * The variable that each of a cell's sliders is assigned to, in the order they run. The list ends where a branch or a
 * loop makes that order uncertain, and has a hole for a slider whose value is only part of an expression.
 */
export function sliderNames(source: string): (string | undefined)[] {
  let code = source.replace(textOrComment, '');
  // Brackets inside a call's arguments would hide where the call ends.
  for (let before = ''; before !== code; )
    [before, code] = [code, code.replace(/(?<!\bslider\s*)\((?![^()]*slider)[^()\n]*\)/g, '')];
  const names: (string | undefined)[] = [];
  for (const [, name, word] of code.matchAll(callOrBranch)) {
    if (word && word !== 'slider') break;
    names.push(name);
  }
  return names;
}
