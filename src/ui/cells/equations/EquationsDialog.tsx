import { type ReactElement, useState } from 'react';
import { UserError } from '../../../core/user-error';
import { StepDialog, Ticks } from '../../outputs/grid/explore/StepDialog';
import { unusedNames } from '../../outputs/grid/explore/writing-cells';
import { insertCell } from '../../state/notebook/actions';
import { useNotebook } from '../../state/notebook/store';
import { closeDialog, closeDialogAnd } from '../../state/view';
import { isLinearIn, likelyUnknowns, readEquations, type WrittenSystem } from './read';
import { systemCode } from './system-code';
import '../../outputs/grid/explore/explore.css';
import './equations.css';

function read(text: string): { system: WrittenSystem; fault?: string } {
  try {
    return { system: readEquations(text) };
  } catch (error) {
    if (error instanceof UserError) return { system: { equations: [], letters: [] }, fault: error.message };
    throw error;
  }
}

function faultOf(system: WrittenSystem, unknowns: readonly string[]): string | undefined {
  if (system.equations.length === 0) return 'Type or paste the equations. A letter such as k can be a parameter.';
  if (unknowns.length === 0) return 'The equations need an unknown.';
  return isLinearIn(system, unknowns) ? undefined : `These equations are not linear in ${unknowns.join(', ')}.`;
}

function add(source: string): void {
  closeDialogAnd(() => insertCell({ kind: 'code', source }, { run: true, index: useNotebook.getState().cells.length }));
}

export default function EquationsDialog(): ReactElement {
  const [text, setText] = useState('');
  const [chosen, setChosen] = useState<{ among: string; unknowns: string[] }>();
  const { system, fault } = read(text);
  const among = system.letters.join();
  const unknowns = chosen?.among === among ? chosen.unknowns : likelyUnknowns(system);
  const lacking = fault ?? faultOf(system, unknowns);
  const code = lacking ? undefined : systemCode(system, unknowns, unusedNames(...system.letters));
  return (
    <StepDialog title="Solve equations" code={code} lacking={lacking} onCode={add} onClose={closeDialog}>
      <label className="step-field equations-field">
        Equations, one on each line
        <textarea
          className="field"
          rows={4}
          placeholder={'2x + 3y = 5\nx - y = 0'}
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          data-autofocus
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      {system.letters.length > 0 && (
        <Ticks
          legend="Solve for"
          options={system.letters}
          ticked={unknowns}
          label={(name) => <var>{name}</var>}
          onChange={(ticked) => setChosen({ among, unknowns: ticked })}
        />
      )}
    </StepDialog>
  );
}
