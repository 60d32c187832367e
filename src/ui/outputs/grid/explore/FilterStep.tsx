import { type ReactElement, useState } from 'react';
import { counted } from '../../../../core/user-error';
import { engine } from '../../../state/engine/client';
import { useAnswer } from '../useAnswer';
import { type Filter, filterCode } from './row-steps';
import { StepDialog, type StepProps, Ticks } from './StepDialog';
import { type Column, isNamed, titleOf } from './source';

interface FieldsProps extends StepProps {
  readonly filter: Filter;
  readonly change: (part: Filter) => void;
}

const DAY = 86_400_000;
const DATE_STEPS = [DAY, DAY / 24, DAY / 1440];
/** With more values than this, some are easier to find by typing. */
const FEW_VALUES = 12;

function ValueFields({ source, address, column, filter, change }: FieldsProps): ReactElement | undefined {
  const tally = useAnswer('tally', () => engine().values.tally(address, source.columns.indexOf(column)))?.value;
  if (!tally) return undefined;
  const counts = new Map(tally.commonest);
  const shortened = counts.size < tally.distinct;
  return (
    <>
      <Ticks
        legend={shortened ? `Keep, of the ${counts.size} commonest values` : 'Keep'}
        options={[...counts.keys()].sort(new Intl.Collator('en', { numeric: true }).compare)}
        ticked={filter.values ?? []}
        label={(value) => (
          <>
            <span>{value}</span> <small>{counts.get(value)?.toLocaleString('en-US')}</small>
          </>
        )}
        onChange={(values) => change({ values })}
      />
      {tally.distinct > FEW_VALUES && (
        <label className="step-field">
          Also keep those that contain
          <input className="field" onChange={(event) => change({ containing: event.target.value })} />
        </label>
      )}
    </>
  );
}

interface LimitProps {
  readonly label: string;
  readonly column: Column;
  /** Where its slider starts. */
  readonly end: 0 | 1;
  readonly onChange: (limit: number | undefined) => void;
}

/** A limit that is typed or slid. It stays blank, and so asks for nothing, until it is moved. */
function Limit({ label, column, end, onChange }: LimitProps): ReactElement {
  const { type, whole, range = [0, 0] } = column;
  const [text, setText] = useState('');
  const [isDate, unit] = [type === 'date', type === 'duration' ? 1000 : 1];
  const round = 10 ** Math.floor(Math.log10((range[1] - range[0]) / 50 || 1));
  const dateStep = whole ? DAY : (DATE_STEPS.find((length) => 10 * length <= range[1] - range[0]) ?? 1000);
  const step = isDate ? dateStep : whole ? Math.max(round, 1) : round;
  const spelled = (limit: number): string =>
    isDate ? new Date(limit).toJSON()?.slice(0, whole ? 10 : 19) : String(Number((limit / unit).toPrecision(15)));
  const read = (typed: string): number | undefined => {
    const limit = isDate ? Date.parse(whole ? typed : `${typed}Z`) : typed === '' ? NaN : Number(typed) * unit;
    return Number.isFinite(limit) ? limit : undefined;
  };
  const set = (typed: string): void => {
    setText(typed);
    onChange(read(typed));
  };
  const steps = [Math.floor(range[0] / step), Math.ceil(range[1] / step)];
  return (
    <div className="step-limit">
      <label className="step-field">
        {type === 'duration' ? `${label}, in seconds` : label}
        <input
          className="field"
          type={isDate ? (whole ? 'date' : 'datetime-local') : 'number'}
          step={isDate ? 1 : 'any'}
          placeholder={spelled(range[end])}
          value={text}
          onChange={(event) => set(event.target.value)}
        />
      </label>
      <input
        type="range"
        aria-label={`${label}, as a slider`}
        aria-valuetext={text || 'no limit'}
        min={steps[0]}
        max={steps[1]}
        value={Math.round((read(text) ?? steps[end] * step) / step)}
        onChange={(event) => set(spelled(event.target.valueAsNumber * step))}
      />
    </div>
  );
}

export function FilterStep(props: StepProps): ReactElement {
  const { source, column } = props;
  const [filter, setFilter] = useState<Filter>({});
  const change = (part: Filter): void => setFilter({ ...filter, ...part });
  const [from, to] = column.type === 'date' ? ['From', 'Up to'] : ['At least', 'At most'];
  const lacking = isNamed(column) ? 'Tick the values to keep.' : 'Set a limit, or both.';
  return (
    <StepDialog
      {...props}
      title={`Filter by ${titleOf(column)}`}
      code={filterCode(source, column, filter)}
      {...{ lacking }}
    >
      {isNamed(column) ? (
        <ValueFields {...props} filter={filter} change={change} />
      ) : (
        <>
          <Limit label={from} column={column} end={0} onChange={(limit) => change({ from: limit })} />
          <Limit label={to} column={column} end={1} onChange={(limit) => change({ to: limit })} />
        </>
      )}
      {column.missing > 0 && (
        <label className="step-tick">
          <input type="checkbox" onChange={(event) => change({ missing: event.target.checked })} />
          Keep the {counted(column.missing, 'row')} where it is missing
        </label>
      )}
    </StepDialog>
  );
}
