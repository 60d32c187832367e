// The steps that take several columns.
import { type ReactElement, useState } from 'react';
import { componentsCode, correlationCode, fitCode, matrixCode } from './column-steps';
import { ColumnChoice, ColumnTicks, StepDialog, type StepProps } from './StepDialog';
import { type Column, hasLevels, isGrouping, isNumber } from './source';

const TWO = 'Tick at least two columns of numbers.';

/** The columns of numbers to tick, which start as the selected ones, or else all. */
function useNumberColumns({ source, selected }: StepProps): [ticked: Column[], field: ReactElement] {
  const options = source.columns.filter(isNumber);
  const [ticked, setTicked] = useState(
    selected.length > 0 ? selected.filter(isNumber) : options.filter(({ type }) => type === 'number'),
  );
  return [ticked, <ColumnTicks key="columns" legend="Columns" {...{ options, ticked }} onChange={setTicked} />];
}

export function MatrixStep(props: StepProps): ReactElement {
  const [ticked, field] = useNumberColumns(props);
  const code = ticked.length > 0 ? matrixCode(props.source, ticked) : undefined;
  return (
    <StepDialog {...props} title="Make a matrix" code={code} lacking="Tick the columns of numbers to take.">
      {field}
    </StepDialog>
  );
}

export function CorrelationStep(props: StepProps): ReactElement {
  const [ticked, field] = useNumberColumns(props);
  const code = ticked.length > 1 ? correlationCode(props.source, ticked) : undefined;
  return (
    <StepDialog {...props} title="Correlate" code={code} lacking={TWO}>
      {field}
    </StepDialog>
  );
}

export function ComponentsStep(props: StepProps): ReactElement {
  const { source, selected, column } = props;
  const [ticked, field] = useNumberColumns(props);
  const colours = source.columns.filter(isGrouping);
  const [colour, setColour] = useState([column, ...selected, ...colours].find(hasLevels));
  const [scaled, setScaled] = useState(true);
  const code = ticked.length > 1 ? componentsCode(source, ticked, scaled, colour) : undefined;
  return (
    <StepDialog {...props} title="Principal components" code={code} lacking={TWO}>
      {field}
      {colours.length > 0 && (
        <ColumnChoice label="Colour by" none="Nothing" options={colours} chosen={colour} onChange={setColour} />
      )}
      <label className="step-tick">
        <input type="checkbox" checked={scaled} onChange={() => setScaled(!scaled)} />
        Scale the columns alike, so that their units do not matter
      </label>
    </StepDialog>
  );
}

export function FitStep(props: StepProps): ReactElement {
  const { source, selected, column } = props;
  const responses = source.columns.filter(({ type }) => type === 'number');
  const candidates = source.columns.filter((other) => isNumber(other) || hasLevels(other));
  const [response, setResponse] = useState(
    [...responses, ...(selected.length > 0 ? selected : [column])].findLast(({ type }) => type === 'number'),
  );
  const [ticked, setTicked] = useState(selected.length > 0 ? selected : [column]);
  const options = candidates.filter((other) => other !== response);
  const predictors = options.filter((other) => ticked.includes(other));
  const code = response && predictors.length > 0 ? fitCode(source, response, predictors) : undefined;
  const lacking = response ? 'Tick the columns to fit it on.' : 'A fit needs a column of numbers.';
  return (
    <StepDialog {...props} title="Fit one on the others" code={code} lacking={lacking}>
      <ColumnChoice label="Fit" options={responses} chosen={response} onChange={setResponse} />
      <ColumnTicks legend="On" options={options} ticked={predictors} onChange={setTicked} />
    </StepDialog>
  );
}
