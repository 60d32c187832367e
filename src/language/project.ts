import type { CodeFile } from './runtime/code-file';
import type { Setting } from './session';

/** The folders given to `addpath`, in the order that they are searched. */
export const SEARCH_PATH: Setting<readonly string[]> = { key: 'search path', initial: [] };

/** Where `cd` went; absent while that is the notebook's own folder. */
export const CURRENT_FOLDER: Setting<string | undefined> = { key: 'current folder', initial: undefined };

/** The folders that `mkdir` made, which may hold no file yet. */
export const MADE_FOLDERS: Setting<readonly string[]> = { key: 'made folders', initial: [] };

/** Fits a relative path through a folder whose files MATLAB never finds by their bare names. */
export const CLOSED_FOLDER = /(^|\/)(private|[+@][^/]*)\//;

/** The files around a notebook. Every path here is absolute, with forward slashes. */
export interface Project {
  /** The folder outside which nothing can be reached. */
  readonly root: string;
  /** The notebook's own file. */
  readonly notebook: string;
  /** Where a name leads from the current folder. */
  pathOf(name: string): string;
  /** A path as messages give it: from the notebook's folder. */
  nameOf(path: string): string;
  /** The file that reading this name would give: in the current folder, or else on the search path. */
  locate(name: string): string | undefined;
  /** Every file, and with a final slash every folder, in order. */
  paths(): readonly string[];
  isFolder(path: string): boolean;
  /** In bytes. */
  sizeOf(path: string): number;
  /** The .m file at exactly this path. */
  code(path: string): CodeFile | undefined;
}
