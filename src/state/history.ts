// Writes views to the address bar, and so to the browser's history.
import type { View } from '../query/view.ts';
import { writeLink } from '../query/write-link.ts';

/** Whether a change gets its own place in the browser's history. */
export type Entry = 'push' | 'replace';

/** Shorter than a hand takes to reach Back. */
const SOON_MS = 100;

/** A view that is yet to be pushed, and the address that it follows. */
let due: { view: View; readonly after: string; readonly timer: number } | undefined;

function write(view: View, entry: Entry): void {
  const link = writeLink(view);
  try {
    if (link !== location.hash) history[entry === 'push' ? 'pushState' : 'replaceState'](null, '', link);
  } catch {
    // Some browsers ration history changes, as when a key is held down. The next change catches the address up.
  }
}

function catchUp(): void {
  if (!due) return;
  const { view, after, timer } = due;
  due = undefined;
  clearTimeout(timer);
  // If the user has gone to another address meanwhile, that one stands.
  if (after === location.hash) write(view, 'push');
}

export function writeAddress(view: View, entry: Entry): void {
  catchUp();
  write(view, entry);
}

/**
 * The browser's own work on a new address would take a core from the worker, so the view of a click waits until it is
 * amended, as it is when its tree arrives, or for a moment at most.
 */
export function pushAddressSoon(view: View): void {
  catchUp();
  due = { view, after: location.hash, timer: window.setTimeout(catchUp, SOON_MS) };
}

/** Corrects the last view that was written, or is about to be. */
export function amendAddress(view: View): void {
  if (due) {
    due.view = view;
    // After React has rendered, and so asked for the picture, but before any frame shows the change.
    queueMicrotask(catchUp);
  } else write(view, 'replace');
}
