import { Assignment } from '../notebook/assignment/assignment';
import { openFile } from './opened';

export function openAssignment(file: string): Promise<Assignment> {
  const { notebook, options } = openFile(file);
  return Assignment.of(notebook, options);
}
