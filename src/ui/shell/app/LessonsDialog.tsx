import type { ReactElement } from 'react';
import { Dialog } from '../../kit/Dialog';
import { closeDialog } from '../../state/view';
import { Gallery } from '../lessons/Gallery';

export default function LessonsDialog(): ReactElement {
  return (
    <Dialog
      title="Lessons"
      description="Each opens as a notebook of your own, with something to move and an exercise."
      size="large"
      onClose={closeDialog}
    >
      <Gallery />
    </Dialog>
  );
}
