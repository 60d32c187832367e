import mathModule from '@vscode/markdown-it-katex';
import katex from 'katex';
import MarkdownIt from 'markdown-it';
import { extend, type Values } from './extensions';

// The plugin is CommonJS, and bundlers disagree on what its default export is.
const math: typeof mathModule = (mathModule as { default?: typeof mathModule }).default ?? mathModule;

const markdown = new MarkdownIt({ html: false, linkify: false });
// `maxSize` keeps a rule or a space from covering the page.
const mathOptions = { katex, enableBareBlocks: true, enableFencedBlocks: true, strict: false, maxSize: 20 };
math(markdown as never, mathOptions as never);
extend(markdown);

const { escapeHtml } = markdown.utils;

interface Environment {
  readonly values?: Values;
  readonly pictureOf?: (name: string) => string | undefined;
}

/** No image is ever fetched: one is shown only from its own data or from an attached file. */
markdown.renderer.rules.image = (tokens, position, _options, environment) => {
  const token = tokens[position];
  const address = String(token.attrGet('src') ?? '');
  const description = escapeHtml(token.content);
  if (address.startsWith('data:image/')) return `<img src="${escapeHtml(address)}" alt="${description}">`;
  if (/^(https?:)?\/\//i.test(address)) {
    return `<a href="${escapeHtml(address)}">${description || 'Image'} (a picture on another site, not loaded)</a>`;
  }
  const name = markdown.normalizeLinkText(address).replace(/^attachment:/, '');
  const found = (environment as Environment).pictureOf?.(name);
  const from = found ? `src="${escapeHtml(found)}"` : `data-file="${escapeHtml(name)}"`;
  return `<img ${from} alt="${description || escapeHtml(name)}">`;
};

/** HTML in the source stays text. An `img` that `pictureOf` has no address for names its attachment in `data-file`. */
export function renderMarkdown(source: string, environment: Environment = {}): string {
  return markdown.render(source, { ...environment });
}
