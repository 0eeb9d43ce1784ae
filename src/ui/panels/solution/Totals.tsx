import type { ReactNode } from "react";
import { evaluateOccupation } from "../../../analysis/evaluate.ts";
import { formatDecimal } from "../../../model/display.ts";
import { floats } from "../../../model/field.ts";
import { inFloats, isDiscounted } from "../../../model/model.ts";
import type { Shown } from "../../../store/results.ts";
import { useWriters } from "../../shared/numbers.ts";

export function Totals({ shown: { result, solution, exact } }: { shown: Shown }): ReactNode {
  const { amount } = useWriters();
  const { reward, cost, expectedTime } = evaluateOccupation(floats, inFloats(result.model), solution.states);
  return (
    <>
      <div className="totals">
        <p>
          Mean time E[τ] = 1 + Σx = 1 + {formatDecimal(expectedTime - 1)} ={" "}
          <b>{amount(solution.expectedTime, exact?.expectedTime)}</b>
        </p>
        <p>
          {solution.attained ? "Value V" : "This rule’s value"} = reward Σry − cost Σcx ={" "}
          {formatDecimal(reward)} − {cost < 0 ? `(${formatDecimal(cost)})` : formatDecimal(cost)} ={" "}
          <b>{amount(solution.earned, exact?.earned)}</b>
        </p>
      </div>
      <p className="hint">
        x is how often, on average, a run goes on from a state, and y is the chance that it stops there. So δ
        = y ÷ (x + y).
        {isDiscounted(result.model) &&
          " Both are discounted: what y lacks of 1 is the chance that the process ends first."}
      </p>
    </>
  );
}
