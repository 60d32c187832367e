import { type ReactElement, useState } from 'react';
import type { CsvStyle } from '../../../formats/csv/write';
import { writeCsv } from '../../../formats/csv/write';
import { Button } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';

interface Props {
  readonly onSave: (style: CsvStyle) => void;
  readonly onClose: () => void;
}

type Choice = Required<Pick<CsvStyle, 'delimiter' | 'decimalSeparator'>>;

const SEPARATORS = { Comma: ',', Semicolon: ';', Tab: '\t', Bar: '|' };
const SAMPLE = { shape: [2, 3], re: Float64Array.of(1.5, -0.25, 20, 3.125, 0.75, 8) };

export default function CsvDialog({ onSave, onClose }: Props): ReactElement {
  const [style, setStyle] = useState<Choice>({ delimiter: ',', decimalSeparator: '.' });
  function chooseMark(mark: string): void {
    if (mark === '.') setStyle({ ...style, decimalSeparator: '.' });
    else setStyle({ delimiter: style.delimiter === ',' ? ';' : style.delimiter, decimalSeparator: ',' });
  }
  function save(): void {
    onSave(style);
    onClose();
  }
  return (
    <Dialog
      title="CSV options"
      description="Spreadsheets in much of Europe expect semicolons and decimal commas."
      size="small"
      onClose={onClose}
      footer={
        <Button variant="primary" onClick={save}>
          Download
        </Button>
      }
    >
      <div className="csv-options">
        <label>
          Separator
          <select
            className="field"
            data-autofocus
            value={style.delimiter}
            onChange={(event) => setStyle({ ...style, delimiter: event.target.value })}
          >
            {Object.entries(SEPARATORS).map(([name, delimiter]) => (
              <option key={name} value={delimiter}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <label>
          Decimal mark
          <select className="field" value={style.decimalSeparator} onChange={(event) => chooseMark(event.target.value)}>
            <option value=".">Point</option>
            <option value=",">Comma</option>
          </select>
        </label>
        <pre>{new TextDecoder().decode(writeCsv(SAMPLE, undefined, style)).trimEnd()}</pre>
      </div>
    </Dialog>
  );
}
