import { memo, type ReactElement, type ReactNode, useDeferredValue } from 'react';
import type { Span } from '../../../language/syntax/span';
import type { CellFailure } from '../../../worker/protocol';
import { failureSpan, type Highlight, highlights } from './highlight';
import { useVariableNames } from './useVariableNames';
import './code.css';

function coloured(source: string, colours: readonly Highlight[], within: Span): ReactNode[] {
  const pieces: ReactNode[] = [];
  let at = within.start;
  for (const { start, end, className } of colours) {
    const [from, to] = [Math.max(start, at), Math.min(end, within.end)];
    if (from >= to) continue;
    pieces.push(
      source.slice(at, from),
      <span key={from} className={className}>
        {source.slice(from, to)}
      </span>,
    );
    at = to;
  }
  return [...pieces, source.slice(at, within.end)];
}

interface Props {
  readonly source: string;
  readonly error?: CellFailure;
}

const Coloured = memo(function Coloured({
  source,
  error,
  names,
}: Props & { names: ReadonlySet<string> }): ReactElement {
  const colours = highlights(source, names);
  const fault = error ? failureSpan(source, error) : { start: 0, end: 0 };
  return (
    <pre className="static-code">
      {coloured(source, colours, { start: 0, end: fault.start })}
      {error && <span className="code-fault">{coloured(source, colours, fault)}</span>}
      {coloured(source, colours, { start: fault.end, end: source.length })}
      {/* The browser drops one final line end, which would hide an empty last line. */ '\n'}
    </pre>
  );
});

/** Highlighted code with the metrics of the editor, so that either can take the other's place unnoticed. */
export function StaticCode(props: Props): ReactElement {
  // Deferred, since a new variable recolours every cell of the notebook.
  return <Coloured {...props} names={useDeferredValue(useVariableNames())} />;
}
