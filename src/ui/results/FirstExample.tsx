import type { ReactNode } from 'react';
import { counted, formatCount, withMinus } from '../../math/notation.ts';
import { describeBounds, describeQuery, type Query } from '../../query/query.ts';
import type { First } from '../../search/first.ts';
import { setOptions, showForest } from '../../state/actions.ts';
import { first } from '../../state/questions.ts';
import { IconButton } from '../common/IconButton.tsx';
import { Outcome } from '../common/Outcome.tsx';
import { SemigroupLink } from '../common/SemigroupLink.tsx';

function Found({ found: { genus, count, examples } }: { found: First }): ReactNode {
  if (genus === null) return <p>None, of any genus.</p>;
  return (
    <>
      <p>
        <strong>Genus {formatCount(genus)}</strong> has {counted(count, 'example')}
        {count > examples.length && `; these are the first ${examples.length}`}
      </p>
      <div className="row examples">
        {examples.map((generators) => (
          <SemigroupLink key={String(generators)} generators={generators} />
        ))}
      </div>
    </>
  );
}

/** The matches of least genus, or how far the search for them has got. */
export function FirstExample({ query }: { query: Query }): ReactNode {
  const answer = first.useAnswer(query);
  const { value } = answer;
  const found = value && 'examples' in value ? value : undefined;
  const limits = withMinus(describeBounds(query));
  return (
    <section className="tile first" aria-label="First example">
      <div className="row">
        <h3>
          First example in {query.root ? 'this tree' : describeQuery({ m: query.m, e: query.e })}
          {limits && `, ${limits}`}
        </h3>
        <IconButton icon="close" label="Close first example" onClick={() => setOptions({ first: undefined })} />
      </div>
      <div aria-live={answer.status === 'running' ? 'off' : 'polite'}>
        {found && <Found found={found} />}
        {value && 'noneUpTo' in value && <p>None up to genus {formatCount(value.noneUpTo)}</p>}
      </div>
      <Outcome answer={answer} question={first} label="Searching" />
      {query.root && (answer.status !== 'done' || found?.genus === null) && (
        <button type="button" className="link" onClick={seekEverywhere}>
          Search every tree
        </button>
      )}
    </section>
  );
}

function seekEverywhere(): void {
  showForest();
  setOptions({ first: true }, 'replace');
}
