// Both ends of a worker in a browser.

import type { SpawnWorker, WorkerLink } from './protocol';

export function spawnWebWorker(create: () => Worker): SpawnWorker {
  return ({ onMessage, onDeath }) => {
    const worker = create();
    worker.addEventListener('message', (event) => onMessage(event.data));
    worker.addEventListener('messageerror', () => onDeath('Its answer could not be read.'));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      onDeath(event.message || 'Its script did not load.');
    });
    return { post: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
  };
}

/** Timers are throttled, in background tabs most of all; a message to oneself is not. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener('message', () => resolve(port1.close()), { once: true });
    port1.start();
    port2.postMessage(null);
  });
}

export function webWorkerLink(): WorkerLink {
  // Throwing here reaches the page as the worker's error, so the lost job is started again.
  self.addEventListener('messageerror', () => {
    throw new Error('A job could not be read.');
  });
  return {
    post: (message, transfer) => self.postMessage(message, { transfer }),
    listen: (handler) => self.addEventListener('message', (event) => handler(event.data)),
    breathe: nextTask,
  };
}
