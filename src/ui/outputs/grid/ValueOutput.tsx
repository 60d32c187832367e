import { Equal, ListOrdered } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { Output, ValueOutput as Shown } from '../../../worker/protocol';
import type { GridView, ValueView } from '../../../worker/values/view';
import { Button } from '../../kit/Button';
import { toast, toastError } from '../../kit/toast';
import { engine } from '../../state/engine/client';
import { applyFix } from '../../state/notebook/fixes';
import { ExhibitView } from '../ExhibitView';
import { OutputList } from '../OutputList';
import { kindText } from './captions';
import { ExportTools } from './ExportTools';
import { WorkOut } from './explore/WorkOut';
import { SheetValue } from './SheetValue';
import { useAnswer } from './useAnswer';
import { ValueFrame } from './ValueFrame';
import './grid.css';
import './value.css';

interface DisplayProps {
  readonly view: ValueView;
  readonly name: string | undefined;
  readonly cellId?: string;
  readonly remark?: string;
  readonly actions?: ReactNode;
  readonly picture?: ReactNode;
}

const hasSheet = (view: ValueView): view is GridView => view.sheet !== undefined;

function ValueDisplay({ view, name, cellId, remark, actions, picture }: DisplayProps): ReactElement {
  if (hasSheet(view)) {
    const renderItem = (item: ValueView, path: string): ReactNode => <ValueDisplay view={item} name={path} />;
    return <SheetValue {...{ view, name, cellId, remark, actions, picture, renderItem }} />;
  }
  const caption = [kindText(view), remark].filter(Boolean).join(' · ');
  const tools = (
    <>
      {actions}
      <ExportTools view={view} name={name} />
    </>
  );
  return (
    <ValueFrame name={name} caption={caption} tools={tools}>
      {picture ? <div className="value-picture">{picture}</div> : <pre className="value-text">{view.text}</pre>}
    </ValueFrame>
  );
}

function workedSteps(handle: number): Promise<Output[]> {
  return engine()
    .showSteps(handle)
    .catch((error: Error) => [{ kind: 'note', text: error.message }]);
}

async function makeExact(cellId: string, { fix, call }: NonNullable<Shown['exact']>): Promise<void> {
  const reason = await engine().whyNotExact(call);
  if (reason) toast(reason);
  else applyFix(cellId, fix, 'sym makes the arithmetic exact.');
}

export function ValueOutput({ output, cellId }: { readonly output: Shown; readonly cellId: string }): ReactElement {
  const { view, name, exhibit, method, steps, exact, small } = output;
  const [stepsWanted, setStepsWanted] = useState(false);
  const key = stepsWanted && steps !== undefined ? String(steps) : undefined;
  const worked = useAnswer(key, () => workedSteps(steps as number));
  const stepsButton = steps !== undefined && (
    <Button
      variant="ghost"
      size="small"
      icon={ListOrdered}
      className="value-offer"
      aria-expanded={stepsWanted}
      onClick={() => setStepsWanted(!stepsWanted)}
    >
      {stepsWanted ? 'Hide steps' : 'Show steps'}
    </Button>
  );
  const actions = (
    <>
      {exact && (
        <Button
          variant="ghost"
          size="small"
          icon={Equal}
          className="value-offer exact-offer"
          onClick={() => makeExact(cellId, exact).catch(toastError)}
        >
          Exact
        </Button>
      )}
      {stepsButton}
      {small && name && <WorkOut name={name} cellId={cellId} handle={view.address.handle} />}
    </>
  );
  const isExactNumber = view.traits.includes('exact') && view.shape.every((size) => size === 1);
  const isTextbook = small?.plain || steps !== undefined || isExactNumber;
  const picture = exhibit && <ExhibitView output={exhibit} cellId={cellId} />;
  return (
    <div className="value-output" data-textbook={isTextbook || undefined}>
      <ValueDisplay view={view} name={name} cellId={cellId} remark={method} actions={actions} picture={picture} />
      {worked && worked.key === key && (
        <div className="value-nested">
          <OutputList outputs={worked.value} cellId={cellId} />
        </div>
      )}
    </div>
  );
}
