import type { ReactNode } from 'react';
import { describeBounds } from '../../math/query.ts';
import { redraw, showFirstTree } from '../../state/actions.ts';
import { useExplorer } from '../../state/explorer.ts';

export function EmptyTree(): ReactNode {
  const { view, drawing } = useExplorer();
  if (!view || drawing.status === 'working') return null;
  if (drawing.status === 'ready')
    return (
      <div className="empty">
        <p>Nothing has {describeBounds({ ...view, depth: undefined })}.</p>
        {view.root && (
          <button type="button" onClick={showFirstTree}>
            Show the first tree within the bounds
          </button>
        )}
      </div>
    );
  return (
    <div className="empty">
      <p role="alert">{drawing.reason}</p>
      {drawing.canRetry && (
        <button type="button" onClick={redraw}>
          Draw it again
        </button>
      )}
    </div>
  );
}
