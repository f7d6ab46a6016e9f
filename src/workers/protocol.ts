import { InputError, messageOf } from '../base/errors';
import type { Trees } from '../graph/lists';

/** An error as it crosses between threads. */
export interface Fault {
  readonly message: string;
  readonly isInputError: boolean;
}

export function toFault(error: unknown): Fault {
  return { message: messageOf(error), isInputError: error instanceof InputError };
}

export function fromFault({ message, isInputError }: Fault): Error {
  return isInputError ? new InputError(message) : new Error(message);
}

/** What a job asks of a worker: one run of a node, a task on some of the items of a batch, or a short stint of help. */
export type Order =
  | { type: 'node'; nodeType: string; inputs: Trees }
  | { type: 'items'; task: string; batch: number; items: readonly unknown[] }
  | { type: 'help'; task: string; batch: number };

export type ToWorker =
  | (Order & { job: number })
  /** What all items of a batch have in common. It comes once, before the first of them. */
  | { type: 'remember'; batch: number; shared: unknown }
  | { type: 'forget'; batch: number }
  | { type: 'mapped'; call: number; results: unknown[]; fault?: Fault }
  | { type: 'cancel'; job: number };

export interface MapRequest {
  type: 'map';
  job: number;
  call: number;
  task: string;
  items: readonly unknown[];
  shared: unknown;
}

export interface EnlistRequest {
  type: 'enlist';
  job: number;
  task: string;
  shared: unknown;
}

export type FromWorker =
  | { type: 'ready' }
  | { type: 'progress'; job: number; share: number; partial?: Trees }
  | MapRequest
  | EnlistRequest
  | { type: 'ended'; job: number; result?: unknown; fault?: Fault };

/** The pool's end of a worker, on whichever platform. */
export interface WorkerHandle {
  post(message: ToWorker): void;
  terminate(): void;
}

export type SpawnWorker = (events: {
  onMessage(message: FromWorker): void;
  onDeath(cause: string): void;
}) => WorkerHandle;

/** The worker's end. */
export interface WorkerLink {
  post(message: FromWorker, transfer?: ArrayBuffer[]): void;
  listen(handler: (message: ToWorker) => void): void;
  /** Resolves after the event loop has had a turn, and so has delivered any message. */
  breathe(): Promise<void>;
  /** How long a job may compute between breaths. */
  readonly breathMilliseconds?: number;
  /** Whether what is posted stays in this thread, and so is not copied. */
  readonly isInThread?: boolean;
}
