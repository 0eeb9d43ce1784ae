/** The stages of reading, with the share of the whole at which each starts and ends. */
const STAGES = {
  unpacking: [0, 0.2],
  splitting: [0.2, 0.5],
  reading: [0.5, 0.8],
  checking: [0.8, 1],
} as const;

const SMALLEST_STEP = 0.02;

let listener: ((share: number) => void) | null = null;
let reached = 0;

/** Reading is one synchronous task, so one listener at a time is enough. */
export function watchProgress(onProgress: (share: number) => void): void {
  listener = onProgress;
  reached = 0;
}

/** Rival readers each go through the stages, but the share that is told never falls. */
export function progress(stage: keyof typeof STAGES, done: number): void {
  const [from, to] = STAGES[stage];
  const share = from + (to - from) * done;
  if (share < reached + SMALLEST_STEP) return;
  reached = share;
  listener?.(share);
}
