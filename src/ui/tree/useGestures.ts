import { pointers, select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { type RefObject, useEffect } from 'react';
import { move } from '../../state/camera.ts';

/** Drag, wheel and pinch. d3-zoom has one scale and the camera two, so only the changes in its transform are used. */
export function useGestures(surface: RefObject<HTMLDivElement | null>): void {
  useEffect(() => {
    const element = surface.current;
    if (!element) return undefined;
    let last = zoomIdentity;
    const behaviour = zoom<HTMLDivElement, unknown>()
      .clickDistance(4)
      .touchable(true)
      // Steps larger than d3's own, as a large tree spans four orders of magnitude.
      .wheelDelta((event) => -event.deltaY * (event.deltaMode === 0 ? 0.003 : 0.06) * (event.ctrlKey ? 4 : 1))
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLDivElement, unknown>) => {
        const touching = pointers(sourceEvent, element);
        const [x, y] = [0, 1].map((axis) => touching.reduce((sum, point) => sum + point[axis], 0) / touching.length);
        const [fromX, fromY] = last.apply(transform.invert([x, y]));
        if (touching.length > 0) move({ x: fromX, y: fromY }, { x, y }, transform.k / last.k);
        last = transform;
      });
    const selection = select(element).call(behaviour).on('dblclick.zoom', null);
    return () => {
      selection.on('.zoom', null);
    };
  }, [surface]);
}
