import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

export const useTheme = create<{ theme: Theme }>(() => ({ theme: prefersDark.matches ? 'dark' : 'light' }));

/** The page follows the system, but a projector may call for the other theme. */
export function setTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

prefersDark.addEventListener('change', ({ matches }) => setTheme(matches ? 'dark' : 'light'));
