// These functions are sent to the browser as text, so each must stand alone.

/** The time between frames, and how many of them showed a new α, or with `ofValue` a new V. */
export async function recordFrames({
  durationMs,
  ofValue,
}: {
  durationMs: number;
  ofValue?: boolean;
}): Promise<{ gaps: number[]; changes: number }> {
  const input = document.querySelector('[data-testid="alpha-input"]') as HTMLInputElement;
  const read = (): unknown =>
    ofValue
      ? document.querySelector('[data-testid="optimal-value"]')?.getAttribute("data-value")
      : input.value;
  const gaps: number[] = [];
  let [changes, seen] = [0, read()];
  const start = await new Promise(requestAnimationFrame);
  for (let last = start; last < start + durationMs; ) {
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    if (read() !== seen) changes++;
    [last, seen] = [now, read()];
  }
  return { gaps, changes };
}

/** Puts a new number in a field at the start of a frame, and waits for the first frame that draws the new value. */
export async function editRepeatedly({
  count,
  pauseMs,
  field = '[aria-label^="Reward r of"]',
  first = 11,
  step = 0.1,
}: {
  count: number;
  pauseMs: number;
  field?: string;
  first?: number;
  step?: number;
}): Promise<{ ms: number; frames: number }[]> {
  const input = document.querySelector(field) as HTMLInputElement;
  const value = (): string | null | undefined =>
    document.querySelector('[data-testid="optimal-value"]')?.getAttribute("data-value");
  const type = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")?.set;
  const results = [];
  for (let edit = 0; edit < count; edit++) {
    await new Promise((done) => setTimeout(done, pauseMs));
    await new Promise(requestAnimationFrame);
    const [before, start] = [value(), performance.now()];
    type?.call(input, String(Number((first + (edit % 50) * step).toFixed(6))));
    input.dispatchEvent(new Event("input", { bubbles: true }));
    input.dispatchEvent(new Event("focusout", { bubbles: true }));
    while (value() === before) {
      if (performance.now() - start > 20_000) throw new Error("An edit did not change the value.");
      await new Promise(requestAnimationFrame);
    }
    // A timer set during a frame fires once that frame has been drawn.
    await new Promise((done) => setTimeout(done));
    const ms = performance.now() - start;
    results.push({ ms, frames: Math.ceil(ms / (1000 / 60)) });
  }
  return results;
}

/** The longest that the main thread is busy at a stretch, from now until "bench-done". Under 50 ms reads as 0. */
export async function longestTask(): Promise<number> {
  let longest = 0;
  new PerformanceObserver((list) => {
    longest = Math.max(longest, ...list.getEntries().map((entry) => entry.duration));
  }).observe({ type: "longtask" });
  await new Promise((done) => addEventListener("bench-done", done));
  return longest;
}
