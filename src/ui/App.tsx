import type { ReactNode } from 'react';
import { usePanels } from '../state/panels.ts';
import { Boundary } from './common/Boundary.tsx';
import { Messages } from './common/Messages.tsx';
import { Header } from './header/Header.tsx';
import { RootPanel } from './roots/RootPanel.tsx';
import { TreeTab } from './tree/TreeTab.tsx';

export function App(): ReactNode {
  const panels = usePanels();
  return (
    <>
      <Header />
      <div className="workspace">
        {panels.roots && (
          <nav className="panel roots" aria-label="Packed roots">
            <Boundary what="list of roots">
              <RootPanel />
            </Boundary>
          </nav>
        )}
        <main>
          <div className="tab-panel">
            <Boundary what="tree">
              <TreeTab />
            </Boundary>
          </div>
          <Messages />
        </main>
      </div>
    </>
  );
}
