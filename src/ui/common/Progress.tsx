import type { ReactNode } from 'react';

interface Props {
  readonly label: string;
  /** From 0 to 1. Where there is no telling, 0. */
  readonly share: number;
  readonly onCancel: () => void;
}

export function Progress({ label, share, onCancel }: Props): ReactNode {
  return (
    <div className="progress">
      <span>{label}</span>
      <progress aria-label="Progress" value={share > 0 ? share : undefined} />
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}
