import type { ReactNode } from 'react';
import { setOptions } from '../../state/actions.ts';

export function FirstButton(): ReactNode {
  return (
    <button
      type="button"
      className="quiet first-button"
      title="Find the matches of least genus. It needs no bound."
      onClick={() => setOptions({ first: true, tab: 'survey' })}
    >
      First example
    </button>
  );
}
