import { isCodeFile } from '../../../formats/notebook/code-kind';
import { stemOf } from '../../../formats/paths';
import { toast } from '../../kit/toast';
import { useResults } from '../../state/engine/results';
import { selectCell } from '../../state/notebook/actions';
import { caretIn, selectSpan } from '../../state/notebook/caret';
import { useNotebook } from '../../state/notebook/store';
import { openFile } from '../../state/open-file';
import { nameAt } from '../editor/context';
import { definitionOf, type Pointed } from './names';
import { type Place, textsOf } from './places';

export function goToPlace(place: Place): void {
  const cell = useNotebook.getState().cells.find(({ id }) => id === place.cellId);
  if (cell?.kind === 'matrix') selectCell(cell.id);
  else selectSpan(place.cellId, place);
}

/** The name at the caret of the selected cell. */
export function pointedName(): Pointed | undefined {
  const { cells, selectedId } = useNotebook.getState();
  const cell = cells.find(({ id }) => id === selectedId);
  if (cell?.kind === 'matrix') return { name: cell.name };
  const offset = caretIn(selectedId)?.start;
  if (cell?.kind !== 'code' || offset === undefined) return undefined;
  const name = nameAt(textsOf(cell)[0], offset)?.text;
  return name ? { name, at: { cellId: cell.id, offset } } : undefined;
}

export function goToDefinition(): void {
  const pointed = pointedName();
  if (pointed) follow(pointed);
  else toast('Put the caret on a name first.');
}

function follow(pointed: Pointed): void {
  const { name } = pointed;
  const { cells, attachments } = useNotebook.getState();
  const place = definitionOf(cells, pointed);
  const loaded = useResults.getState().variables.find((variable) => variable.name === name);
  const file = attachments.find((each) => isCodeFile(each.name) && stemOf(each.name) === name);
  if (place) goToPlace(place);
  else if (loaded) selectCell(loaded.cellId);
  else if (file) openFile(file.name);
  else toast(`No cell or file defines ${name}. The Reference panel has the built-in functions.`);
}
