import type { ReactNode } from 'react';
import { counted } from '../../math/notation.ts';
import { exportRows } from '../../state/downloads.ts';
import { useQuery } from '../../state/explorer.ts';
import { table } from '../../state/questions.ts';
import { Outcome } from '../common/Outcome.tsx';
import { Undrawn } from '../tree/Undrawn.tsx';
import { Downloads } from './Downloads.tsx';
import { Scope } from './Scope.tsx';
import { TableRows } from './TableRows.tsx';
import WhyEmpty from './WhyEmpty.tsx';

export default function TableTab(): ReactNode {
  const query = useQuery();
  const answer = table.useAnswer(query);
  if (!query) return <Undrawn />;
  const { status, value } = answer;
  const found = counted(value?.length ?? 0, 'semigroup');
  const whole = value?.more ? `Only the first ${found} are listed and sorted. A download has them all.` : found;
  return (
    <>
      <div className="results-head">
        <Scope query={query} />
        <Outcome answer={answer} question={table} label="Searching" />
        {value && value.length > 0 && (
          <div className="row">
            <p>{status === 'done' ? whole : `Partial: the first ${found}`}</p>
            <Downloads onChoose={(format) => exportRows(query, format)} />
          </div>
        )}
      </div>
      {value && value.length > 0 && <TableRows table={value} />}
      {status === 'done' && value.length === 0 && <WhyEmpty query={query} />}
    </>
  );
}
