import type { ReactNode } from 'react';
import { formatCount } from '../../math/notation.ts';
import { exportSurvey } from '../../state/downloads.ts';
import { useQuery } from '../../state/explorer.ts';
import { survey } from '../../state/questions.ts';
import { Boundary } from '../common/Boundary.tsx';
import { later } from '../common/later.tsx';
import { Outcome } from '../common/Outcome.tsx';
import { Undrawn } from '../tree/Undrawn.tsx';
import { Downloads } from './Downloads.tsx';
import { Scope } from './Scope.tsx';
import WhyEmpty from './WhyEmpty.tsx';
import { Counterexamples, Wilf } from './Wilf.tsx';

const Bars = later(() => import('./Bars.tsx'));

export default function SurveyTab(): ReactNode {
  const query = useQuery();
  const answer = survey.useAnswer(query);
  if (!query) return <Undrawn />;
  const { value } = answer;
  const done = answer.status === 'done';
  return (
    <>
      <div className="results-head">
        <Scope query={query} />
        <Outcome answer={answer} question={survey} label="Surveying" />
      </div>
      {value && (
        <div className="scroller report">
          <Counterexamples summary={value} />
          <div className="row">
            <p className="headline">
              <strong>{formatCount(value.count)}</strong> {value.count === 1 ? 'semigroup' : 'semigroups'}
              {!done && <mark>partial</mark>}
            </p>
            {done && <Downloads onChoose={(format) => exportSurvey(value, query, format)} />}
          </div>
          {value.count > 0 && (
            <>
              <Wilf summary={value} e={query.e} done={done} />
              <div className="plots">
                <Boundary what="plots">
                  <Bars histogram={value.byGenus} title="By genus" symbol="g" status={answer.status} />
                  <Bars histogram={value.byFrobenius} title="By Frobenius number" symbol="F" status={answer.status} />
                </Boundary>
              </div>
            </>
          )}
          {done && value.count === 0 && <WhyEmpty query={query} />}
        </div>
      )}
    </>
  );
}
