import { onAbort, withChildSignal } from '../base/abort';
import type { Trees } from '../graph/lists';
import type { Control, Executor, RunResult } from '../graph/run-node';
import type { EnlistRequest, Order, SpawnWorker } from './protocol';
import { Seat, type Attempt, type Job } from './seat';
import { Team } from './team';

/** A job is given up once it has been running on this many workers as they died. */
const MOST_BLAME = 2;
/** A job that only waited on a worker that died is less likely to be the cause. */
const BYSTANDER_BLAME = 0.25;
const MOST_FAILED_STARTS = 3;
/** More workers than this are seldom faster, and each holds its own copy of the kernels. */
const MOST_DEFAULT_WORKERS = 8;

export function defaultPoolSize(cores: number): number {
  return Math.max(1, Math.min(cores, MOST_DEFAULT_WORKERS));
}

/** Long runs first and short ones last, so that all workers finish at about the same time. A lone one may yet get company. */
function splitIntoRuns<Item>(items: readonly Item[], workers: number): Item[][] {
  const runs: Item[][] = [];
  for (let start = 0; start < items.length;) {
    const length = Math.ceil(
      workers > 1 ? (items.length - start) / (3 * workers) : items.length / 3,
    );
    runs.push(items.slice(start, (start += length)));
  }
  return runs;
}

/** The one pool, for nodes and for the items that they map, over any platform's workers. */
export class WorkerPool implements Executor {
  private readonly seats = new Set<Seat>();
  /** Items go before nodes, so that what was begun is finished first. */
  private readonly queues = { items: new Set<Job>(), node: new Set<Job>() };
  private readonly teams = new Set<Team>();
  private idCount = 0;
  private failedStarts = 0;
  private isClosed = false;

  constructor(
    private readonly spawn: SpawnWorker,
    private size: number,
  ) {}

  /** Starts workers ahead of their first jobs. */
  warmUp(count: number): void {
    while (this.seats.size < Math.min(count, this.size)) this.addSeat();
  }

  /** Raises the number of workers, helpers included, and starts one more at once. */
  growTo(size: number): void {
    if (this.isClosed || size <= this.size) return;
    this.size = size;
    this.warmUp(this.seats.size + 1);
  }

  /** Adds a worker of another kind. One that the pool depends on takes no whole nodes, which might hold it for long. */
  addHelper(spawn: SpawnWorker, takesNodes: boolean): void {
    this.size++;
    this.addSeat(spawn, takesNodes);
  }

  runNode(nodeType: string, inputs: Trees, control: Control): Promise<RunResult> {
    return this.submit({ type: 'node', nodeType, inputs }, control) as Promise<RunResult>;
  }

  async runTask(task: string, all: readonly unknown[], shared: unknown, control: Control) {
    const batch = this.idCount++;
    let finished = 0;
    const runItems = async (items: unknown[], signal: AbortSignal) => {
      const order = { type: 'items', task, batch, items } as const;
      const results = await this.submit(order, { ...control, signal }, shared);
      control.onProgress((finished += items.length) / all.length);
      return results as unknown[];
    };

    try {
      const results = await withChildSignal(control.signal, (signal) =>
        Promise.all(splitIntoRuns(all, this.size).map((items) => runItems(items, signal))),
      );
      return results.flat();
    } finally {
      for (const seat of this.seats) seat.forget(batch);
    }
  }

  close(): void {
    this.isClosed = true;
    const running = [...this.seats].flatMap((seat) => seat.close()).map(({ job }) => job);
    this.seats.clear();
    for (const job of [...running, ...this.waitingJobs()])
      job.reject(new Error('The pool is closed.'));
  }

  private waitingJobs(): Job[] {
    return [...this.queues.items, ...this.queues.node];
  }

  private submit(
    order: Exclude<Order, { type: 'help' }>,
    control: Control,
    shared?: unknown,
  ): Promise<unknown> {
    control.signal.throwIfAborted();
    if (this.isClosed) throw new Error('The pool is closed.');

    let job: Job;
    const settled = new Promise((resolve, reject) => {
      job = { id: this.idCount++, order, shared, control, blame: 0, resolve, reject };
      this.queues[order.type].add(job);
    });
    const stopListening = onAbort(control.signal, () => {
      this.queues[order.type].delete(job);
      job.reject(control.signal.reason);
      for (const seat of this.seats) seat.cancel(job);
    });
    this.dispatch();
    return settled.finally(() => {
      stopListening();
      this.queues[order.type].delete(job);
    });
  }

  private dispatch(): void {
    const { items, node } = this.queues;
    let starting = 0;
    for (const seat of this.seats) {
      if (!seat.isReady) starting++;
      while (seat.isReady && !seat.isBusy && items.size + (seat.takesNodes ? node.size : 0) > 0) {
        const [job] = items.size > 0 ? items : node;
        if (!items.delete(job)) node.delete(job);
        this.failedStarts = 0;
        try {
          seat.start(job);
        } catch (error) {
          job.reject(error);
        }
      }
      if (seat.isReady && !seat.isBusy) this.offerHelp(seat);
    }
    if (!this.isClosed)
      this.warmUp(
        this.teams.size > 0 ? this.size : this.seats.size + items.size + node.size - starting,
      );
  }

  private addTeam(request: EnlistRequest, signal: AbortSignal): void {
    if (signal.aborted) return;
    const team = new Team(request, this.idCount++);
    this.teams.add(team);
    onAbort(signal, () => {
      this.teams.delete(team);
      for (const seat of this.seats) seat.forget(team.batch);
    });
    this.dispatch();
  }

  /** Teams take turns. */
  private offerHelp(seat: Seat): void {
    const team = [...this.teams].find((other) => other.wants(seat));
    if (!team) return;
    this.teams.delete(team);
    this.teams.add(team);
    seat.start(team.stintFor(seat, this.idCount++));
  }

  private addSeat(spawn = this.spawn, takesNodes = true): void {
    const seat = new Seat(
      spawn,
      {
        onFree: () => this.dispatch(),
        onMap: ({ task, items, shared }, control) => this.runTask(task, items, shared, control),
        onEnlist: (request, signal) => this.addTeam(request, signal),
        onLost: (lost, attempts, cause) => this.recover(lost, attempts, cause),
      },
      takesNodes,
    );
    this.seats.add(seat);
  }

  /** Jobs are pure, so those of a lost worker simply start again on another. */
  private recover(seat: Seat, attempts: Attempt[], cause: string | undefined): void {
    this.seats.delete(seat);
    for (const { job, openCalls, calls } of attempts) {
      calls.abort();
      if (cause !== undefined) job.blame += openCalls > 0 ? BYSTANDER_BLAME : 1;
      if (job.blame >= MOST_BLAME) {
        job.reject(new Error(`Its worker died again and again, perhaps out of memory: ${cause}`));
      } else if (!job.control.signal.aborted && job.order.type !== 'help') {
        this.queues[job.order.type].add(job);
      }
    }

    if (!seat.isReady && ++this.failedStarts >= MOST_FAILED_STARTS) {
      for (const job of this.waitingJobs()) job.reject(new Error(`No worker starts: ${cause}`));
      this.queues.items.clear();
      this.queues.node.clear();
    }
    if (cause === undefined) this.addSeat();
    this.dispatch();
  }
}
