import { type ReactNode, useEffect, useRef } from 'react';
import { boundsOf } from '../../query/query.ts';
import { useExplorer } from '../../state/explorer.ts';
import { resize, useStage } from '../../state/stage.ts';
import { later } from '../common/later.tsx';
import { Caption } from './Caption.tsx';
import { ColourKey } from './ColourKey.tsx';
import { Drawing } from './Drawing.tsx';
import { Minimap } from './Minimap.tsx';
import { Toolbar } from './Toolbar.tsx';
import { Undrawn } from './Undrawn.tsx';
import './tree.css';
import './node.css';

const WhyEmpty = later(() => import('../results/WhyEmpty.tsx'));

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
      {scene && scene.count > 0 && (
        <>
          <Drawing scene={scene} />
          <Caption scene={scene} />
          {scene.legend && <ColourKey {...scene.legend} />}
          <Minimap scene={scene} />
        </>
      )}
      {scene?.count === 0 && drawing.status === 'ready' && (
        <WhyEmpty query={{ m: scene.spec.m, e: scene.spec.e, root: scene.spec.root, ...boundsOf(scene.spec) }} />
      )}
      <Undrawn />
      <Toolbar scene={scene} />
    </div>
  );
}
