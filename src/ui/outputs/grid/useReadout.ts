import type { CellWindow } from '../../../language/display/sheet';
import type { GridView } from '../../../worker/values/view';
import { engine } from '../../state/engine/client';
import { entryName, sizeText } from './captions';
import { type Selection, selectedRegion } from './selection';
import { about, scopeOf, useAnswer } from './useAnswer';

/** The active entry with all its digits, or the size of a larger selection. */
export function useReadout(
  view: GridView,
  name: string,
  page: number,
  selection: Selection | undefined,
): string | undefined {
  const { address } = view;
  const region = selection && selectedRegion(selection, page);
  const single =
    region?.rows === 1 && region.columns === 1 && ['numbers', 'table'].includes(view.sheet.content)
      ? region
      : undefined;
  const answer = useAnswer<CellWindow>(
    single && `${scopeOf(address)} ${JSON.stringify(single)}`,
    async () => single && engine().values.window(address, single, 'full'),
  );
  const entry = about(address, answer);
  if (region && region.rows * region.columns > 1) return `${sizeText([region.rows, region.columns])} selected`;
  return (
    single && entry && `${entryName(view, name, entry, entry)} = ${entry.missing?.[0] ? 'missing' : entry.texts[0]}`
  );
}
