import { Check, CloudOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { keyLabel } from '../../kit/key-names';
import { useSaveStatus } from '../../state/storage/autosave';
import { useDisk } from '../../state/storage/disk';

const words = { saved: 'Saved', saving: 'Saving', full: 'Not saved', unavailable: 'Not saved', deleted: 'Deleted' };

/** Says where the notebook lives, and whether that has the last edit. */
export function SaveMark(): ReactElement {
  const inBrowser = useSaveStatus();
  const disk = useDisk();
  const followed = disk?.status === 'saved' || disk?.status === 'saving' ? disk.status : undefined;
  const status = followed ?? inBrowser;
  const failed = status !== 'saved' && status !== 'saving';
  const place = !disk ? 'in this browser' : followed ? `to ${disk.name}` : `in this browser, not to ${disk.name}`;
  const hint = followed ? undefined : `${keyLabel('Mod+S')} saves it to ${disk?.name ?? 'a file'}`;
  return (
    <span className="save-mark" data-status={status} title={hint}>
      {failed ? <CloudOff aria-hidden /> : <Check aria-hidden />}
      <span>{words[status]}</span> {!failed && <span className="save-place">{place}</span>}
    </span>
  );
}
