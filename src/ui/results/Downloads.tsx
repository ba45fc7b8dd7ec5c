import type { ReactNode } from 'react';
import { DATA_FORMATS, type DataFormat } from '../../export/formats.ts';

export function Downloads({ onChoose }: { onChoose: (format: DataFormat) => void }): ReactNode {
  return (
    <div className="downloads">
      <span className="muted">Download</span>
      {Object.entries(DATA_FORMATS).map(([format, { name }]) => (
        <button
          key={format}
          type="button"
          className="quiet"
          aria-label={`Download ${name}`}
          onClick={() => onChoose(format as DataFormat)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
