import { create } from 'zustand';
import { readLocal, writeLocal } from '../local-storage';

export type Theme = 'light' | 'dark';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemIsDark.matches ? 'dark' : 'light');

function preferredTheme(): Theme {
  const chosen = new URLSearchParams(location.search).get('theme') ?? readLocal('theme');
  return chosen === 'light' || chosen === 'dark' ? chosen : systemTheme();
}

const useStore = create<Theme>(preferredTheme);

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useStore.setState(theme, true);
}

apply(preferredTheme());
systemIsDark.addEventListener('change', () => apply(preferredTheme()));

/** The tokens already hold this theme's values when a component sees it. */
export function useTheme(): Theme {
  return useStore();
}

/** Choosing the system's own theme goes back to following the system. */
export function toggleTheme(): void {
  const theme = useStore.getState() === 'dark' ? 'light' : 'dark';
  writeLocal('theme', theme === systemTheme() ? null : theme);
  apply(theme);
}
