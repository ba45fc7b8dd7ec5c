import type { Claim, Offer, Task } from '../math/task.ts';

export type Job<Input, Result> = (input: Input, offer: Offer<Result>, claim: Claim) => Task<Result>;

/** Work that is over too soon to need a pause. */
export function instant<Input, Result>(work: (input: Input) => Result): Job<Input, Result> {
  return function* (input) {
    yield 0;
    return work(input);
  };
}
