import type { ReactNode } from 'react';
import { DATA_FORMATS, type DataFormat, type Format } from '../../export/formats.ts';

interface Props<Key extends string> {
  readonly formats?: Readonly<Record<Key, Format>>;
  readonly onChoose: (format: Key) => void;
}

export function Downloads<Key extends string = DataFormat>({ formats, onChoose }: Props<Key>): ReactNode {
  return (
    <div className="downloads">
      <span className="muted">Download</span>
      {Object.entries<Format>(formats ?? DATA_FORMATS).map(([format, { name }]) => (
        <button
          key={format}
          type="button"
          className="quiet"
          aria-label={`Download ${name}`}
          onClick={() => onChoose(format as Key)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
