// Marks in a process of its own, which `rowspace mark` can end and replace whatever a submission does to it.
import { onCheckpoint } from '../core/interrupt';
import { toUserError } from '../language/runtime/run-error';
import type { MarkScheme, Marks } from '../notebook/assignment/marks';
import { openAssignment } from './teacher';

export interface MarkRequest {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The scheme comes unasked, and then the marks for each request. */
export type MarkReply = { readonly result: MarkScheme | Marks } | { readonly refusal: string };

async function reply(work: () => Promise<MarkScheme | Marks>): Promise<void> {
  const message: MarkReply = await work().then(
    (result) => ({ result }),
    (error) => ({ refusal: toUserError(error).message }),
  );
  process.send?.(message);
}

// An endless submission must not outlive a command that was killed.
const parent = process.ppid;
onCheckpoint(() => process.ppid !== parent && process.exit(1));

await reply(async () => {
  const assignment = await openAssignment(process.argv[2]);
  process.on('message', ({ name, bytes }: MarkRequest) => reply(() => assignment.mark(name, bytes)));
  return assignment.scheme();
});
