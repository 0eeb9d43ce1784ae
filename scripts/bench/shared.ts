import { median } from "d3";
import type { Draft } from "../../src/model/draft.ts";
import type { Model } from "../../src/model/model.ts";
import { randomModel } from "../../src/model/random-model.ts";
import { validate } from "../../src/model/validate.ts";

export const benchDraft = (states: number, seed = 1): Draft =>
  randomModel({ states, actions: 3, successors: 5, seed });

/** A new object each time, so that nothing cached about an earlier run is reused. */
export const freshModel = (draft: Draft): Model => validate([...draft.states]).model as Model;

export const benchModel = (states: number): Model => freshModel(benchDraft(states));

export const middle = (values: readonly number[]): number => median(values) ?? Number.NaN;

export const figure = (value: number): string => Number(value.toPrecision(3)).toLocaleString("en-US");

export function printTable(title: string, rows: readonly Record<string, string | number>[]): void {
  const heads = Object.keys(rows[0]);
  const lines = [heads, heads.map(() => "---"), ...rows.map((row) => heads.map((head) => row[head]))];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

export function timed<T>(work: () => T): { ms: number; result: T } {
  const start = performance.now();
  const result = work();
  return { ms: performance.now() - start, result };
}
