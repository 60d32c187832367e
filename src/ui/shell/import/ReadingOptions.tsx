import type { ReactElement } from 'react';
import type { TableWarning } from '../../../formats/table/findings';
import type { Choices } from '../../../worker/import/inspect';

interface Props {
  /** What the user chose, and else what was detected. */
  readonly shown: Choices;
  readonly sheets: readonly string[] | undefined;
  readonly warnings: readonly TableWarning[];
  readonly onChange: (change: Choices) => void;
}

type Items = readonly (readonly [value: string, label: string])[];

const FORMS: Items = [
  ['table', 'Table'],
  ['matrix', 'Matrix'],
];
const DELIMITERS: Items = [
  [',', 'Comma'],
  [';', 'Semicolon'],
  ['\t', 'Tab'],
  ['|', 'Bar'],
  [' ', 'Spaces'],
  [':', 'Colon'],
  ['', 'None (one column)'],
];
const MARKS: Items = [
  ['.', 'Point (1,234.5)'],
  [',', 'Comma (1.234,5)'],
];
const ENCODINGS: Items = [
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
  const doubt = (option: keyof Choices): true | undefined =>
    warnings.some((warning) => warning.option === option) || undefined;
  const select = (
    label: string,
    option: 'form' | 'delimiter' | 'decimalSeparator' | 'encoding' | 'sheet',
    choices: Items,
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
      {select('Read as', 'form', FORMS)}
      {sheets
        ? select(
            'Sheet',
            'sheet',
            sheets.map((sheet) => [sheet, sheet]),
          )
        : select('Separator', 'delimiter', DELIMITERS)}
      {select('Decimal mark', 'decimalSeparator', MARKS)}
      <label data-doubtful={doubt('headerLines') ?? doubt('headingLine')}>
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
