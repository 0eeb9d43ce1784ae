import { create } from "zustand";

/** Where the simulated run is, for the graph to draw. States are ids. */
export interface Token {
  /** Changes at every step, so that going round a self-loop shows. */
  readonly key: string;
  readonly at: number;
  readonly cameBy: { readonly from: number; readonly action: string } | null;
  readonly travelMs: number;
}

export const useToken = create<{ readonly token: Token | null }>(() => ({ token: null }));
