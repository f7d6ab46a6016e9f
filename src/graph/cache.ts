/** Keeps the most recently used entries that fit in a number of bytes. */
export class ByteCache<Entry> {
  /** A map iterates in order of insertion, so the first entry is the least recently used. */
  private readonly entries = new Map<string, { entry: Entry; bytes: number }>();
  private held = 0;

  constructor(private readonly budget: number) {}

  get bytes(): number {
    return this.held;
  }

  get(key: string): Entry | undefined {
    const slot = this.entries.get(key);
    if (!slot) return undefined;
    this.entries.delete(key);
    this.entries.set(key, slot);
    return slot.entry;
  }

  /** An entry over the whole budget is not kept, and pushes nothing out. */
  set(key: string, entry: Entry, bytes: number): void {
    this.delete(key);
    if (bytes > this.budget) return;
    this.entries.set(key, { entry, bytes });
    this.held += bytes;
    for (const oldest of this.entries.keys()) {
      if (this.held <= this.budget) break;
      this.delete(oldest);
    }
  }

  private delete(key: string): void {
    this.held -= this.entries.get(key)?.bytes ?? 0;
    this.entries.delete(key);
  }
}
