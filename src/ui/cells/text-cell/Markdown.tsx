import purify from 'dompurify';
import { useValues } from './values';
import 'katex/dist/katex.min.css';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { pastedPicture } from '../../../formats/notebook/jupyter-fields';
import type { TextCell } from '../../../formats/notebook/model';
import { useNotebook } from '../../state/notebook/store';
import { renderMarkdown } from './render';

interface Props {
  readonly cell: TextCell;
  /** The part of its text to show, if not all. */
  readonly passage?: string;
}

export default function Markdown({ cell, passage: source = cell.source }: Props): ReactElement {
  const { jupyter } = cell;
  const values = useValues(cell);
  const host = useRef<HTMLDivElement>(null);
  const attachments = useNotebook((state) => (source.includes('![') ? state.attachments : undefined));
  useLayoutEffect(() => {
    const content = purify.sanitize(renderMarkdown(source, { values }), {
      RETURN_DOM_FRAGMENT: true,
      ADD_TAGS: ['semantics', 'annotation'],
    });
    if (!content) return;
    for (const link of content.querySelectorAll('a'))
      Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' });
    const addresses: string[] = [];
    for (const image of content.querySelectorAll<HTMLImageElement>('img[data-file]')) {
      const file = attachments?.find(({ name }) => name === image.dataset.file);
      const pasted = pastedPicture(jupyter, image.dataset.file ?? '');
      if (pasted) image.src = pasted;
      if (pasted || !file) continue;
      // Browsers tell raster formats apart by content. The fixed type keeps an SVG's scripts from ever running.
      image.src = URL.createObjectURL(new Blob([file.content], { type: 'image/png' }));
      addresses.push(image.src);
    }
    const folds = host.current?.querySelectorAll('details');
    for (const [at, fold] of content.querySelectorAll('details').entries()) fold.open = folds?.[at]?.open ?? false;
    host.current?.replaceChildren(content);
    return () => {
      for (const address of addresses) URL.revokeObjectURL(address);
    };
  }, [source, jupyter, attachments, values]);
  return <div ref={host} className="prose" />;
}
