import { floats } from "../../model/field.ts";
import { cached, type Model } from "../../model/model.ts";
import { chainOf } from "../../solver/chain.ts";
import type { Point } from "../../solver/curve.ts";
import { Factored } from "../../solver/factored.ts";
import type { Outline } from "../../solver/outline.ts";
import { policyOf, STOP, visitedUnder } from "../../solver/policy.ts";
import { visitsOf } from "../../solver/prospects.ts";
import { type StateSolution, stateSolution } from "../../solver/solution.ts";
import { amounts, amountText, floatOf } from "./amount.ts";
import { outlineOfPolicy, policyText } from "./names.ts";
import type { Trace } from "./trace.ts";

/** A step's rule, for the pictures to show in place of the answer. */
export interface StepRule {
  /** From 1. */
  readonly number: number;
  readonly model: Model;
  readonly outline: Outline;
  readonly states: () => readonly StateSolution<number>[];
  readonly words: string;
  readonly earns: string;
  readonly isAnswer: boolean;
  /** The points of the rules so far, with this one last. */
  readonly path: readonly Point<number>[];
}

export function stepRuleAt({ model, program, stages, last, spare }: Trace, index: number): StepRule {
  const { policy: trail, time, value } = stages[index];
  const [policy, chain] = [policyOf(trail), chainOf(program)];
  const visited = visitedUnder(chain, policy);
  const outline = outlineOfPolicy(program, policy, (state) => visited[state] === 1);
  const statesUnder = cached((own: typeof policy) => {
    const visits = visitsOf(chain, own, new Factored(chain, own));
    return model.states.map(({ actions }, i) => {
      const running = actions.map((_, action) => (action === outline.choices[i] ? visits[i] : 0));
      return stateSolution(floats, own[i] === STOP ? visits[i] : 0, running, 0);
    });
  });
  return {
    number: index + 1,
    model,
    outline,
    states: () => statesUnder(policy),
    words: policyText(model, program, policy),
    earns: `It earns ${amountText(value)}, and its mean stopping time is ${amountText(time)}.`,
    isAnswer:
      index <= last && amounts.same(time, stages[last].time) && (!spare || stages[last].next.kind === "rest"),
    path: stages
      .slice(0, index + 1)
      .map((stage) => ({ time: floatOf(stage.time), value: floatOf(stage.value) })),
  };
}
