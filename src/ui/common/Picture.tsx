import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import { type Figure, INKS, type Shape, sizeOf } from '../../export/figure.ts';
import { PLOT_INKS, type Target } from '../../export/plot.ts';
import { spansOf } from '../../export/text.ts';
import './picture.css';

/** The colours of paper, as those of the page's theme. */
const THEMED = new Map<string, string>([
  [INKS.text, 'ink'],
  [INKS.muted, 'muted'],
  [INKS.line, 'line'],
  [INKS.accent, 'accent'],
  [INKS.wash, 'wash'],
  [PLOT_INKS.rule, 'rule'],
  [PLOT_INKS.reverse, 'on-accent'],
  ...PLOT_INKS.heats.map((heat, i) => [heat, `heat-${i}`] as const),
]);

function themed(colour: string | undefined): string | undefined {
  return colour && THEMED.has(colour) ? `var(--${THEMED.get(colour)})` : colour;
}

function frame({ left, top, right, bottom }: Target['rect']): Record<'x' | 'y' | 'width' | 'height', number> {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function element(shape: Shape, key: number): ReactNode {
  switch (shape.kind) {
    case 'edge':
    case 'cut':
      return (
        <path key={key} className={shape.kind} d={`M${shape.from.x} ${shape.from.y}L${shape.to.x} ${shape.to.y}`} />
      );
    case 'dot':
      return <circle key={key} cx={shape.at.x} cy={shape.at.y} r={shape.radius} fill={themed(shape.colour)} />;
    case 'box': {
      const box = frame(shape.rect);
      const rx = box.height > 10 && !shape.square ? 6 : undefined;
      return <rect key={key} {...box} rx={rx} fill={themed(shape.fill)} stroke={themed(shape.stroke)} />;
    }
    case 'text':
      return (
        <text key={key} x={shape.at.x} y={shape.at.y} fontSize={shape.size} fill={themed(shape.colour)}>
          {Array.from(spansOf(shape.text).entries(), ([place, { text, face, strong }]) => (
            <tspan key={place} className={strong ? `${face} strong` : face}>
              {text}
            </tspan>
          ))}
        </text>
      );
  }
}

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The nearest target ahead, for choice in the same row or column, so that arrows reach every one. */
function nextTarget(targets: readonly Target[], from: number, [dx, dy]: readonly [number, number]): number {
  let [best, least] = [from, Infinity];
  for (const [i, { rect }] of targets.entries()) {
    const [x, y] = [rect.left - targets[from].rect.left, rect.top - targets[from].rect.top];
    const ahead = x * dx + y * dy;
    const distance = dx ? ahead + 1e4 * Math.abs(y) : 1e4 * ahead + Math.abs(x);
    if (ahead > 0 && distance < least) [best, least] = [i, distance];
  }
  return best;
}

interface Props {
  readonly figure: Figure & { readonly targets?: readonly Target[] };
  /** With it the targets are buttons, which together are one stop for Tab. */
  readonly onChoose?: (target: Target) => void;
  /** Told which button is under the pointer or has the focus, if any. */
  readonly onPoint?: (target?: Target) => void;
}

/** A figure's shapes in the page's theme. */
export function Picture({ figure, onChoose, onPoint }: Props): ReactNode {
  const { extent, title, targets = [] } = figure;
  const { width, height } = sizeOf(figure);
  const drawn = useMemo(() => Array.from(figure.shapes(), element), [figure]);
  const [wanted, setWanted] = useState(0);
  const active = Math.min(wanted, targets.length - 1);
  const onKeyDown = (event: KeyboardEvent<SVGElement>): void => {
    if (event.altKey || event.metaKey || event.ctrlKey) return;
    const arrow = ARROWS[event.key];
    const next = arrow ? nextTarget(targets, active, arrow) : { Home: 0, End: targets.length - 1 }[event.key];
    if (next !== undefined) event.currentTarget.parentElement?.querySelectorAll('rect')[next].focus();
    else if (event.key === 'Enter' || event.key === ' ') onChoose?.(targets[active]);
    else return;
    event.preventDefault();
  };
  const button = (target: Target, i: number): object | undefined =>
    onChoose && {
      role: 'button',
      tabIndex: i === active ? 0 : -1,
      onFocus: () => {
        setWanted(i);
        onPoint?.(target);
      },
      onBlur: () => onPoint?.(),
      onPointerEnter: () => onPoint?.(target),
      onPointerLeave: () => onPoint?.(),
      onClick: () => onChoose(target),
      onKeyDown,
    };
  return (
    <div className="picture" {...{ role: onChoose ? 'group' : 'img', 'aria-label': title }}>
      <svg
        role="presentation"
        width={width}
        height={height}
        viewBox={`${extent.left} ${extent.top} ${width} ${height}`}
      >
        <g {...{ 'aria-hidden': true }}>{drawn}</g>
        <g className="targets">
          {targets.map((target, i) => (
            <rect key={`${target.rect.left} ${target.rect.top}`} {...frame(target.rect)} {...button(target, i)}>
              <title>{target.label}</title>
            </rect>
          ))}
        </g>
      </svg>
    </div>
  );
}
