import { randomLcg } from "d3";

/** Uniform draws on [0, 1). The seed is hashed, since neighbouring seeds start a plain LCG almost alike. */
export function seededRandom(seed: number): () => number {
  let hash = Math.imul(seed ^ (seed >>> 16) ^ 0x9e3779b9, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return randomLcg(((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32);
}
