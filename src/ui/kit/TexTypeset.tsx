import katex from 'katex';
import 'katex/dist/katex.min.css';
import { type ReactElement, useMemo } from 'react';
import type { TexProps } from './Tex';

export default function TexTypeset({ tex, display }: TexProps): ReactElement {
  const markup = useMemo(
    () => ({
      __html: katex.renderToString(display ? `\\displaystyle ${tex}` : tex, { throwOnError: false, strict: false }),
    }),
    [tex, display],
  );
  // KaTeX escapes the text that it is given.
  return <span dangerouslySetInnerHTML={markup} />;
}
