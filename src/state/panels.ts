import { create } from 'zustand';

export type Panel = 'roots' | 'inspector';

/** Below these widths a panel is a sheet over the tree, and starts closed. layout.css has the same two. */
const SHEET: Readonly<Record<Panel, MediaQueryList>> = {
  roots: matchMedia('(max-width: 760px)'),
  inspector: matchMedia('(max-width: 1100px)'),
};

export const usePanels = create<Record<Panel, boolean>>(() => ({
  roots: !SHEET.roots.matches,
  inspector: !SHEET.inspector.matches,
}));

export function closeSheets(): void {
  usePanels.setState(({ roots, inspector }) => ({
    roots: roots && !SHEET.roots.matches,
    inspector: inspector && !SHEET.inspector.matches,
  }));
}

export function togglePanel(panel: Panel): void {
  const open = !usePanels.getState()[panel];
  if (open) closeSheets();
  usePanels.setState({ [panel]: open });
}

for (const [panel, sheet] of Object.entries(SHEET)) {
  sheet.addEventListener('change', ({ matches }) => usePanels.setState({ [panel]: !matches }));
}
