import type { ReactElement } from 'react';
import { Button } from '../../kit/Button';
import { onDisk, saveToDisk, useDisk } from '../../state/storage/disk';

/** Shows for as long as the notebook's file cannot be written without asking. */
export function DiskBanner(): ReactElement | undefined {
  const disk = useDisk();
  if (disk?.status !== 'changed outside' && disk?.status !== 'failed') return undefined;
  return (
    <div className="banner" role="alert">
      {disk.status === 'failed' ? (
        <>
          <p>
            {disk.name} cannot be saved. {disk.problem}
          </p>
          <Button onClick={() => saveToDisk()}>Try again</Button>
        </>
      ) : (
        <>
          <p>{disk.name} has been changed by another program. Whichever cells you replace stay in History.</p>
          <Button onClick={() => onDisk(({ loadFromDisk }) => loadFromDisk())}>Load the file</Button>
          <Button onClick={() => onDisk(({ overwrite }) => overwrite())}>Overwrite it</Button>
        </>
      )}
      <Button onClick={() => saveToDisk({ elsewhere: true })}>Save as…</Button>
    </div>
  );
}
