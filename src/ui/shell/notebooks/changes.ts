// How an earlier version differs from the notebook as it is.
import { counted } from '../../../core/user-error';
import { type Cell, writing } from '../../../formats/notebook/model';

export type Fate = 'kept' | 'changed' | 'deleted';

/** What has become of each of the `earlier` cells. A file's cells may have other ids, so equal writing counts as kept. */
export function fatesOf(earlier: readonly Cell[], cells: readonly Cell[]): Fate[] {
  const ids = new Set(cells.map(({ id }) => id));
  const written = new Set(cells.map(writing)).add('');
  return earlier.map((cell) => (written.has(writing(cell)) ? 'kept' : ids.has(cell.id) ? 'changed' : 'deleted'));
}

export function summaryOf(fates: readonly Fate[]): string {
  const parts = (['deleted', 'changed'] as const).flatMap((fate) => {
    const count = fates.filter((each) => each === fate).length;
    return count > 0 ? `${count} ${fate}` : [];
  });
  return [counted(fates.length, 'cell'), ...(parts.length > 0 ? [`${parts.join(', ')} since`] : [])].join(' · ');
}
