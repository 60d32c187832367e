import { X } from 'lucide-react';
import { type KeyboardEvent, lazy, type ReactElement } from 'react';
import { IconButton } from '../../kit/Button';
import { Deferred } from '../../kit/Deferred';
import { panelNames, showPanel, useView } from '../../state/view';
import { VariablesPanel } from './VariablesPanel';
import './panels.css';

const bodies = {
  Variables: VariablesPanel,
  Files: lazy(async () => ({ default: (await import('../files/FilesPanel')).FilesPanel })),
  Reference: lazy(async () => ({ default: (await import('../reference/ReferencePanel')).ReferencePanel })),
};

export function SidePanel(): ReactElement | undefined {
  const panel = useView((view) => view.panel);
  if (!panel) return undefined;
  const Body = bodies[panel];
  const step = ({ key, currentTarget }: KeyboardEvent): void => {
    const offset = { ArrowRight: 1, ArrowLeft: panelNames.length - 1 }[key];
    if (!offset) return;
    const next = (panelNames.indexOf(panel) + offset) % panelNames.length;
    showPanel(panelNames[next]);
    (currentTarget.children[next] as HTMLElement).focus();
  };
  return (
    <aside className="side-panel" aria-label="Side panel">
      <div className="side-panel-head">
        <div role="tablist" aria-label="Panels" onKeyDown={step}>
          {panelNames.map((name) => (
            <button
              key={name}
              type="button"
              role="tab"
              aria-selected={name === panel}
              tabIndex={name === panel ? 0 : -1}
              onClick={() => showPanel(name)}
            >
              {name}
            </button>
          ))}
        </div>
        <IconButton icon={X} size="small" label="Close the panel" onClick={() => showPanel(undefined)} />
      </div>
      <div key={panel} className="side-panel-body" role="tabpanel" aria-label={panel}>
        <Deferred>
          <Body />
        </Deferred>
      </div>
    </aside>
  );
}
