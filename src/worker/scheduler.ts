const SLICE_MS = 8;

/** Lets waiting messages in. setTimeout would add 4 ms to every slice. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Runs generators in short slices. A new job in a lane cancels the one before it. */
export class Scheduler {
  private readonly current = new Map<string, object>();

  /** Resolves to null if the job was cancelled. A job that yields a promise waits for it. */
  async run<T>(lane: string, job: Generator<unknown, T>): Promise<T | null> {
    this.current.set(lane, job);
    for (await nextTask(); this.current.get(lane) === job; await nextTask()) {
      for (const end = performance.now() + SLICE_MS; performance.now() < end; ) {
        const step = job.next();
        if (step.done) return step.value;
        if (step.value instanceof Promise) {
          await step.value;
          break;
        }
      }
    }
    return null;
  }

  cancel(lane: string): void {
    this.current.delete(lane);
  }
}
