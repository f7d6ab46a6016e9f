interface Probe {
  /** When the last key was pressed or file dropped. */
  inputAt: number;
  settledAt: number;
  /** When a worker that is older than the last input last spoke, or was ended. */
  staleWorkAt: number;
  /** Tasks under 50 ms are not reported. */
  longestTask: number;
  frames: number[];
  timeUntilShown(nodeCount: number): Promise<number>;
}

declare global {
  var probe: Probe;
}

/** Runs in the page before the editor does, so it may use nothing from outside itself. */
export function installProbe(): void {
  const nextFrame = () => new Promise<number>(requestAnimationFrame);
  globalThis.probe = {
    inputAt: 0,
    settledAt: 0,
    staleWorkAt: 0,
    longestTask: 0,
    frames: [],
    async timeUntilShown(nodeCount) {
      while (document.querySelectorAll('.node .time').length !== nodeCount) await nextFrame();
      await nextFrame();
      return performance.now() - probe.inputAt;
    },
  };

  for (const type of ['keydown', 'drop']) {
    addEventListener(type, ({ timeStamp }) => (probe.inputAt = timeStamp), true);
  }
  new PerformanceObserver((list) => {
    probe.longestTask = Math.max(
      probe.longestTask,
      ...list.getEntries().map(({ duration }) => duration),
    );
  }).observe({ type: 'longtask' });
  new MutationObserver(([{ target }]) => {
    probe.settledAt = (target as Element).ariaBusy === 'false' ? performance.now() : 0;
  }).observe(document, { subtree: true, attributeFilter: ['aria-busy'] });

  globalThis.Worker = class extends Worker {
    constructor(...words: ConstructorParameters<typeof Worker>) {
      super(...words);
      const born = performance.now();
      const hear = () => born < probe.inputAt && (probe.staleWorkAt = performance.now());
      this.addEventListener('message', hear);
      this.terminate = () => {
        hear();
        super.terminate();
      };
    }
  };

  void (async () => {
    for (let last = await nextFrame(); ;) {
      const now = await nextFrame();
      probe.frames.push(now - last);
      last = now;
    }
  })();
}
