import { create } from 'zustand';
import type { SortKey } from '../search/table.ts';

/** Kept outside the table, so that it survives a visit to the tree. */
export const useSort = create<{ key: SortKey; falling: boolean }>(() => ({ key: 'generators', falling: false }));

export function sortBy(key: SortKey): void {
  useSort.setState((sort) => ({ key, falling: key === sort.key && !sort.falling }));
}
