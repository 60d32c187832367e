import type { CellObject } from '@e965/xlsx';
import { Kind, RowCursor, type TextPool } from '../table/rows';
import { readIsoDate } from '../text/dates';
import type { DecimalMark } from '../text/spelled-number';
import { meaningOf, serialText } from './serial';

export type Cells = readonly (readonly (CellObject | undefined)[] | undefined)[];

interface Sheet {
  readonly cells: Cells;
  readonly width: number;
  /** True if its days count from 1904, as on old Macs. */
  readonly from1904: boolean;
  /** False if no row is a comment. */
  readonly comments?: boolean;
}

const ERRORS: Readonly<Record<number, string>> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

const encoder = new TextEncoder();

export function cellText(cell: CellObject | undefined, from1904 = false): string {
  if (!cell) return '';
  // A formula that no spreadsheet has worked out yet has no value.
  if (cell.t === 'z' || cell.v === undefined) return cell.f ? `=${cell.f}` : '';
  if (cell.t === 'e') return ERRORS[Number(cell.v)] ?? '#ERROR!';
  const meaning = cell.t === 'n' ? meaningOf(cell.z) : undefined;
  return meaning ? serialText(Number(cell.v), meaning, from1904) : String(cell.v).trim();
}

export class SheetCursor extends RowCursor {
  constructor(
    private readonly sheet: Sheet,
    mark: DecimalMark,
    skippedRows: number,
  ) {
    super(mark);
    this.line = skippedRows;
    while (this.kinds.length < sheet.width) this.grow();
  }

  get fractionDone(): number {
    return this.line / this.sheet.cells.length;
  }

  private cell(field: number): CellObject | undefined {
    return this.sheet.cells[this.line - 1]?.[field];
  }

  text(field: number): string {
    return cellText(this.cell(field), this.sheet.from1904);
  }

  opening(field: number): number {
    const text = this.text(field);
    return (text.charCodeAt(0) << 8) | text.charCodeAt(1);
  }

  isoDate(field: number): number {
    const bytes = encoder.encode(this.text(field));
    return readIsoDate(bytes, 0, bytes.length);
  }

  pool(): TextPool {
    const codes = new Map<string, number>();
    const [quoted, lines]: [boolean[], number[]] = [[], []];
    return {
      add: (field) => {
        const text = this.quoted[field] ? String(this.cell(field)?.v) : this.text(field);
        if (!codes.has(text)) {
          codes.set(text, codes.size);
          quoted.push(this.quoted[field] === 1);
          lines.push(this.line);
        }
        return codes.get(text) as number;
      },
      finish: () => ({ texts: [...codes.keys()], quoted, lineOf: (code) => lines[code] }),
    };
  }

  next(): boolean {
    const { cells, width, comments } = this.sheet;
    if (this.line >= cells.length) return false;
    const row = cells[this.line++];
    this.count = row ? width : 0;
    for (let k = 0; k < this.count; k++) {
      const cell = row?.[k];
      this.quoted[k] = cell?.t === 's' && cell.v !== '' ? 1 : 0;
      if (cell?.v !== undefined && (cell.t === 'b' || (cell.t === 'n' && !meaningOf(cell.z)))) {
        this.kinds[k] = cell.t === 'b' ? Kind.truth : Kind.number;
        this.re[k] = Number(cell.v);
      } else if (this.quoted[k] && this.textual[k]) this.kinds[k] = Kind.text;
      else this.interpret(k, this.text(k));
    }
    this.commented = comments !== false && this.extent === 1 && this.text(0).startsWith('# ');
    return true;
  }
}
