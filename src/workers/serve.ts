// The inside of a worker: it runs the jobs that the pool sends.

import type { Registry } from '../graph/registry';
import { runNode } from '../graph/run-node';
import { findTask } from '../graph/tasks';
import { fromFault, toFault, type Order, type ToWorker, type WorkerLink } from './protocol';
import { CAN_SHARE, packResult } from './share';

/** How long a job computes before it lets a cancellation in. */
const BREATH_MILLISECONDS = 15;

/** How long a worker helps another before it sees whether there is work of its own. */
const STINT_MILLISECONDS = 20;

type Answer = Extract<ToWorker, { type: 'mapped' }>;

class JobServer {
  /** The jobs that are under way and still wanted. */
  private readonly wanted = new Set<number>();
  private readonly batches = new Map<number, unknown>();
  private readonly calls = new Map<number, (answer: Answer) => void>();
  private callCount = 0;
  private lastBreath = 0;

  constructor(
    private readonly link: WorkerLink,
    private readonly registry: Registry,
  ) {}

  receive(message: ToWorker): void {
    if (message.type === 'remember') this.batches.set(message.batch, message.shared);
    else if (message.type === 'forget') this.batches.delete(message.batch);
    else if (message.type === 'cancel') this.wanted.delete(message.job);
    else if (message.type === 'mapped') this.calls.get(message.call)?.(message);
    else void this.perform(message.job, message);
  }

  private async perform(job: number, order: Order): Promise<void> {
    this.wanted.add(job);
    this.lastBreath = performance.now();
    try {
      const result = await this.carryOut(job, order);
      // A task's result may hold its batch's shared data, which later items need.
      const { packed, transfer } =
        this.link.isInThread && order.type === 'items'
          ? { packed: result, transfer: [] }
          : packResult(result, order.type === 'node');
      this.link.post({ type: 'ended', job, result: packed }, transfer);
    } catch (error) {
      this.link.post({ type: 'ended', job, fault: toFault(error) });
    }
    this.wanted.delete(job);
  }

  private carryOut(job: number, order: Order): unknown {
    if (order.type === 'help') return this.help(order);
    return order.type === 'node' ? this.runNode(job, order) : this.runItems(job, order);
  }

  /** Gives whether this worker can be of any more use. */
  private help({ task, batch }: Extract<Order, { type: 'help' }>): boolean {
    const end = performance.now() + STINT_MILLISECONDS;
    while (findTask(task).run(this.batches.get(batch), undefined))
      if (performance.now() > end) return true;
    return false;
  }

  private runNode(job: number, { nodeType, inputs }: Extract<Order, { type: 'node' }>) {
    const definition = this.registry.get(nodeType);
    if (!definition) throw new Error(`This worker has no node of type "${nodeType}".`);
    return runNode(definition, inputs, {
      progress: async (share, partial) => {
        if (!partial && !this.needsBreath()) return;
        this.link.post({ type: 'progress', job, share, partial });
        await this.breathe(job);
      },
      runTask: (task, items, shared) => this.askPool(job, task, items, shared),
      enlist: (task, shared) =>
        void (CAN_SHARE && this.link.post({ type: 'enlist', job, task, shared })),
    });
  }

  private async runItems(job: number, order: Extract<Order, { type: 'items' }>) {
    const task = findTask(order.task);
    const shared = this.batches.get(order.batch);
    const results: unknown[] = [];
    for (const item of order.items) {
      if (this.needsBreath()) await this.breathe(job);
      const result = task.run(item, shared);
      results.push(result instanceof Promise ? await result : result);
    }
    return results;
  }

  /** While this waits, the pool gives the worker other jobs: often these very items. */
  private async askPool(job: number, task: string, items: readonly unknown[], shared: unknown) {
    const call = this.callCount++;
    const answer = await new Promise<Answer>((resolve) => {
      this.calls.set(call, resolve);
      this.link.post({
        type: 'map',
        job,
        call,
        task,
        items,
        shared: packResult(shared, false).packed,
      });
    });
    this.calls.delete(call);
    if (answer.fault) throw fromFault(answer.fault);
    return answer.results;
  }

  private needsBreath(): boolean {
    return (
      performance.now() - this.lastBreath > (this.link.breathMilliseconds ?? BREATH_MILLISECONDS)
    );
  }

  private async breathe(job: number): Promise<void> {
    await this.link.breathe();
    this.lastBreath = performance.now();
    if (!this.wanted.has(job)) throw new Error('The job was canceled.');
  }
}

export function serveJobs(link: WorkerLink, registry: Registry): void {
  const server = new JobServer(link, registry);
  link.listen((message) => server.receive(message));
  link.post({ type: 'ready' });
}
