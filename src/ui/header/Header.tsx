import type { ReactNode } from 'react';
import { copyAddress } from '../../state/address.ts';
import { exportSvg } from '../../state/downloads.ts';
import { setTheme, useTheme } from '../../state/theme.ts';
import { IconButton } from '../common/IconButton.tsx';
import { BoundField } from './BoundField.tsx';
import { DimensionFields } from './DimensionFields.tsx';
import './header.css';

export function Header(): ReactNode {
  const other = useTheme(({ theme }) => (theme === 'dark' ? 'light' : 'dark'));
  return (
    <header>
      <h1>Semigroup Explorer</h1>
      <div className="query">
        <DimensionFields />
        <BoundField symbol="F" label="Frobenius number bound" exactKey="frobenius" maxKey="maxFrobenius" />
        <BoundField symbol="g" label="Genus bound" exactKey="genus" maxKey="maxGenus" />
      </div>
      <div className="commands">
        <button type="button" className="primary" onClick={exportSvg}>
          Export SVG
        </button>
        <button type="button" className="quiet" onClick={copyAddress}>
          Share
        </button>
      </div>
      <div className="utilities">
        <IconButton icon="theme" label={`Switch to the ${other} theme`} onClick={() => setTheme(other)} />
      </div>
    </header>
  );
}
