// A .mlx file is a zip archive whose document is written in a small part of Word's XML.
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { UserError } from '../../core/user-error';
import { toBase64 } from '../bytes';
import { damaged } from '../damage';
import type { Notebook } from '../notebook/model';
import { fieldsOf, parseJson } from '../notebook/stored-cell';
import { fileNameOf, pathFrom } from '../paths';
import { decodeText } from '../text/decode';
import { contentOf, isZip, packedFiles } from '../zip';
import { type Block, inlineEquation, JOINER, liveNotebook, picture, withSlider } from './blocks';

const HEADINGS: ReadonlyMap<string | undefined, string> = new Map([
  ['title', '# '],
  ['heading', '## '],
  ['heading2', '### '],
  ['heading3', '#### '],
]);

/** What a newer MATLAB wrote stands in a `Choice`, beside a `Fallback` for older ones. */
function childrenOf(parent: XmlElement | undefined): XmlElement[] {
  return (parent?.children ?? []).flatMap((node) => {
    if (!(node instanceof XmlElement) || node.name === 'mc:Fallback') return [];
    return node.name.startsWith('mc:') ? childrenOf(node) : node;
  });
}

function child(parent: XmlElement | undefined, ...names: string[]): XmlElement | undefined {
  return names.reduce((outer, name) => childrenOf(outer).find((node) => node.name === `w:${name}`), parent);
}

function attribute(custom: XmlElement, name: string): string {
  const found = childrenOf(child(custom, 'customXmlPr')).find(({ attributes }) => attributes['w:name'] === name);
  return found?.attributes['w:val'] ?? '';
}

function textIn(node: XmlElement): string {
  return node.name === 'w:t' ? node.text : childrenOf(node).map(textIn).join('');
}

function codeOf(paragraph: XmlElement): string {
  const lines = textIn(paragraph).split('\n');
  for (const control of childrenOf(paragraph).filter(({ name }) => name === 'w:customXml')) {
    const { type, data } = fieldsOf(parseJson(attribute(control, 'context')));
    const { minimum, maximum, step } = fieldsOf(data);
    const at = Number(attribute(control, 'startOffsetLine'));
    if (type === 'slider' && lines[at]) lines[at] = withSlider(lines[at], { low: minimum, high: maximum, step });
  }
  return lines.join('\n');
}

/** A stretch of a paragraph. `marks` are the asterisks around it, or `$` for TeX. */
interface Run {
  readonly marks: string;
  text: string;
}

