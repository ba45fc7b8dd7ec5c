import type { ReactNode } from 'react';
import { EXAMPLES } from './paper-examples.ts';
import './dialogs.css';

export default function Examples({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <>
      <p className="muted">
        García-García, Marín-Aragón, Moreno-Frías, Rosales and Vigneron-Tenorio,{' '}
        <cite>Semigroups with fixed multiplicity and embedding dimension</cite>, Ars Math. Contemp. 17 (2019).
      </p>
      <div className="two-columns">
        {Object.entries(EXAMPLES).map(([heading, examples]) => (
          <section key={heading}>
            <h3>{heading}</h3>
            <ul className="links">
              {examples.map(({ title, link }) => (
                <li key={link}>
                  <a href={link} onClick={onClose}>
                    {title}
                  </a>
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
      <p className="muted">
        The preprint’s Wilf table leaves the root out, so each count here is one higher. Its second row stops at depth
        10.
      </p>
    </>
  );
}
