import { policyOf } from "../../solver/policy.ts";
import { describePolicy, earningText, type TrialRule } from "../trial-rule.ts";
import { amounts, floatOf } from "./amount.ts";
import type { Trace } from "./trace.ts";

export function stepRuleAt({ model, stages, last, spare }: Trace, index: number): TrialRule {
  const stage = stages[index];
  return {
    ...describePolicy(model, policyOf(stage.policy)),
    label: `step ${index + 1}`,
    title: `Rule of step ${index + 1}`,
    heading: `Step ${index + 1} of the working`,
    earns: earningText(stage),
    isAnswer:
      index <= last &&
      amounts.same(stage.time, stages[last].time) &&
      (!spare || stages[last].next.kind === "rest"),
    path: stages
      .slice(0, index + 1)
      .map(({ time, value }) => ({ time: floatOf(time), value: floatOf(value) })),
  };
}
