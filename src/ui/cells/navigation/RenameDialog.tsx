import { type ReactElement, useState } from 'react';
import { counted, UserError } from '../../../core/user-error';
import { Button } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { useResults } from '../../state/engine/results';
import { rewrite } from '../../state/notebook/history';
import { cellNumber, useNotebook } from '../../state/notebook/store';
import { closeDialog, closeDialogAnd } from '../../state/view';
import { knownFunctions, useHelp } from '../editor/knowledge';
import { pointedName } from './go-to';
import { type Pointed, placesToRename } from './names';
import { type Place, replacedAt } from './places';
import './navigation.css';

/** The places, or why there are none. */
function plan(pointed: Pointed, newName: string): readonly Place[] | string {
  if (!pointed.name) return '';
  const { cells } = useNotebook.getState();
  const functions = knownFunctions();
  try {
    return placesToRename(cells, pointed, newName || pointed.name, {
      isFunction: (name) => functions.has(name),
      isVariable: (name) => useResults.getState().variables.some((variable) => variable.name === name),
      cellNumber: (id) => cellNumber(cells, id),
    });
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  }
}

export default function RenameDialog(): ReactElement {
  const [pointed, setPointed] = useState<Pointed>(() => pointedName() ?? { name: '' });
  const [newName, setNewName] = useState('');
  useHelp();
  useNotebook((state) => state.cells);
  const places = plan(pointed, newName);
  const isReady = typeof places !== 'string' && newName !== '' && newName !== pointed.name;
  const rename = (): void => {
    if (!isReady) return;
    const cells = replacedAt(useNotebook.getState().cells, places, newName);
    closeDialogAnd(() => rewrite(cells, `Renamed ${pointed.name} to ${newName}.`));
  };
  const field = (label: string, value: string, first: boolean, change: (typed: string) => void): ReactElement => (
    <label>
      {label}
      <input
        className="field"
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        data-autofocus={first || undefined}
        value={value}
        onChange={({ target }) => change(target.value.trim())}
        onKeyDown={({ key }) => key === 'Enter' && rename()}
      />
    </label>
  );
  return (
    <Dialog
      title="Rename a variable or function"
      description="Fields, quoted text, comments and attached files stay as they are."
      size="small"
      onClose={closeDialog}
      footer={
        <Button variant="primary" disabled={!isReady} onClick={rename}>
          Rename
        </Button>
      }
    >
      <div className="name-fields">
        {field('Old name', pointed.name, !pointed.name, (name) => setPointed({ name }))}
        {field('New name', newName, true, setNewName)}
      </div>
      <p className="rename-outcome" role="status" data-refused={typeof places === 'string' || undefined}>
        {typeof places === 'string'
          ? places
          : `${counted(places.length, 'place')} in ${counted(new Set(places.map(({ cellId }) => cellId)).size, 'cell')}`}
      </p>
    </Dialog>
  );
}
