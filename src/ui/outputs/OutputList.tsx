import { Download, Info, TriangleAlert, WandSparkles } from 'lucide-react';
import { memo, type ReactElement, useState } from 'react';
import { counted } from '../../core/user-error';
import type { Output } from '../../worker/protocol';
import { Button } from '../kit/Button';
import { Contained } from '../kit/Contained';
import { download } from '../kit/download';
import { applyFix } from '../state/notebook/fixes';
import { useView } from '../state/view';
import { ExhibitView } from './ExhibitView';
import { ValueOutput } from './grid/ValueOutput';
import { PrintedText } from './PrintedText';
import './outputs.css';

/** A loop with a forgotten semicolon must not bury the page. */
const OUTPUTS_AT_ONCE = 40;

const OutputView = memo(function OutputView({ output, cellId }: { output: Output; cellId: string }): ReactElement {
  switch (output.kind) {
    case 'text':
      return <PrintedText text={output.text} />;
    case 'value':
      return (
        <Contained resetKey={output} fallback={<PrintedText text={output.text} />}>
          <ValueOutput output={output} cellId={cellId} />
        </Contained>
      );
    case 'warning':
    case 'note': {
      const { fix } = output;
      return (
        <p className={`notice notice-${output.kind}`}>
          {output.kind === 'warning' ? <TriangleAlert role="img" aria-label="Warning" /> : <Info aria-hidden />}
          <span>{output.text}</span>
          {fix && (
            <Button size="small" icon={WandSparkles} onClick={() => applyFix(cellId, fix)}>
              Write {fix.code.trim()}
            </Button>
          )}
        </p>
      );
    }
    case 'file':
      return (
        <Button icon={Download} onClick={() => download(output.name, output.content)}>
          Download {output.name}
        </Button>
      );
    case 'exhibit':
      return <ExhibitView output={output} cellId={cellId} />;
  }
});

interface Props {
  readonly outputs: readonly Output[];
  readonly cellId: string;
  /** The outputs from this position on are left from an earlier run. */
  readonly staleFrom?: number;
}

export function OutputList({ outputs, cellId, staleFrom = Infinity }: Props): ReactElement {
  const [shown, setShown] = useState(OUTPUTS_AT_ONCE);
  const last = outputs.length - 1;
  // A warning is never among what is folded away unseen: the first of them shows.
  const firstFoldedWarning = outputs.findIndex(({ kind }, position) => position >= shown && kind === 'warning');
  const item = (position: number): ReactElement => (
    // The position is the key, which keeps an exhibit mounted across reruns.
    <div key={position} className="output-item" data-stale={position >= staleFrom || undefined}>
      <OutputView output={outputs[position]} cellId={cellId} />
    </div>
  );
  const folded = useView((view) => (view.printing ? 0 : last - shown));
  return (
    <div className="output-list">
      {outputs.slice(0, folded > 0 ? shown : undefined).map((_output, position) => item(position))}
      {folded > 0 && (
        <>
          <Button size="small" onClick={() => setShown(shown + 2 * OUTPUTS_AT_ONCE)}>
            Show more ({counted(folded, 'output')} folded)
          </Button>
          {firstFoldedWarning >= 0 && firstFoldedWarning < last && item(firstFoldedWarning)}
          {item(last)}
        </>
      )}
    </div>
  );
}
