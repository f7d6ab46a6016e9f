/** A kernel function that any worker can run on one item of many, found there by its name. */
export interface Task<Item, Shared, Result> {
  readonly name: string;
  run(item: Item, shared: Shared): Result;
}

const tasks = new Map<string, Task<unknown, unknown, unknown>>();

/** Call this at the top level of a module, so that every worker that loads it has the task. */
export function defineTask<Item, Shared, Result>(
  name: string,
  run: (item: Item, shared: Shared) => Result,
): Task<Item, Shared, Result> {
  const task = { name, run };
  tasks.set(name, task);
  return task;
}

export function findTask(name: string): Task<unknown, unknown, unknown> {
  const task = tasks.get(name);
  if (!task) throw new Error(`This worker has no task named "${name}".`);
  return task;
}
