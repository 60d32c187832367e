import katex from 'katex';
import 'katex/dist/katex.min.css';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import type { TexProps } from './Tex';

export default function TexTypeset({ tex, display }: TexProps): ReactElement {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!host.current) return;
    katex.render(display ? `\\displaystyle ${tex}` : tex, host.current, { throwOnError: false, strict: false });
  }, [tex, display]);
  return <span ref={host} />;
}
