// Turns what the user asks of a grid's columns into a new cell below it.
import { ArrowDownNarrowWide, ArrowDownWideNarrow, ChartSpline, Eraser, Funnel, Sigma } from 'lucide-react';
import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { GridView } from '../../../../worker/values/view';
import type { MenuItem } from '../../../kit/Menu';
import MenuPopup from '../../../kit/MenuPopup';
import { toastError } from '../../../kit/toast';
import { engine } from '../../../state/engine/client';
import { insertCell } from '../../../state/notebook/actions';
import { useNotebook } from '../../../state/notebook/store';
import { FilterStep } from './FilterStep';
import { GroupStep } from './GroupStep';
import { ComponentsStep, CorrelationStep, FitStep, MatrixStep } from './MatrixSteps';
import { PlotStep } from './PlotStep';
import { COLUMN_STEPS, type Request, type Step } from './request';
import { dropMissingCode, sortCode } from './row-steps';
import type { StepProps } from './StepDialog';
import { type Source, titleOf } from './source';
import { cellBelow, notHeld, unusedNames } from './writing-cells';
import './explore.css';

const FORMS: Readonly<Record<Step, (props: StepProps) => ReactElement>> = {
  filter: FilterStep,
  group: GroupStep,
  plot: PlotStep,
  matrix: MatrixStep,
  correlation: CorrelationStep,
  fit: FitStep,
  components: ComponentsStep,
};

interface Props {
  readonly view: GridView;
  readonly name: string;
  readonly cellId: string;
  readonly request: Request;
  readonly onClose: () => void;
}

async function sourceOf({ view: { address, sheet }, name, cellId }: Props): Promise<Source> {
  const [columns, held] = await Promise.all([
    engine().values.columns(address),
    engine().isVariable(name, address.handle, cellBelow(cellId)),
  ]);
  if (!held) throw notHeld(name);
  return { name, isTable: sheet.content === 'table', columns, fresh: unusedNames(name) };
}

export default function Explorer(props: Props): ReactElement | undefined {
  const { view, cellId, request, onClose } = props;
  const [source, setSource] = useState<Source>();
  const [step, setStep] = useState(request.step);
  const chosen = useRef(false);
  const button = useRef(request.opener ?? null);
  const load = useEffectEvent(() =>
    sourceOf(props).then(setSource, (error) => {
      toastError(error);
      onClose();
    }),
  );
  useEffect(() => void load(), []);
  if (!source) return undefined;

  const column = source.columns[request.column];
  function onCode(code: string): void {
    const index = useNotebook.getState().cells.findIndex(({ id }) => id === cellId) + 1;
    onClose();
    // A dialog holds the keyboard until it has gone.
    setTimeout(() => insertCell({ kind: 'code', source: code }, { run: true, index }));
  }
  if (step) {
    const Form = FORMS[step];
    const selected = request.selected.map((at) => source.columns[at]);
    return <Form {...{ source, column, selected, onCode, onClose }} address={view.address} />;
  }

  const disabled = column.type === 'other';
  const opening = (form: Step) => (): void => {
    chosen.current = true;
    setStep(form);
  };
  const sorting = (descending: boolean) => (): void => onCode(sortCode(source, column, descending));
  const items: MenuItem[] = [
    { label: 'Sort ascending', icon: ArrowDownNarrowWide, disabled, onSelect: sorting(false) },
    { label: 'Sort descending', icon: ArrowDownWideNarrow, disabled, onSelect: sorting(true) },
    { label: 'Filter…', icon: Funnel, disabled, onSelect: opening('filter') },
    { label: 'Group and summarize…', icon: Sigma, disabled, onSelect: opening('group') },
    { label: 'Plot…', icon: ChartSpline, disabled, onSelect: opening('plot') },
    {
      label: 'Drop rows where it is missing',
      icon: Eraser,
      disabled: column.missing === 0,
      onSelect: () => onCode(dropMissingCode(source, column)),
    },
    {
      label: 'Drop rows where any is missing',
      disabled: source.columns.length < 2 || source.columns.every(({ missing }) => missing === 0),
      onSelect: () => onCode(dropMissingCode(source)),
    },
    { heading: request.selected.length > 0 ? 'The selected columns' : 'Several columns' },
    ...COLUMN_STEPS.map(([form, label]) => ({ label, onSelect: opening(form) })),
  ];
  return (
    <span className="explore-anchor" style={request.anchor}>
      <MenuPopup
        label={titleOf(column)}
        {...{ items, button }}
        align="start"
        onClose={() => chosen.current || onClose()}
      />
    </span>
  );
}
