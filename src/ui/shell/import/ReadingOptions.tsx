import type { ReactElement } from 'react';
import type { TableWarning } from '../../../formats/table/findings';
import type { TableOptions } from '../../../formats/table/read';

interface Props {
  /** What the user chose, and else what was detected. */
  readonly shown: TableOptions;
  readonly sheets: readonly string[] | undefined;
  readonly warnings: readonly TableWarning[];
  readonly onChange: (change: TableOptions) => void;
}

type Choices = readonly (readonly [value: string, label: string])[];

const DELIMITERS: Choices = [
  [',', 'Comma'],
  [';', 'Semicolon'],
  ['\t', 'Tab'],
  ['|', 'Bar'],
  [' ', 'Spaces'],
  [':', 'Colon'],
  ['', 'None (one column)'],
];
const MARKS: Choices = [
  ['.', 'Point (1,234.5)'],
  [',', 'Comma (1.234,5)'],
];
const ENCODINGS: Choices = [
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16'],
  ['utf-16be', 'UTF-16, big-endian'],
  ['windows-1252', 'Western (1252)'],
  ['windows-1250', 'Central European (1250)'],
  ['windows-1251', 'Cyrillic (1251)'],
  ['macintosh', 'Mac Roman'],
  ['shift_jis', 'Japanese (Shift JIS)'],
  ['gb18030', 'Chinese (GB 18030)'],
  ['euc-kr', 'Korean (EUC-KR)'],
];
const UNDETECTED = 'undetected';

export function ReadingOptions({ shown, sheets, warnings, onChange }: Props): ReactElement {
  const doubt = (option: keyof TableOptions): true | undefined =>
    warnings.some((warning) => warning.option === option) || undefined;
  const select = (
    label: string,
    option: 'delimiter' | 'decimalSeparator' | 'headerLines' | 'encoding' | 'sheet',
    choices: Choices,
  ): ReactElement => (
    <label data-doubtful={doubt(option)}>
      <span>{label}</span>
      <select
        className="field"
        value={shown[option] ?? UNDETECTED}
        onChange={(event) => onChange({ [option]: event.target.value })}
      >
        {shown[option] === undefined && <option value={UNDETECTED}>Automatic</option>}
        {choices.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <>
      {sheets
        ? select(
            'Sheet',
            'sheet',
            sheets.map((sheet) => [sheet, sheet]),
          )
        : select('Separator', 'delimiter', DELIMITERS)}
      {select('Decimal mark', 'decimalSeparator', MARKS)}
      <label data-doubtful={doubt('headerLines')}>
        <span>{sheets ? 'Rows' : 'Lines'} above the data</span>
        <input
          className="field"
          type="number"
          min={0}
          placeholder="Automatic"
          value={shown.headerLines ?? ''}
          onChange={({ target }) =>
            onChange({ headerLines: target.value === '' ? undefined : Math.max(0, Math.floor(target.valueAsNumber)) })
          }
        />
      </label>
      {!sheets && select('Encoding', 'encoding', ENCODINGS)}
    </>
  );
}
