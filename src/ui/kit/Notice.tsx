import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';

export function Notice({ kind, text }: { readonly kind: 'warning' | 'error'; readonly text: string }): ReactElement {
  return (
    <p className={`notice notice-${kind}`} role="alert">
      {kind === 'error' ? <CircleAlert aria-hidden /> : <TriangleAlert aria-hidden />}
      <span>{text}</span>
    </p>
  );
}
