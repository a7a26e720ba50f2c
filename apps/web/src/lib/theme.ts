import { createCell } from './cell.ts';

const STORAGE_KEY = 'stalkmarket.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

type Theme = 'light' | 'dark';
const systemTheme = (): Theme => (systemIsDark.matches ? 'dark' : 'light');

export const theme = createCell(systemTheme());

function apply(): void {
  const chosen = localStorage.getItem(STORAGE_KEY);
  const shown = chosen === 'light' || chosen === 'dark' ? chosen : systemTheme();
  document.documentElement.dataset.theme = shown;
  theme.set(shown);
}

export function startTheme(): void {
  systemIsDark.addEventListener('change', apply);
  apply();
}

/** Choosing the theme that the system has goes back to following the system. */
export function switchTheme(): void {
  const next = theme.get() === 'dark' ? 'light' : 'dark';
  if (next === systemTheme()) localStorage.removeItem(STORAGE_KEY);
  else localStorage.setItem(STORAGE_KEY, next);
  apply();
}
