import { Download } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import type { CodeLanguage } from '../../../formats/write';
import type { ValueView } from '../../../worker/values/view';
import { Button } from '../../kit/Button';
import { Menu, type MenuItem } from '../../kit/Menu';
import { copyAsCode, copyCells, downloadValue } from './exports';

const CsvDialog = lazy(() => import('./CsvDialog'));

const LANGUAGES: readonly (readonly [CodeLanguage, string])[] = [
  ['latex', 'LaTeX'],
  ['markdown', 'Markdown'],
  ['matlab', 'MATLAB'],
  ['numpy', 'NumPy'],
];

interface Props {
  readonly view: ValueView;
  readonly name: string | undefined;
  readonly page?: number;
  /** The menu's first entries, on how the value is shown. */
  readonly viewItems?: readonly MenuItem[];
}

/** The download button, and a menu of the other ways to take a value away. */
export function ExportTools({ view, name, page = 0, viewItems = [] }: Props): ReactElement | null {
  const [choosing, setChoosing] = useState(false);
  const { sheet, writable } = view;
  const downloadable = writable || sheet?.content === 'table';
  const items = [...viewItems];
  if (sheet) {
    const all = { page, row: 0, column: 0, rows: sheet.rows, columns: sheet.columns };
    items.push({ heading: 'Copy' }, { label: 'Copy for a spreadsheet', onSelect: () => copyCells(view, all) });
    for (const [language, label] of writable ? LANGUAGES : []) {
      items.push({ label: `Copy as ${label}`, onSelect: () => copyAsCode(view, language, label) });
    }
  }
  if (downloadable) {
    items.push(
      { heading: 'Download' },
      { label: 'CSV', onSelect: () => downloadValue(view, name, 'csv') },
      { label: 'CSV with options…', onSelect: () => setChoosing(true) },
      { label: 'Excel (.xlsx)', onSelect: () => downloadValue(view, name, 'xlsx') },
    );
  }
  if (writable) {
    items.push(
      { label: 'NumPy (.npy)', onSelect: () => downloadValue(view, name, 'npy') },
      { label: 'Matrix Market (.mtx)', onSelect: () => downloadValue(view, name, 'mtx') },
      { label: 'MATLAB (.mat)', onSelect: () => downloadValue(view, name, 'mat') },
    );
  }
  if (items.length === 0) return null;
  return (
    <>
      {downloadable && (
        <Button
          variant="ghost"
          size="small"
          icon={Download}
          className="value-detail"
          onClick={() => downloadValue(view, name, 'csv')}
        >
          Download CSV
        </Button>
      )}
      <Menu size="small" label={`More for ${name ?? 'this value'}`} items={items} />
      {choosing && (
        <Suspense>
          <CsvDialog onSave={(style) => downloadValue(view, name, 'csv', style)} onClose={() => setChoosing(false)} />
        </Suspense>
      )}
    </>
  );
}
