// One worker is kept for the tree, so that a click never queues. Every other job borrows a worker of its own.

import type { InputOf, JobName, ResultOf } from '../../worker/jobs.ts';
import { Connection, type Control } from './connection.ts';

export type Run = <Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  control?: Control<ResultOf<Name>>,
) => Promise<ResultOf<Name>>;

/** How long other jobs stand back for the tree. Past this it is long work itself, and they share the cores. */
const RIGHT_OF_WAY_MS = 1000;
/** They also leave the page this long to draw what the tree's worker has sent. */
const DRAWING_MS = 40;
const MOST_IDLE = 2;

const tree = new Connection();
const idle: Connection[] = [];
const working = new Set<Connection>();
let rightOfWay: Promise<unknown> | undefined;

function withRightOfWay<Result>(result: Promise<Result>): Promise<Result> {
  const mine = new Promise((resolve) => {
    const drawn = (): unknown => setTimeout(resolve, DRAWING_MS);
    result.then(drawn, drawn);
    setTimeout(resolve, RIGHT_OF_WAY_MS);
  }).then(() => {
    if (rightOfWay === mine) rightOfWay = undefined;
  });
  rightOfWay = mine;
  for (const connection of working) connection.interrupt();
  return result;
}

async function turn(): Promise<void> {
  while (rightOfWay) await rightOfWay;
}

export const runInForeground: Run = (name, input, control) => withRightOfWay(tree.run(name, input, control));

export const paintInForeground: Connection['paint'] = (...request) => withRightOfWay(tree.paint(...request));

export const runInBackground: Run = async (name, input, control) => {
  const connection = idle.pop() ?? new Connection();
  let held = true;
  working.add(connection);
  const release = (): void => {
    if (!held) return;
    held = false;
    working.delete(connection);
    if (idle.length < MOST_IDLE) idle.push(connection);
    else connection.close();
  };
  // A cancelled job gives its worker back at once, for the job that is about to replace it.
  control?.signal?.addEventListener('abort', release);
  try {
    return await connection.run(name, input, { ...control, turn });
  } finally {
    release();
    control?.signal?.removeEventListener('abort', release);
  }
};
