import purify from 'dompurify';
import 'katex/dist/katex.min.css';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { pastedPicture } from '../../../formats/notebook/jupyter-fields';
import type { TextCell } from '../../../formats/notebook/model';
import { useNotebook } from '../../state/notebook/store';
import { renderMarkdown } from './render';

export default function Markdown({ cell: { source, jupyter } }: { readonly cell: TextCell }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const attachments = useNotebook((state) => (source.includes('![') ? state.attachments : undefined));
  useLayoutEffect(() => {
    const content = purify.sanitize(renderMarkdown(source), {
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
    host.current?.replaceChildren(content);
    return () => {
      for (const address of addresses) URL.revokeObjectURL(address);
    };
  }, [source, jupyter, attachments]);
  return <div ref={host} className="prose" />;
}
