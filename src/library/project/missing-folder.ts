import { isWithin } from '../../formats/paths';
import type { Project } from '../../language/project';

/** Scripts often name a folder on their author's computer, so this is a warning and not an error. */
export function missingFolder(project: Project, name: string, consequence: string): string {
  if (isWithin(project.root, project.pathOf(name))) return `There is no folder named ${name}, so ${consequence}.`;
  return `${name} is outside the project, so ${consequence}.\nDrop the whole folder on the page, or give rowspace run a wider --root.`;
}
