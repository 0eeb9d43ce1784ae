import { EXAMPLES, TEMPLATES } from "../content/catalogue.ts";
import type { Draft } from "../model/draft.ts";
import { randomModel } from "../model/random-model.ts";
import { readModelFile } from "./read/model-file.ts";

export const seededExample = (seed: number, states: number): Draft =>
  randomModel({ states, actions: 2, successors: states <= 8 ? 2 : 3, seed });

export function exampleById(id: string): Draft | undefined {
  const [, seed] = /^random-(\d{1,9})$/.exec(id) ?? [];
  if (seed) return seededExample(Number(seed), 5);
  const file = EXAMPLES.get(id) ?? TEMPLATES.get(id)?.file;
  return file && readModelFile(file).draft;
}
