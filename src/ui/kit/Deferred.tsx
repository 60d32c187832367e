import { type ReactElement, type ReactNode, Suspense } from 'react';
import { Contained } from './Contained';

const failure = (
  <p className="notice notice-warning" role="alert">
    This part of Rowspace could not be shown. Reload the page to try again.
  </p>
);

/** Holds a lazily loaded part, which may be slow to come or may not come at all. */
export function Deferred({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <Contained fallback={failure}>
      <Suspense>{children}</Suspense>
    </Contained>
  );
}
