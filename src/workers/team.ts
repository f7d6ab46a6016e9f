import type { EnlistRequest } from './protocol';
import type { Job, Seat } from './seat';

const NEVER = new AbortController().signal;

/** A node's standing call for help. Workers answer it in short stints, so that any job of their own comes first. */
export class Team {
  private readonly useless = new WeakSet<Seat>();

  constructor(
    private readonly request: EnlistRequest,
    readonly batch: number,
  ) {}

  wants(seat: Seat): boolean {
    return !this.useless.has(seat);
  }

  /** The seat is marked before the pool hears that it is free. */
  stintFor(seat: Seat, id: number): Job {
    const { task, shared } = this.request;
    return {
      id,
      order: { type: 'help', task, batch: this.batch },
      shared,
      control: { signal: NEVER, onProgress: () => undefined },
      blame: 0,
      resolve: (isOfUse) => void (isOfUse || this.useless.add(seat)),
      reject: () => void this.useless.add(seat),
    };
  }
}
