import { lazy, memo, type ReactElement, useDeferredValue, useState } from 'react';
import type { VariableSummary } from '../../../worker/protocol';
import { Deferred } from '../../kit/Deferred';
import { useResults } from '../../state/engine/results';

const VariableDialog = lazy(() => import('./VariableDialog'));

interface RowProps {
  readonly name: string;
  readonly size: string;
  readonly kind: string;
  readonly preview: string;
  readonly onOpen: (name: string) => void;
}

const Row = memo(function Row({ name, size, kind, preview, onOpen }: RowProps): ReactElement {
  return (
    <tr>
      <th scope="row">
        <button type="button" aria-haspopup="dialog" onClick={() => onOpen(name)}>
          {name}
        </button>
        <span className="variable-preview">{preview}</span>
      </th>
      <td>{size}</td>
      <td>{kind}</td>
    </tr>
  );
});

/** A preview that would only repeat the size and class gives way to the names of the fields or columns. */
function glimpse({ preview, fields }: Pick<VariableSummary, 'preview' | 'fields'>, sizeAndClass: string): string {
  return fields && preview === sizeAndClass ? fields.map(({ name }) => name).join(', ') : preview;
}

export function VariablesPanel(): ReactElement {
  const variables = useDeferredValue(useResults((results) => results.variables));
  const busy = useResults((results) => results.running !== undefined);
  const [openName, setOpenName] = useState<string>();
  const open = variables.find(({ name }) => name === openName);
  if (variables.length === 0) return <p className="panel-empty">Variables appear here as cells set them.</p>;
  return (
    <>
      <table className="variables" aria-label="Variables after the last cell" aria-busy={busy}>
        <thead>
          <tr>
            <th scope="col">Name</th>
            <th scope="col">Size</th>
            <th scope="col">Class</th>
          </tr>
        </thead>
        <tbody>
          {variables.map(({ name, shape, className, traits, ...content }) => (
            <Row
              key={name}
              name={name}
              size={shape.join('×')}
              kind={[...new Set([...traits, className])].join(' ')}
              preview={glimpse(content, `${shape.join('×')} ${className}`)}
              onOpen={setOpenName}
            />
          ))}
        </tbody>
      </table>
      {open && (
        <Deferred>
          <VariableDialog variable={open} onClose={() => setOpenName(undefined)} />
        </Deferred>
      )}
    </>
  );
}
