import { useEffect, useState } from "react";
import { create } from "zustand";
import type { Sample } from "../analysis/sample.ts";
import { isSameSource, type Source, sourceOf } from "../formulas/build.ts";
import type { Draft } from "../model/draft.ts";
import { budgetNumber, budgetOf } from "../model/number-text.ts";
import { setParameter, snapTo, trackOf } from "../model/parameters.ts";
import { useDocument } from "./document.ts";
import { useResults } from "./results.ts";
import { ask } from "./solving.ts";

/** All that V along one parameter depends on. The parameter's own value is not part of it. */
interface Question {
  readonly source: Source;
  readonly name: string;
  readonly settings: string;
}

export interface Sweep {
  readonly question: Question | null;
  readonly values: readonly string[];
  /** For the first so many values; null where there is no answer. */
  readonly samples: readonly (Sample | null)[];
  readonly status: "working" | "done" | "cancelled";
}

const useSweep = create<Sweep>(() => ({ question: null, values: [], samples: [], status: "done" }));

const MOST_SAMPLES = 51;
const REST_MS = 120;
/** Samples are shown in batches, so that drawing does not hold up the worker. */
const BATCH_MS = 250;

function questionOf(draft: Draft, name: string): Question {
  const { parameters } = setParameter(draft, name, { value: "" });
  return {
    source: { ...sourceOf(draft), parameters: undefined },
    name,
    settings: JSON.stringify([draft.alpha, parameters]),
  };
}

const isSameQuestion = (a: Question | null, b: Question): boolean =>
  a !== null && a.name === b.name && a.settings === b.settings && isSameSource(a.source, b.source);

function valuesOf(draft: Draft, name: string): string[] {
  const parameter = draft.parameters?.find((own) => own.name === name);
  if (!parameter) return [];
  const track = trackOf(parameter);
  const spread = Array.from(
    { length: MOST_SAMPLES },
    (_, k) => track.low + ((track.high - track.low) * k) / (MOST_SAMPLES - 1),
  );
  return [...new Set(spread.map((value) => snapTo(track, value)))];
}

let running: object | null = null;

export function cancelSweep(): void {
  running = null;
  void ask((worker) => worker.cancel("sweep"));
  if (useSweep.getState().status === "working") useSweep.setState({ status: "cancelled" });
}

export async function runSweep(name: string): Promise<void> {
  const { draft } = useDocument.getState();
  const [question, values] = [questionOf(draft, name), valuesOf(draft, name)];
  const samples: (Sample | null)[] = [];
  running = question;
  useSweep.setState({ status: "working" });
  let due = performance.now() + BATCH_MS;
  for (const value of values) {
    const source = sourceOf(setParameter(draft, name, { value }));
    const sample = await ask<Sample | "none">((worker) =>
      worker.sample(source, budgetNumber(budgetOf(draft.alpha))),
    );
    if (running !== question) return;
    if (!sample) return cancelSweep();
    samples.push(sample === "none" ? null : sample);
    if (performance.now() < due) continue;
    useSweep.setState({ question, values, samples: [...samples] });
    due = performance.now() + BATCH_MS;
  }
  useSweep.setState({ question, values, samples, status: "done" });
}

/** Keeps the sweep along this parameter up to date. `current` is false while it is for an earlier model or α. */
export function useSweepAlong(name: string): Sweep & { readonly current: boolean } {
  const sweep = useSweep();
  const question = questionOf(
    useDocument((document) => document.draft),
    name,
  );
  const ready = useResults(({ loading }) => loading === null);
  // Held until it changes, since a new object at each render would start the sweep again.
  const [asked, setAsked] = useState(question);
  if (!isSameQuestion(asked, question)) setAsked(question);
  useEffect(() => {
    if (!ready) return;
    useSweep.setState({ status: "working" });
    const timer = setTimeout(runSweep, REST_MS, asked.name);
    return () => {
      clearTimeout(timer);
      cancelSweep();
    };
  }, [ready, asked]);
  const samples = sweep.question?.name === name ? sweep.samples : [];
  return { ...sweep, samples, current: isSameQuestion(sweep.question, question) };
}
