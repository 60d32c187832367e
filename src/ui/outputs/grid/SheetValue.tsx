import { type ReactElement, type ReactNode, useMemo, useRef, useState } from 'react';
import type { NumberStyle } from '../../../language/display/number';
import type { GridView, ValueView } from '../../../worker/values/view';
import { Button } from '../../kit/Button';
import type { MenuItem } from '../../kit/Menu';
import { BracketMatrix } from './BracketMatrix';
import { kindText, pageSubscripts } from './captions';
import { ExportTools } from './ExportTools';
import { useExploring } from './explore/useExploring';
import { copyCells } from './exports';
import { fitsInBrackets } from './layout';
import { PagePicker } from './PagePicker';
import { ScrollGrid } from './ScrollGrid';
import { selectedRegion } from './selection';
import { useOpenedItem } from './useOpenedItem';
import { useReadout } from './useReadout';
import { useSelection } from './useSelection';
import { ValueFrame } from './ValueFrame';

/** A table this short is its own summary. */
const MOST_UNSUMMARIZED = 12;

interface Props {
  readonly view: GridView;
  readonly name: string | undefined;
  /** The cell that shows it, unless it is only a part of what that shows. */
  readonly cellId?: string;
  readonly remark?: string;
  readonly actions?: ReactNode;
  /** Stands beside the grid, as the pattern of a sparse matrix does. */
  readonly picture?: ReactNode;
  /** Draws the item of a cell array or struct that the user opened. */
  readonly renderItem: (view: ValueView, name: string) => ReactNode;
}

/** A value as a grid, with the switches for how it is shown. They keep their positions when its cell runs again. */
export function SheetValue({ view, name, cellId, remark, actions, picture, renderItem }: Props): ReactElement {
  const { sheet, format } = view;
  const [chosenPage, setPage] = useState(0);
  const [chosenStyle, setStyle] = useState<NumberStyle>();
  const [heat, setHeat] = useState(false);
  const [chosenSummary, setSummary] = useState<boolean>();
  const [focused, setFocused] = useState(false);

  const page = Math.min(chosenPage, sheet.pages - 1);
  const style = chosenStyle ?? format;
  const small = useMemo(() => fitsInBrackets(view), [view]);
  const long = sheet.content === 'table' ? sheet.rows > MOST_UNSUMMARIZED : !small;
  const summary = view.summarizable && (chosenSummary ?? (long && !!sheet.first.columnLabels));
  const bracketed = small && !summary;
  const numbers = sheet.content === 'numbers';
  const { opened, toggle } = useOpenedItem(view, name ?? 'ans', page);
  const selecting = useSelection(sheet, {
    onCopy: (selection) => copyCells(view, selectedRegion(selection, page)),
    onOpen: sheet.content === 'items' || sheet.content === 'fields' ? toggle : undefined,
  });
  const readout = useReadout(view, name ?? 'ans', page, focused ? selecting.selection : undefined);
  const frame = useRef<HTMLDivElement>(null);
  const exploring = useExploring({ view, name, cellId, page, selecting, frame });

  const switchStyle = (to: NumberStyle): void => setStyle(style !== to ? to : format === to ? 'short' : undefined);
  const fractional = [sheet.first.re, sheet.first.im].some((part) =>
    part?.some((x) => x % 1 !== 0 && Number.isFinite(x)),
  );
  const viewItems: MenuItem[] = bracketed ? [] : [...exploring.menuItems];
  if (sheet.content !== 'lines') {
    viewItems.push({ label: 'Full precision', checked: style === 'full', onSelect: () => switchStyle('full') });
  }
  if (numbers) {
    viewItems.push(
      { label: 'Fractions', checked: style === 'rat', onSelect: () => switchStyle('rat') },
      { label: 'Heat map', checked: heat, onSelect: () => setHeat(!heat) },
    );
  }
  if (numbers || sheet.content === 'table') {
    viewItems.push({
      label: 'Column summaries',
      checked: summary,
      disabled: !view.summarizable,
      onSelect: () => setSummary(!summary),
    });
  }

  if (remark) viewItems.unshift({ heading: `Method: ${remark}` });

  const title = sheet.pages > 1 ? `${name ?? ''}(:,:,${pageSubscripts(view.shape, page).join(',')})` : name;
  const kind = kindText(view);
  const grid = { view, label: [title ?? 'Result', kind].filter(Boolean).join(', '), page, style, heat, selecting };
  const tools = (
    <>
      {sheet.pages > 1 && <PagePicker shape={view.shape} page={page} pages={sheet.pages} onChange={setPage} />}
      {actions}
      {bracketed && (fractional || style === 'rat') && (
        <Button variant="ghost" size="small" aria-pressed={style === 'rat'} onClick={() => switchStyle('rat')}>
          Fractions
        </Button>
      )}
      <ExportTools view={view} name={name} page={page} viewItems={viewItems} />
    </>
  );
  const caption = readout ? (
    <span className="value-readout">{readout}</span>
  ) : (
    <>
      {kind}
      {/* That a result is a least-squares one is no detail. */}
      {remark && (
        <span className={remark.startsWith('least') ? undefined : 'value-detail'}>
          {kind && ' · '}
          {remark}
        </span>
      )}
    </>
  );
  return (
    <>
      <ValueFrame name={title} wide={!bracketed || !!picture} caption={caption} tools={tools}>
        {/* biome-ignore lint/a11y/noStaticElementInteractions: it only watches the focus and keys of the grid inside */}
        <div
          ref={frame}
          className="value-grid"
          onFocus={() => setFocused(true)}
          onBlur={() => setFocused(false)}
          onKeyDown={bracketed ? undefined : exploring.onKeyDown}
        >
          {!bracketed && exploring.above}
          {bracketed ? (
            <BracketMatrix {...grid} />
          ) : (
            <ScrollGrid {...grid} summary={summary} onMenu={exploring.toggleMenu} />
          )}
          {!bracketed && exploring.below}
        </div>
        {picture}
      </ValueFrame>
      {opened && (
        <div className="value-nested" key={opened.name}>
          {renderItem(opened.view, opened.name)}
        </div>
      )}
    </>
  );
}
