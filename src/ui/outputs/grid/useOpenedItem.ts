import { useState } from 'react';
import type { GridView, ValueView } from '../../../worker/values/view';
import { engine } from '../../state/engine/client';
import { entryName } from './captions';
import type { Place } from './selection';
import { about, scopeOf, useAnswer } from './useAnswer';

interface Item {
  readonly name: string;
  readonly view: ValueView;
}

/** The item of a cell array or struct that is open under its grid. Choosing it again closes it. */
export function useOpenedItem(
  view: GridView,
  name: string,
  page: number,
): { opened?: Item; toggle(place: Place): void } {
  const [chosen, setChosen] = useState<Place>();
  const { address, format, sheet } = view;
  const holdsItems = sheet.content === 'items' || sheet.content === 'fields';
  const place = chosen && holdsItems && chosen.row < sheet.rows && chosen.column < sheet.columns ? chosen : undefined;
  const answer = useAnswer(place && `${scopeOf(address)} ${place.row} ${place.column} ${page}`, async () => {
    if (!place) return undefined;
    const [item, window] = await Promise.all([
      engine().values.view({ ...address, path: [...address.path, [place.row, place.column, page]] }, format),
      engine().values.window(address, { ...place, page, rows: 1, columns: 1 }, format),
    ]);
    return item && window && { view: item, name: entryName(view, name, place, window) };
  });
  return {
    opened: place && about(address, answer),
    toggle: (next) => setChosen(next.row === place?.row && next.column === place.column ? undefined : next),
  };
}
