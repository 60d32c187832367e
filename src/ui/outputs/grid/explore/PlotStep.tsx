import { type ReactElement, useState } from 'react';
import { plotCode } from './column-steps';
import { ColumnChoice, StepDialog, type StepProps } from './StepDialog';
import { type Column, hasLevels, isGrouping, isNamed, titleOf } from './source';

const isTime = ({ type }: Column): boolean => type === 'date' || type === 'duration';

/** Numbers go up the page, so asked of a date or a text it offers the numbers to plot against that. */
export function PlotStep(props: StepProps): ReactElement {
  const { source, column } = props;
  const others = source.columns.filter((other) => other !== column);
  const upward = column.type === 'number';
  const options = others.filter((other) => other.type === 'number' || (upward && (isTime(other) || hasLevels(other))));
  const [partner, setPartner] = useState(isTime(column) ? options[0] : options.find(isTime));
  const [chosenColour, setColour] = useState<Column>();
  const [y, x] = upward || !partner ? [column, partner] : [partner, column];
  const colours = x && !isNamed(x) ? others.filter((other) => other !== partner && isGrouping(other)) : [];
  const colour = colours.find((other) => other === chosenColour);
  return (
    <StepDialog {...props} title={`Plot ${titleOf(column)}`} code={plotCode(source, y, x, colour)}>
      <div className="step-row">
        <ColumnChoice
          label="Against"
          none="Nothing: count its values"
          {...{ options }}
          chosen={partner}
          onChange={setPartner}
        />
        {colours.length > 0 && (
          <ColumnChoice label="Colour by" none="Nothing" options={colours} chosen={colour} onChange={setColour} />
        )}
      </div>
    </StepDialog>
  );
}
