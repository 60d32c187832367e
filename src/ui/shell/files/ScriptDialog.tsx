import { Command as List } from 'cmdk';
import { Check, FileCode } from 'lucide-react';
import type { ReactElement } from 'react';
import { fileNameOf, folderOf } from '../../../formats/paths';
import { Button } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { hasWords } from '../../kit/word-filter';
import type { ScriptChoice } from './choice';
import '../../kit/palette.css';

export default function ScriptDialog({ scripts, current, decide }: ScriptChoice): ReactElement {
  const folders = new Map<string, string[]>();
  for (const path of scripts) folders.set(folderOf(path), [...(folders.get(folderOf(path)) ?? []), path]);
  return (
    <Dialog
      title="Choose a script"
      description={
        current
          ? `Your edits to ${fileNameOf(current)} are kept.`
          : 'It opens as the notebook, with the other files attached. You can switch later, under Files.'
      }
      size="small"
      onClose={() => decide(undefined)}
      footer={!current && <Button onClick={() => decide(null)}>Attach all to the open notebook</Button>}
    >
      <List className="palette" label="Find a script" filter={hasWords} defaultValue={current} loop vimBindings={false}>
        <List.Input className="field" placeholder="Type to find a script" data-autofocus />
        <List.List label="Scripts">
          {[...folders.keys()].sort(new Intl.Collator('en', { numeric: true }).compare).map((folder) => (
            <List.Group
              key={folder}
              value={`${folder}/`}
              heading={folder && <div className="menu-heading">{folder}</div>}
            >
              {folders.get(folder)?.map((path) => (
                <List.Item key={path} value={path} className="menu-item" onSelect={() => decide(path)}>
                  {path === current ? <Check role="img" aria-label="Open now" /> : <FileCode aria-hidden />}
                  {fileNameOf(path)}
                </List.Item>
              ))}
            </List.Group>
          ))}
        </List.List>
        <List.Empty className="palette-empty muted">No script has those words.</List.Empty>
      </List>
    </Dialog>
  );
}
