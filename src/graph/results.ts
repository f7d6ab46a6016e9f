import { onAbort } from '../base/abort';
import { byteSize } from '../base/plain-data';
import { ByteCache } from './cache';
import type { Outcome } from './compute';
import type { Control } from './run-node';

/** How long work that nobody waits for goes on, so that the next evaluation can take it over. */
const HANDOVER_MILLISECONDS = 10;

interface Flight {
  readonly outcome: Promise<Outcome>;
  readonly abort: AbortController;
  readonly waiters: Set<Control>;
}

/** Outcomes by key: the finished ones in a cache, and those under way shared by all who want them. */
export class Results {
  private readonly cache: ByteCache<Outcome>;
  private readonly flights = new Map<string, Flight>();

  constructor(cacheBytes: number) {
    this.cache = new ByteCache(cacheBytes);
  }

  get cachedBytes(): number {
    return this.cache.bytes;
  }

  find(key: string): Outcome | undefined {
    return this.cache.get(key);
  }

  /** Waits for the work on `key`, and starts it if nobody has. Rejects at once when the waiter stops. */
  obtain(key: string, start: (control: Control) => Promise<Outcome>, waiter: Control) {
    waiter.signal.throwIfAborted();
    const flight = this.flights.get(key) ?? this.launch(key, start);
    flight.waiters.add(waiter);

    return new Promise<Outcome>((resolve, reject) => {
      const leave = () => {
        flight.waiters.delete(waiter);
        setTimeout(() => this.stopIfUnwanted(key, flight), HANDOVER_MILLISECONDS);
        reject(waiter.signal.reason);
      };
      const stopListening = onAbort(waiter.signal, leave);
      void flight.outcome.then(resolve, reject).finally(stopListening);
    });
  }

  /** Stops at once the work that nobody waits for. */
  stopUnwanted(): void {
    for (const [key, flight] of this.flights) this.stopIfUnwanted(key, flight);
  }

  private launch(key: string, start: (control: Control) => Promise<Outcome>): Flight {
    const abort = new AbortController();
    const waiters = new Set<Control>();
    const onProgress: Control['onProgress'] = (share, partial) => {
      for (const waiter of waiters) waiter.onProgress(share, partial);
    };

    const outcome = start({ signal: abort.signal, onProgress }).then((finished) => {
      this.flights.delete(key);
      if (!finished.isAccident) this.cache.set(key, finished, byteSize(finished));
      return finished;
    });
    const flight = { outcome, abort, waiters };
    this.flights.set(key, flight);
    return flight;
  }

  private stopIfUnwanted(key: string, flight: Flight): void {
    if (flight.waiters.size > 0 || this.flights.get(key) !== flight) return;
    this.flights.delete(key);
    flight.abort.abort();
  }
}
