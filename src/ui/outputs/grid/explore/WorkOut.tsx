import { Calculator } from 'lucide-react';
import type { ReactElement } from 'react';
import { Menu, type MenuItem } from '../../../kit/Menu';

interface Props {
  readonly name: string;
  readonly cellId: string;
  /** Of the value shown, where that is a result and not a matrix cell. */
  readonly handle?: number;
}

/** The one menu of what can be done with a small matrix. */
export function WorkOut({ name, cellId, handle }: Props): ReactElement {
  const load = async (): Promise<MenuItem[]> => (await import('./exercise-menu')).exerciseMenu(name, cellId, handle);
  return <Menu label="Work out" showLabel size="small" icon={Calculator} className="work-out" items={load} />;
}
