// Instruments that are put into a page before it loads. They use nothing outside this function.
export interface Probe {
  longestTask: number;
  /** When a worker last said anything. */
  lastMessage: number;
  /** The time of the first frame that is drawn after `ready` holds. */
  drawn(ready: () => boolean): Promise<number>;
  /** The time of the next click. */
  click(): Promise<number>;
  /** Whether Semigroup Explorer shows this many nodes, as labels or as painted dots. */
  shows(count: number): boolean;
  /** Sends one wheel step or drag step a frame, to and fro, and gives the mean time between frames. */
  gesture(kind: 'zoom' | 'pan', target: string, frames: number): Promise<number>;
}

declare global {
  var probe: Probe;
}

export function installProbe(): void {
  const frame = (): Promise<number> => new Promise(requestAnimationFrame);
  const afterPaint = (): Promise<number> => new Promise((resolve) => setTimeout(() => resolve(performance.now())));
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) probe.longestTask = Math.max(probe.longestTask, duration);
  }).observe({ type: 'longtask' });
  globalThis.Worker = class extends Worker {
    constructor(url: URL, options: WorkerOptions) {
      super(url, options);
      this.addEventListener('message', () => {
        probe.lastMessage = performance.now();
      });
    }
  } as typeof Worker;

  globalThis.probe = {
    longestTask: 0,
    lastMessage: 0,
    async drawn(ready) {
      do await frame();
      while (!ready());
      return afterPaint();
    },
    click: () =>
      new Promise((resolve) =>
        addEventListener('click', (event) => resolve(event.timeStamp), { once: true, capture: true }),
      ),
    // Not toLocaleString: its first call loads the locale's data, a long task that would be laid at the page's door.
    shows: (count) =>
      document.querySelector('[role=status]')?.textContent?.replaceAll(',', '') === `${count} nodes` &&
      document.querySelector(`[data-far=false], .drawing > [data-painted="${count}"]`) !== null,
    async gesture(kind, target, frames) {
      const element = document.querySelector(target) as Element;
      const { x, y, width, height } = element.getBoundingClientRect();
      const at = { bubbles: true, cancelable: true, view: window, clientX: x + width / 2, clientY: y + height / 2 };
      if (kind === 'pan') element.dispatchEvent(new MouseEvent('mousedown', at));
      await frame();
      const start = await afterPaint();
      for (let i = 0; i < frames; i++) {
        const sign = i % 20 < 10 ? 1 : -1;
        at.clientX += kind === 'pan' ? 12 * sign : 0;
        element.dispatchEvent(
          kind === 'pan' ? new MouseEvent('mousemove', at) : new WheelEvent('wheel', { ...at, deltaY: -8 * sign }),
        );
        await frame();
        await afterPaint();
      }
      const end = performance.now();
      if (kind === 'pan') element.dispatchEvent(new MouseEvent('mouseup', at));
      return (end - start) / frames;
    },
  };
}
