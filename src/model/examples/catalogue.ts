import type { Draft } from "../draft.ts";
import { house, pig, randomWalk, secretary, sequentialTest } from "./classics.ts";
import { blank, garden } from "./edge-cases.ts";
import { paper } from "./paper.ts";
import { randomModel } from "./random-model.ts";
import { search, slipperyGrid } from "./with-actions.ts";

/** The keys appear in links, so they never change. */
export const STORIES: ReadonlyMap<string, () => Draft> = new Map([
  ["paper", paper],
  ["house", house],
  ["secretary", secretary],
  ["pig", pig],
  ["random-walk", randomWalk],
  ["sequential-test", sequentialTest],
  ["search", search],
  ["grid", slipperyGrid],
  ["not-attained", garden],
]);

export const seededExample = (seed: number, states: number): Draft =>
  randomModel({ states, actions: 2, successors: states <= 8 ? 2 : 3, seed });

export function exampleById(id: string): Draft | undefined {
  if (id === "blank") return blank();
  const [, seed] = /^random-(\d{1,9})$/.exec(id) ?? [];
  return seed ? seededExample(Number(seed), 5) : STORIES.get(id)?.();
}
