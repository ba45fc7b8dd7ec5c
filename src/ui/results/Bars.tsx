import { gridY, plot, rectY, ruleY } from '@observablehq/plot';
import { type ReactNode, useEffect, useRef } from 'react';
import { formatCount } from '../../math/notation.ts';
import { type Bin, binsOf, type Histogram } from '../../search/histogram.ts';
import type { Answer } from '../../state/asking.ts';
import { useWidth } from '../common/useWidth.ts';

const MOST_BARS = 200;
const HEIGHT = 220;
/** A plot of a running survey is redrawn seldom, as drawing takes a core from the survey. */
const REDRAW_MS = 2000;

function describe({ from, to, count }: Bin, symbol: string): string {
  return `${symbol} = ${from === to ? from : `${from} to ${to}`}: ${formatCount(count)}`;
}

function draw(bins: readonly Bin[], symbol: string, width: number): Element {
  const whole = (n: number): string => (Number.isInteger(n) ? formatCount(n) : '');
  const most = Math.max(...bins.map(({ count }) => count));
  const span = bins[0].to - bins[0].from + 1;
  // Two places of air on each side keep a single bar from filling the plot.
  const domain = [bins[0].from - 2 * span, bins[bins.length - 1].to + 2 * span];
  const figure = plot({
    width,
    height: HEIGHT,
    marginLeft: 18 + 6.5 * formatCount(most).length,
    marginTop: 10,
    marginBottom: 36,
    x: {
      domain,
      label: span === 1 ? symbol : `${symbol}, in runs of ${formatCount(span)}`,
      labelArrow: false,
      labelAnchor: 'center',
      ticks: Math.min(domain[1] - domain[0], width / (44 + 8 * String(domain[1]).length)),
      tickFormat: whole,
    },
    y: { label: null, ticks: Math.min(most, 4), tickSize: 0, tickFormat: whole },
    marks: [
      gridY({ ticks: Math.min(most, 4) }),
      rectY(bins, {
        x1: (bin: Bin) => bin.from - 0.5 + 0.08 * span,
        x2: (bin: Bin) => bin.to + 0.5 - 0.08 * span,
        y: 'count',
        title: (bin: Bin) => describe(bin, symbol),
        className: 'bars',
      }),
      ruleY([0]),
    ],
  });
  // The security policy allows no inline style sheet; results.css has what this one would say.
  figure.querySelector('style')?.remove();
  figure.setAttribute('aria-hidden', 'true');
  return figure;
}

interface Props {
  readonly histogram: Histogram;
  readonly title: string;
  readonly symbol: string;
  readonly status: Answer<unknown>['status'];
}

export default function Bars({ histogram, title, symbol, status }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  const drawnAt = useRef(-Infinity);
  useEffect(() => {
    if (width === 0) return undefined;
    const redraw = (): void => {
      drawnAt.current = performance.now();
      frame.current?.replaceChildren(draw(binsOf(histogram, MOST_BARS), symbol, width));
    };
    // In a task of its own, so that two plots never make one long one.
    const timer = setTimeout(redraw, status === 'running' ? drawnAt.current + REDRAW_MS - performance.now() : 0);
    return () => clearTimeout(timer);
  }, [histogram, symbol, width, status]);
  const { values } = histogram;
  return (
    <section>
      <h3>
        {title}
        {status !== 'done' && ' (partial)'}
      </h3>
      <div
        ref={frame}
        style={{ height: HEIGHT }}
        role="img"
        aria-label={`Bar chart of counts for ${symbol} from ${values[0]} to ${values.at(-1)}`}
      />
    </section>
  );
}
