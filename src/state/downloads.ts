import { subtreeSpec } from '../query/tree-spec.ts';
import type { View } from '../query/view.ts';
import { runInBackground } from '../worker/pool.ts';
import { addressOf } from './address.ts';
import { currentView } from './explorer.ts';
import { report } from './messages.ts';

export function save(file: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function exportSvg(): Promise<void> {
  const view = currentView();
  const spec: View = view.node ? subtreeSpec(view, view.node) : view;
  try {
    save(await runInBackground('figure', { spec, labels: 'full', format: 'svg', link: addressOf(spec) }), 'tree.svg');
  } catch (error) {
    report(error, exportSvg);
  }
}
