import type { ReactNode } from 'react';
import type { Portrait } from '../../layout/portrait.ts';
import { formatCount } from '../../math/notation.ts';
import { wilfRatio } from '../../search/summary.ts';
import { SemigroupLink } from '../common/SemigroupLink.tsx';

export function Facts({ node }: { node: Portrait }): ReactNode {
  const facts: Record<string, ReactNode> = {
    'Frobenius number': node.frobenius,
    Conductor: node.frobenius + 1,
    Genus: node.genus,
    Type: node.type,
    'Wilf number': node.wilfNumber,
    'Wilf ratio (F+1)/g': wilfRatio(node),
    'Eliahou number': node.eliahouNumber,
    Level: node.level,
    'Packed root': node.level > 0 ? <SemigroupLink generators={node.packedRoot} room={24} /> : 'itself',
  };
  return (
    <>
      <p className="muted symmetry">
        {node.symmetric
          ? 'symmetric'
          : node.pseudoSymmetric
            ? 'pseudo-symmetric'
            : 'neither symmetric nor pseudo-symmetric'}
      </p>
      <dl className="facts">
        {Object.entries(facts).map(([term, value]) => (
          <div key={term}>
            <dt>{term}</dt> <dd>{typeof value === 'number' ? formatCount(value) : value}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
