// A live script saved as a .m file: Markdown in `%[text]` comments, then an appendix of JSON by name.
import type { Notebook } from '../notebook/model';
import { type Fields, fieldsOf, parseJson } from '../notebook/stored-cell';
import { type Block, inlineEquation, liveNotebook, picture, withSlider } from './blocks';

/** The text of a paragraph, after any settings such as its alignment. */
const TEXT = /^\s*%\[text\](?:\{[^{}]*\})? ?(.*)$/;
/** Marks at the end of a line of code, for its output and its controls. */
const MARKS = / ?%\[(?:output|control|task)[:\w]*\](?:\{[^{}]*\})?/g;
const EQUATION = /(?<!\\)\$((?:[^$\\]|\\.)+)\$(?:\{(?:"\w+":"(?:[^"\\]|\\.)*",?)+\})?/g;

export function isPlainLiveScript(text: string): boolean {
  return /^%\[(?:text\][ {]|appendix\]\{)/m.test(text);
}

function appendixOf(text: string): ReadonlyMap<string, Fields> {
  const entries = text.matchAll(/^%\[([\w:]+)\] *\n% +data: (.*)$/gm);
  return new Map(Array.from(entries, ([, name, data]) => [name, fieldsOf(parseJson(data))]));
}

function markdownOf(text: string, appendix: ReadonlyMap<string, Fields>): string {
  const unescaped = (tex: string): string => tex.replace(/\\([^A-Za-z]|n)/g, (_, next) => (next === 'n' ? ' ' : next));
  return text
    .replace(/%\[text:anchor:\w+\] ?| \\$/g, '')
    .replace(EQUATION, (whole: string, tex: string, at: number, line: string) =>
      // TeX that a person typed into the file has its backslashes single.
      inlineEquation(
        /\\\\[A-Za-z]|\\_/.test(tex) || !/\\[A-Za-z]/.test(tex) ? unescaped(tex) : tex,
        line.slice(0, at),
        line.slice(at + whole.length),
      ),
    )
    .replace(/!\[([^[\]]*)\]\((text:image:\w+)\)/g, (_, description: string, name: string) => {
      const { src, width } = appendix.get(name) ?? {};
      return picture(description, String(src), width);
    })
    .replace(/\[([^[\]]*)\]\((?:internal|matlab|file):(?:[^()]|\([^()]*\))*\)/g, '$1')
    .replace(/<\/?u>/g, '');
}

export function readPlainLiveScript(text: string, title: string): Notebook {
  const [body, ...rest] = text.split(/^%\[appendix\]/m);
  const appendix = appendixOf(rest.join(''));
  const blocks = body.split(/ ?\n/).flatMap((line): Block | Block[] => {
    const paragraph = TEXT.exec(line)?.[1];
    if (paragraph !== undefined) {
      const source = markdownOf(paragraph, appendix);
      return { kind: /^\s*(?:\||[-*] |\d+\. )/.test(source) ? 'item' : 'text', source };
    }
    if (/^%%\s*$/.test(line)) return { kind: 'section' };
    if (/^\s*%\[text:/.test(line)) return [];
    const source = line.replace(MARKS, '');
    const { min, max, step } = appendix.get(/%\[(control:slider:\w+)\]/.exec(line)?.[1] ?? '') ?? {};
    return { kind: 'code', source: withSlider(source, { low: min, high: max, step }) };
  });
  return liveNotebook(blocks, title);
}
