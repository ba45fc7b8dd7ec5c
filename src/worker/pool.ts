// One worker is kept for the tree, so that a click never queues. Every other job borrows a worker of its own.
import { Connection, type Control } from './connection.ts';
import type { InputOf, JobName, ResultOf } from './jobs.ts';

export type Run = <Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  control?: Control<ResultOf<Name>>,
) => Promise<ResultOf<Name>>;

/** How long other jobs stand back for the tree. Past this it is long work itself, and they share the cores. */
const RIGHT_OF_WAY_MS = 1000;
const MOST_IDLE = 2;

const tree = new Connection();
const idle: Connection[] = [];
let rightOfWay: Promise<unknown> | undefined;

function withRightOfWay<Result>(result: Promise<Result>): Promise<Result> {
  const mine = new Promise((resolve) => {
    result.then(resolve, resolve);
    setTimeout(resolve, RIGHT_OF_WAY_MS);
  }).then(() => {
    if (rightOfWay === mine) rightOfWay = undefined;
  });
  rightOfWay = mine;
  return result;
}

export const runInForeground: Run = (name, input, control) => withRightOfWay(tree.run(name, input, control));

export const paintInForeground: Connection['paint'] = (...request) => withRightOfWay(tree.paint(...request));

export const runInBackground: Run = async (name, input, control) => {
  const connection = idle.pop() ?? new Connection();
  let held = true;
  const release = (): void => {
    if (held && idle.length < MOST_IDLE) idle.push(connection);
    else if (held) connection.close();
    held = false;
  };
  // A cancelled job gives its worker back at once, for the job that is about to replace it.
  control?.signal?.addEventListener('abort', release);
  try {
    return await connection.run(name, input, { ...control, turn: () => rightOfWay });
  } finally {
    release();
    control?.signal?.removeEventListener('abort', release);
  }
};
