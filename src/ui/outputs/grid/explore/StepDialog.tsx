import { type ReactElement, type ReactNode, useId } from 'react';
import type { ValueAddress } from '../../../../worker/values/view';
import { Button } from '../../../kit/Button';
import { Dialog } from '../../../kit/Dialog';
import { type Column, type Source, titleOf } from './source';

/** What each step's form is given. */
export interface StepProps {
  readonly source: Source;
  readonly address: ValueAddress;
  /** The column that it was asked of, and the selected ones if there are several. */
  readonly column: Column;
  readonly selected: readonly Column[];
  readonly onCode: (code: string) => void;
  readonly onClose: () => void;
}

interface Props extends Pick<StepProps, 'onCode' | 'onClose'> {
  readonly title: string;
  /** Undefined until enough is chosen, which `lacking` then asks for. */
  readonly code: string | undefined;
  readonly lacking?: string;
  readonly children: ReactNode;
}

/** A step's choices, over the code that they write. */
export function StepDialog({ title, code, lacking, onCode, onClose, children }: Props): ReactElement {
  const form = useId();
  const footer = (
    <Button variant="primary" type="submit" form={form} disabled={!code}>
      Add cell
    </Button>
  );
  return (
    <Dialog title={title} onClose={onClose} footer={footer}>
      <form
        id={form}
        className="step-form"
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          if (code) onCode(code);
        }}
      >
        {children}
        {code ? <pre className="step-code">{code}</pre> : <p className="step-code">{lacking}</p>}
      </form>
    </Dialog>
  );
}

interface TicksProps<T> {
  readonly legend: string;
  readonly options: readonly T[];
  readonly ticked: readonly T[];
  readonly label: (option: T) => ReactNode;
  readonly onChange: (ticked: T[]) => void;
}

/** What is ticked stays in the order of the options. */
export function Ticks<T>({ legend, options, ticked, label, onChange }: TicksProps<T>): ReactElement {
  const on = new Set(ticked);
  const all = options.every((option) => on.has(option));
  return (
    <fieldset className="step-ticks">
      <legend>
        {legend}
        {options.length > 6 && (
          <Button variant="ghost" size="small" onClick={() => onChange(all ? [] : [...options])}>
            {all ? 'None' : 'All'}
          </Button>
        )}
      </legend>
      <div>
        {options.map((option, k) => (
          <label key={k}>
            <input
              type="checkbox"
              checked={on.has(option)}
              onChange={() => onChange(options.filter((other) => on.has(other) !== (other === option)))}
            />
            {label(option)}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function ColumnTicks(props: Omit<TicksProps<Column>, 'label'>): ReactElement {
  return <Ticks {...props} label={(column) => <span>{titleOf(column)}</span>} />;
}

interface ChoiceProps {
  readonly label: string;
  readonly options: readonly Column[];
  readonly chosen: Column | undefined;
  /** What it is called to choose none, if that is allowed. */
  readonly none?: string;
  readonly onChange: (column: Column | undefined) => void;
}

export function ColumnChoice({ label, options, chosen, none, onChange }: ChoiceProps): ReactElement {
  return (
    <label className="step-field">
      {label}
      <select
        className="field"
        value={chosen ? options.indexOf(chosen) : -1}
        onChange={(event) => onChange(options[Number(event.target.value)])}
      >
        {none && <option value={-1}>{none}</option>}
        {options.map((column, k) => (
          <option key={k} value={k}>
            {titleOf(column)}
          </option>
        ))}
      </select>
    </label>
  );
}
