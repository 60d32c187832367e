import { create } from 'zustand';
import type { Choices, TablePreview, Unreadable } from '../../../worker/import/inspect';
import type { DataFile } from './inspector';

/** What the user settled on in a preview. Without options, the file is attached and no cell is made. */
export interface Decision {
  readonly name: string;
  readonly options?: Choices;
}

export interface PreviewRequest {
  readonly file: DataFile;
  readonly first: TablePreview | Unreadable;
  readonly suggestedName: string;
  /** Takes undefined for Cancel. */
  readonly decide: (decision: Decision | undefined) => void;
}

interface ImportState {
  readonly reading?: { readonly name: string; readonly fraction?: number; readonly cancel: () => void };
  readonly preview?: PreviewRequest;
}

export const useImport = create<ImportState>(() => ({}));
