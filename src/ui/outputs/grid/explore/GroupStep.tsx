import { type ReactElement, useState } from 'react';
import { groupCode } from './row-steps';
import { ColumnChoice, ColumnTicks, StepDialog, type StepProps, Ticks } from './StepDialog';
import { hasLevels, isGrouping, isNumber } from './source';

const METHODS = ['mean', 'median', 'sum', 'min', 'max', 'std'];
const PERIODS = {
  hour: 'Hour',
  day: 'Day',
  week: 'Week',
  month: 'Month',
  quarter: 'Quarter',
  year: 'Year',
  hourofday: 'Hour of the day',
  dayname: 'Day of the week',
  monthname: 'Month of the year',
};

/** Asked of a measurement, it summarizes that. Asked of anything else, it groups by that. */
export function GroupStep(props: StepProps): ReactElement {
  const { source, column } = props;
  const usable = source.columns.filter(({ type }) => type !== 'other');
  const measured = column.type === 'number' && !isGrouping(column);
  const likely = usable.find(hasLevels) ?? usable.find(({ type }) => type === 'date') ?? usable.find(isGrouping);
  const [by, setBy] = useState(measured ? (likely ?? column) : column);
  const [period, setPeriod] = useState('month');
  const [methods, setMethods] = useState(['mean']);
  const [ticked, setTicked] = useState(measured ? [column] : usable.filter(({ type }) => type === 'number'));
  const options = usable.filter((other) => other !== by && (isNumber(other) || other.type === 'duration'));
  const of = ticked.filter((other) => other !== by);
  return (
    <StepDialog {...props} title="Group and summarize" code={groupCode(source, { by, period, methods, of })}>
      <div className="step-row">
        <ColumnChoice label="Group by" options={usable} chosen={by} onChange={(other) => setBy(other ?? by)} />
        {by.type === 'date' && (
          <label className="step-field">
            Period
            <select className="field" value={period} onChange={(event) => setPeriod(event.target.value)}>
              {Object.entries(PERIODS).map(([word, name]) => (
                <option key={word} value={word}>
                  {name}
                </option>
              ))}
            </select>
          </label>
        )}
      </div>
      {options.length > 0 && (
        <>
          <Ticks legend="Give the" options={METHODS} ticked={methods} label={String} onChange={setMethods} />
          <ColumnTicks legend="Of" options={options} ticked={of} onChange={setTicked} />
        </>
      )}
    </StepDialog>
  );
}
