import type { Task } from '../math/task.ts';

/** How a job says where its result so far can be had. It is fetched only when someone is watching. */
export type Offer<Result> = (soFar: () => Result | undefined) => void;

export type Job<Input, Result> = (input: Input, offer: Offer<Result>) => Task<Result>;

/** Work that is over too soon to need a pause. */
export function instant<Input, Result>(work: (input: Input) => Result): Job<Input, Result> {
  return function* (input) {
    yield 0;
    return work(input);
  };
}
