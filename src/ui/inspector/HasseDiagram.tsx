import type { ReactNode } from 'react';
import type { HasseNode } from '../../layout/hasse.ts';
import type { Portrait } from '../../layout/portrait.ts';
import { counted, formatCount } from '../../math/notation.ts';

const WIDTH = 276;
const MOST_HEIGHT = 420;
const MARGIN = 12;

function Diagram({ node, nodes }: { node: Portrait; nodes: readonly HasseNode[] }): ReactNode {
  const { width, height } = node.hasse;
  const room = 6.2 * String(node.frobenius + node.generators[0]).length + 9;
  const dx = Math.min(room + 34, WIDTH / width);
  const dy = Math.min(44, MOST_HEIGHT / height);
  const numbered = dx > room && dy > 25;
  const x = ({ across }: HasseNode): number => WIDTH / 2 + across * dx;
  const y = (each: HasseNode): number => MARGIN + (height - each.height) * dy;
  const edges = nodes.flatMap((from) => from.covers.map((i) => `M${x(from)} ${y(from)}L${x(nodes[i])} ${y(nodes[i])}`));
  return (
    <svg viewBox={`0 0 ${WIDTH} ${height * dy + 2 * MARGIN}`} role="img" aria-label="Hasse diagram of the Apéry set">
      <path className="covers" d={edges.join('')} />
      {nodes.map((each) => (
        <g
          key={each.value}
          className={each.height === 1 ? 'generator' : 'apery'}
          transform={`translate(${x(each)} ${y(each)})`}
        >
          <title>{each.value}</title>
          {numbered ? (
            <rect x={-room / 2} y={-9} width={room} height={18} rx={4} />
          ) : (
            <circle r={Math.min(3, dx / 2, dy / 2)} />
          )}
          {numbered && <text y={3.5}>{each.value}</text>}
        </g>
      ))}
    </svg>
  );
}

export function HasseDiagram({ node }: { node: Portrait }): ReactNode {
  const { nodes, height } = node.hasse;
  return (
    <figure>
      <h3>Hasse diagram of the Apéry set</h3>
      {nodes ? (
        <Diagram node={node} nodes={nodes} />
      ) : (
        <p className="muted">
          Too large to draw: {counted(node.generators[0], 'element')}, {formatCount(node.type)} of them maximal. The
          longest chain has {counted(height, 'step')}.
        </p>
      )}
    </figure>
  );
}
