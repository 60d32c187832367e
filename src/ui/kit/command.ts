import type { LucideIcon } from 'lucide-react';
import { keyLabel } from './key-names';
import type { MenuAction } from './Menu';

export interface Command {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly run: () => void;
  /** Such as 'Mod+Enter', or 'D D' for one key twice. They work while a cell is selected as a whole. */
  readonly keys?: readonly string[];
  /** Its keys work while typing too. */
  readonly anywhere?: boolean;
}

export const command = (label: string, icon: LucideIcon, run: () => void, ...keys: string[]): Command => ({
  label,
  icon,
  run,
  keys,
});
export const anywhere = (base: Command): Command => ({ ...base, anywhere: true });

export function menuItem({ label, icon, run, keys }: Command): MenuAction {
  return { label, icon, onSelect: run, shortcut: keys?.[0] && keyLabel(keys[0]) };
}
