import type { Remote } from "comlink";
import { useEffect } from "react";
import { create } from "zustand";
import type { Engine } from "../worker/engine.ts";
import { ask } from "./solving.ts";

export interface Question<T> {
  /** Questions with the same key have the same answer. */
  readonly key: string;
  readonly put: (engine: Remote<Engine>) => Promise<T | null>;
}

export interface Reply<T> {
  /** The answer to this very question; null until it arrives. */
  readonly current: T | null;
  /** The last answer to any question, for a view that marks it as out of date. */
  readonly latest: T | null;
}

/** A kind of work for the worker, as a hook. Views that ask the same question share one job and one answer. */
export function createJob<T>(delayMs = 0): (question: Question<T> | null) => Reply<T> {
  const useAnswer = create<{ key: string | null; answer: T | null }>(() => ({ key: null, answer: null }));
  let asked: string | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function want({ key, put }: Question<T>): void {
    if (key === asked) return;
    asked = key;
    clearTimeout(timer);
    timer = setTimeout(async () => {
      const answer = await ask(put);
      if (answer !== null && key === asked) useAnswer.setState({ key, answer });
    }, delayMs);
  }

  return function useJob(question) {
    useEffect(() => {
      if (question) want(question);
    });
    const { key, answer } = useAnswer();
    return { current: question?.key === key ? answer : null, latest: answer };
  };
}
