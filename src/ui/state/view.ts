import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { embedded, exported } from '../kit/embedded';
import { readLocal, writeLocal } from '../kit/local-storage';

export const panelNames = ['Variables', 'Files', 'Reference'] as const;
type PanelName = (typeof panelNames)[number];
type DialogName =
  | 'notebooks'
  | 'history'
  | 'find'
  | 'outline'
  | 'rename'
  | 'equations'
  | 'lessons'
  | 'share'
  | 'assignment'
  | 'palette'
  | 'shortcuts';

interface View {
  readonly panel?: PanelName;
  readonly dialog?: DialogName;
  /** What the reference is searched for. */
  readonly query: string;
  readonly presenting: boolean;
  /** Applies only while presenting, and in an exported page. */
  readonly codeHidden: boolean;
  readonly printing: boolean;
  /** Whether the first result is on screen, so that editors, typesetting and fonts may load. */
  readonly warm: boolean;
}

/** Narrower than this, the side panel covers the notebook instead of standing beside it. */
export const roomForPanel = (): boolean => matchMedia('(min-width: 64rem)').matches;

function firstPanel(): PanelName | undefined {
  if (embedded || !roomForPanel()) return undefined;
  const last = readLocal('panel') ?? 'Variables';
  return panelNames.find((name) => name === last);
}

export const useView = create<View>(() => ({
  panel: firstPanel(),
  query: '',
  presenting: false,
  codeHidden: false,
  printing: false,
  warm: false,
}));

export function showPanel(panel: PanelName | undefined): void {
  useView.setState({ panel });
  writeLocal('panel', panel ?? 'none');
}

export const setQuery = (query: string): void => useView.setState({ query });

export const openDialog = (dialog: DialogName): void => useView.setState({ dialog });
export const closeDialog = (): void => useView.setState({ dialog: undefined });

/** For what takes the keyboard, which a dialog holds until it has gone. */
export function closeDialogAnd(run: () => void): void {
  closeDialog();
  setTimeout(run);
}

export function togglePresenting(): void {
  const presenting = !useView.getState().presenting;
  document.documentElement.toggleAttribute('data-presenting', presenting);
  useView.setState({ presenting });
}

export const hidesAllCode = ({ presenting, codeHidden }: View): boolean => (presenting || exported) && codeHidden;

export function toggleCode(): void {
  useView.setState(({ codeHidden }) => ({ codeHidden: !codeHidden }));
}

// The browser lays out its pages as soon as the handler returns.
addEventListener('beforeprint', () => flushSync(() => useView.setState({ printing: true })));
addEventListener('afterprint', () => useView.setState({ printing: false }));