function wordsOf(run: XmlElement): Run {
  const style = child(run, 'rPr');
  const marks = (child(style, 'b') ? '**' : '') + (child(style, 'i') ? '*' : '');
  const text = textIn(run);
  if (child(style, 'rFonts')?.attributes['w:cs'] === 'monospace' && !text.includes('`'))
    return { marks: '`', text: text.replaceAll('\n', ' ') };
  return { marks, text: text.replace(/[\\`*_[\]<>$|~&#]/g, '\\$&').replaceAll('\n', '  \n') };
}

function marked({ marks, text }: Run): string {
  const inner = text.trim();
  if (marks === '' || inner === '') return text;
  // Asterisks count only where they touch a word.
  const [first, last] = [/^[^\w]/, /[^\w]$/].map((edge) => (marks !== '`' && edge.test(inner) ? JOINER : ''));
  return text.replace(inner, () => marks + first + inner + last + marks);
}

class Reader {
  constructor(private readonly images: ReadonlyMap<string, string>) {}

  blocks(parent: XmlElement | undefined): Block[] {
    return childrenOf(parent).flatMap((node): Block | Block[] => {
      if (node.name === 'w:p') return this.paragraph(node);
      if (node.name === 'w:tbl') return { kind: 'text', source: this.table(node) };
      // A table of contents would link to nothing.
      return node.name === 'w:sdt' && !child(node, 'sdtPr', 'docPartObj') ? this.blocks(child(node, 'sdtContent')) : [];
    });
  }

  private paragraph(node: XmlElement): Block {
    if (child(node, 'pPr', 'sectPr')) return { kind: 'section' };
    const style = child(node, 'pPr', 'pStyle')?.attributes['w:val'];
    if (style === 'code') return { kind: 'code', source: codeOf(node) };
    if (style === 'CodeExampleLine') return { kind: 'text', source: `~~~~\n${textIn(node)}\n~~~~` };
    const list = child(node, 'pPr', 'numPr', 'numId')?.attributes['w:val'];
    const source = this.line(node, !list && !HEADINGS.has(style))
      .trim()
      .replace(/^(\d*)([-+.)])(?= )/, '$1\\$2');
    if (list) return { kind: 'item', source: source && `${list === '2' ? '1.' : '-'} ${source}` };
    return { kind: 'text', source: source && (HEADINGS.get(style) ?? '') + source };
  }

  private table(node: XmlElement): string {
    const named = (parent: XmlElement, name: string): XmlElement[] =>
      childrenOf(parent).filter((inner) => inner.name === name);
    const entry = (cell: XmlElement): string =>
      named(cell, 'w:p')
        .map((paragraph) => this.line(paragraph, false))
        .join(' ')
        .replace(/(?<!\\)\|/g, '\\|')
        .replaceAll('\n', ' ');
    const rows = named(node, 'w:tr').map((row) => named(row, 'w:tc').map(entry));
    // One row is a layout, not a table.
    if (rows.length < 2) return rows.flat().join('\n\n');
    return rows
      .toSpliced(1, 0, Array(rows[0].length).fill('---'))
      .map((row) => `| ${row.join(' | ')} |`)
      .join('\n');
  }

  private run(node: XmlElement): Run {
    if (node.name === 'w:r') return wordsOf(node);
    if (node.name === 'w:hyperlink') {
      const [text, address] = [this.line(node, false), node.attributes['w:docLocation'] ?? ''];
      return { marks: '', text: /^https?:\/\/[^\s<>]+$/.test(address) ? `[${text}](<${address}>)` : text };
    }
    const element = node.attributes['w:element'];
    if (element === 'equation') return { marks: '$', text: textIn(node) };
    const address = element === 'image' ? this.images.get(attribute(node, 'relationshipId')) : undefined;
    return { marks: '', text: address ? picture(attribute(node, 'altText'), address, attribute(node, 'width')) : '' };
  }

  /** With `mayDisplay`, an equation that stands alone is set on a line of its own. */
  private line(paragraph: XmlElement, mayDisplay: boolean): string {
    const runs: Run[] = [];
    for (const run of childrenOf(paragraph).map((node) => this.run(node))) {
      const last = runs.at(-1);
      if (last?.marks === run.marks && run.marks !== '$') last.text += run.text;
      else if (run.text !== '') runs.push(run);
    }
    const [only, other] = runs.filter(({ text }) => text.trim() !== '');
    if (mayDisplay && only?.marks === '$' && !other) return `$$\n${only.text.replace(/\n\s*\n/g, '\n').trim()}\n$$`;
    const pieces = runs.map((run) => (run.marks === '$' ? '$' : marked(run)));
    return runs
      .map(({ marks, text }, k) =>
        marks === '$' ? inlineEquation(text, pieces[k - 1] ?? '', pieces[k + 1] ?? '') : pieces[k],
      )
      .join('');
  }
}

/** Stored outputs are never read: the cells run again. */
export function readMlx(bytes: Uint8Array, name: string, title: string): Notebook {
  if (!isZip(bytes)) throw new UserError(`${name} is not a MATLAB live script, or is damaged.`);
  const parts = new Map(packedFiles(bytes, name).map((file) => [file.path, contentOf(file)]));
  const xml = (part: string): XmlElement | undefined => {
    const content = parts.get(part);
    return (content && parseXml(decodeText(content)).root) ?? undefined;
  };
  let blocks: Block[] | undefined;
  try {
    const images = childrenOf(xml('matlab/_rels/document.xml.rels')).flatMap(({ attributes: { Id, Target = '' } }) => {
      const content = parts.get(pathFrom('/matlab', Target).slice(1));
      const type = fileNameOf(Target).replace(/.*\./, '').toLowerCase().replace('jpg', 'jpeg');
      return content ? [[Id, `data:image/${type};base64,${toBase64(content)}`] as const] : [];
    });
    const body = child(xml('matlab/document.xml'), 'body');
    blocks = body && new Reader(new Map(images)).blocks(body);
  } catch {
    throw damaged(name, 'its XML cannot be read');
  }
  if (!blocks) throw damaged(name, 'it holds no document');
  return liveNotebook(blocks, title);
}
