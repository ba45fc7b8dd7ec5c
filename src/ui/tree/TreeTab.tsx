import { type ReactNode, useEffect, useRef } from 'react';
import { resize, useStage } from '../../state/camera.ts';
import { cancelDrawing, useExplorer } from '../../state/explorer.ts';
import { Progress } from '../common/Progress.tsx';
import { Caption } from './Caption.tsx';
import { Drawing } from './Drawing.tsx';
import { EmptyTree } from './EmptyTree.tsx';
import { Minimap } from './Minimap.tsx';
import { Toolbar } from './Toolbar.tsx';
import './tree.css';
import './node.css';

export function TreeTab(): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const scene = useStage((state) => state.scene);
  const drawing = useExplorer((state) => state.drawing);
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      resize({ width: contentRect.width, height: contentRect.height }),
    );
    if (frame.current) observer.observe(frame.current);
    return () => {
      observer.disconnect();
      resize({ width: 0, height: 0 });
    };
  }, []);

  const slow = drawing.status === 'working' && drawing.share !== undefined;
  return (
    <div className="tree-tab" ref={frame} data-stale={slow && !drawing.node}>
      {scene?.count ? (
        <>
          <Drawing scene={scene} />
          <Caption scene={scene} />
          <Minimap scene={scene} />
        </>
      ) : (
        <EmptyTree />
      )}
      {slow && (
        <div className="drawing-progress card">
          <Progress label="Computing" share={drawing.share ?? 0} onCancel={cancelDrawing} />
        </div>
      )}
      <Toolbar scene={scene} />
    </div>
  );
}
