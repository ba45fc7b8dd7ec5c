import { create } from 'zustand';

/** Kept outside the table, so that it survives a visit to the tree. With no column, it is by the generators. */
export const useSort = create<{ column?: string; falling: boolean }>(() => ({ falling: false }));

export function sortBy(column: string | undefined, falling: boolean): void {
  useSort.setState({ column, falling });
}
