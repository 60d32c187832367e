import { lazy, type ReactElement, Suspense } from 'react';

const TexTypeset = lazy(() => import('./TexTypeset'));

export interface TexProps {
  readonly tex: string;
  /** Display style: full-size fractions and sums. */
  readonly display?: boolean;
}

/** Typeset mathematics, with MathML for screen readers. KaTeX loads when the first one shows. */
export function Tex(props: TexProps): ReactElement {
  return (
    <Suspense fallback={<span className="muted">…</span>}>
      <TexTypeset {...props} />
    </Suspense>
  );
}
