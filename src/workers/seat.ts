import type { Control } from '../graph/run-node';
import {
  fromFault,
  toFault,
  type EnlistRequest,
  type FromWorker,
  type MapRequest,
  type Order,
  type SpawnWorker,
  type WorkerHandle,
} from './protocol';

/** How long a canceled job has to notice, before its worker is replaced. */
const GRACE_MILLISECONDS = 45;

export interface Job {
  readonly id: number;
  readonly order: Order;
  /** What the items of its batch have in common. */
  readonly shared?: unknown;
  readonly control: Control;
  /** How many workers' deaths it has had a part in. */
  blame: number;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** A job's stay on one worker. */
export interface Attempt {
  readonly job: Job;
  /** Its calls to `map` that are not answered yet. While there are any, it holds no worker. */
  openCalls: number;
  hasTeam?: boolean;
  readonly calls: AbortController;
}

export interface SeatEvents {
  onFree(): void;
  onMap(request: MapRequest, control: Control): Promise<unknown[]>;
  /** Help is wanted until the signal aborts. */
  onEnlist(request: EnlistRequest, signal: AbortSignal): void;
  /** The worker is gone: by accident if there is a `cause`, else because it ignored a cancellation. */
  onLost(seat: Seat, attempts: Attempt[], cause?: string): void;
}

/** One worker of the pool, and the jobs that are on it. */
export class Seat {
  isReady = false;
  private isClosed = false;
  private readonly attempts = new Map<number, Attempt>();
  private readonly knownBatches = new Set<number>();
  private readonly worker: WorkerHandle;

  constructor(
    spawn: SpawnWorker,
    private readonly events: SeatEvents,
    readonly takesNodes: boolean,
  ) {
    this.worker = spawn({
      onMessage: (message) => this.receive(message),
      onDeath: (cause) => this.lose(cause),
    });
  }

  get isBusy(): boolean {
    return [...this.attempts.values()].some((attempt) => attempt.openCalls === 0);
  }

  start(job: Job): void {
    const { order } = job;
    if (order.type !== 'node' && !this.knownBatches.has(order.batch)) {
      this.worker.post({ type: 'remember', batch: order.batch, shared: job.shared });
      this.knownBatches.add(order.batch);
    }
    this.worker.post({ ...order, job: job.id });
    this.attempts.set(job.id, { job, openCalls: 0, calls: new AbortController() });
  }

  forget(batch: number): void {
    if (this.knownBatches.delete(batch)) this.worker.post({ type: 'forget', batch });
  }

  cancel(job: Job): void {
    const attempt = this.attempts.get(job.id);
    if (!attempt) return;
    this.worker.post({ type: 'cancel', job: job.id });
    attempt.calls.abort();
    if (attempt.openCalls > 0) return;

    // The second timer lets in an answer that arrived while this thread was busy.
    const replaceIfStuck = () => this.attempts.has(job.id) && this.lose();
    setTimeout(() => setTimeout(replaceIfStuck, 1), GRACE_MILLISECONDS);
  }

  /** Ends the worker, and returns what it was doing. */
  close(): Attempt[] {
    const attempts = [...this.attempts.values()];
    this.isClosed = true;
    this.attempts.clear();
    this.worker.terminate();
    return attempts;
  }

  private lose(cause?: string): void {
    if (!this.isClosed) this.events.onLost(this, this.close(), cause);
  }

  private receive(message: FromWorker): void {
    if (message.type === 'ready') {
      this.isReady = true;
      return this.events.onFree();
    }
    const attempt = this.attempts.get(message.job);
    if (!attempt) return;
    if (message.type === 'progress')
      return attempt.job.control.onProgress(message.share, message.partial);
    if (message.type === 'map') return void this.answer(message, attempt);

    if (message.type === 'enlist') {
      attempt.hasTeam = true;
      return this.events.onEnlist(message, attempt.calls.signal);
    }

    this.attempts.delete(message.job);
    if (attempt.openCalls > 0 || attempt.hasTeam) attempt.calls.abort();
    if (message.fault) attempt.job.reject(fromFault(message.fault));
    else attempt.job.resolve(message.result);
    this.events.onFree();
  }

  private async answer(request: MapRequest, attempt: Attempt): Promise<void> {
    const control = { ...attempt.job.control, signal: attempt.calls.signal };
    attempt.openCalls++;
    const answer = await this.events.onMap(request, control).then(
      (results) => ({ results }),
      (error: unknown) => ({ results: [], fault: toFault(error) }),
    );
    attempt.openCalls--;
    if (!this.isClosed) this.worker.post({ type: 'mapped', call: request.call, ...answer });
  }
}
