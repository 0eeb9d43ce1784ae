import { floats } from "../model/field.ts";
import type { Model } from "../model/model.ts";
import { chainOf } from "../solver/chain.ts";
import type { Point } from "../solver/curve.ts";
import { Factored } from "../solver/factored.ts";
import type { Outline } from "../solver/outline.ts";
import { type Policy, STOP, visitedUnder } from "../solver/policy.ts";
import { programOf } from "../solver/program.ts";
import { visitsOf } from "../solver/prospects.ts";
import { type StateSolution, stateSolution } from "../solver/solution.ts";
import { type Amount, amountText } from "./working/amount.ts";
import { outlineOfPolicy, policyText } from "./working/names.ts";

/** A rule that a tab is trying out, for the pictures to show in place of the answer. */
export interface TrialRule {
  /** What marks it on the curve, such as "step 3". */
  readonly label: string;
  /** The title of its picture. */
  readonly title: string;
  /** What leads in its words. */
  readonly heading: string;
  readonly model: Model;
  readonly outline: Outline;
  readonly states: () => readonly StateSolution<number>[];
  readonly words: string;
  readonly earns: string;
  readonly isAnswer: boolean;
  /** The points of the rules that led to it, with its own last. */
  readonly path: readonly Point<number>[];
}

export const earningText = ({ time, value }: Point<Amount>): string =>
  `It earns ${amountText(value)}, and its mean stopping time is ${amountText(time)}.`;

export function describePolicy(
  model: Model,
  policy: Policy,
): Pick<TrialRule, "model" | "outline" | "states" | "words"> {
  const program = programOf(model);
  const chain = chainOf(program);
  const visited = visitedUnder(chain, policy);
  const outline = outlineOfPolicy(program, policy, (state) => visited[state] === 1);
  let states: StateSolution<number>[] | undefined;
  function findStates(): StateSolution<number>[] {
    const visits = visitsOf(chain, policy, new Factored(chain, policy));
    return model.states.map(({ actions }, i) => {
      const running = actions.map((_, action) => (action === outline.choices[i] ? visits[i] : 0));
      return stateSolution(floats, policy[i] === STOP ? visits[i] : 0, running, 0);
    });
  }
  return {
    model,
    outline,
    states: () => (states ??= findStates()),
    words: policyText(model, program, policy),
  };
}
