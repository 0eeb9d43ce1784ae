import type { ReactNode } from "react";
import type { Assessment } from "../../../analysis/markov-rule.ts";
import { formatDecimal } from "../../../model/display.ts";
import { compare, subtract, toNumber } from "../../../model/rational.ts";
import type { Shown } from "../../../store/results.ts";
import { useAnswerHidden } from "../../../store/view.ts";
import { useWriters } from "../../shared/numbers.ts";

const FLOAT_DOUBT = 1e-10;

export function Score({ shown, assessment }: { shown: Shown; assessment: Assessment }): ReactNode {
  const { amount } = useWriters();
  const hidden = useAnswerHidden();
  if (!assessment.stops) {
    return (
      <p className="prose warning">
        This rule may never stop: it can get into states that it never leaves, and in which every δ is 0. Its
        mean time is infinite, so no budget allows it.
      </p>
    );
  }
  const {
    evaluation: { value, expectedTime },
    exact,
  } = assessment;
  const { solution } = shown;
  const within =
    exact && shown.alpha
      ? compare(exact.time, shown.alpha) <= 0
      : expectedTime <= solution.alpha * (1 + FLOAT_DOUBT);
  const exactGap = exact && shown.exact && subtract(shown.exact.value, exact.value);
  const gap = exactGap ? toNumber(exactGap) : solution.value - value;
  const optimal = exactGap ? exactGap.n === 0n : gap <= FLOAT_DOUBT * Math.abs(solution.value);
  const overBy =
    exact && shown.alpha ? toNumber(subtract(exact.time, shown.alpha)) : expectedTime - solution.alpha;
  const comparison = optimal ? " It is optimal." : ` It is ${amount(gap, exactGap)} short of V.`;
  return (
    <>
      <dl className="figures">
        <div>
          <dt>
            Your value <b>J</b>
          </dt>
          <dd className="main">{amount(value, exact?.value)}</dd>
        </div>
        <div>
          <dt>
            Your mean time <b>E[τ]</b>
          </dt>
          <dd className="main">{amount(expectedTime, exact?.time)}</dd>
        </div>
      </dl>
      <p className={within ? "prose" : "prose warning"}>
        {within
          ? `${shown.alpha ? "Your rule is within the budget." : "There is no budget to keep to."}${hidden ? "" : comparison}`
          : `Your rule is over the budget by ${formatDecimal(overBy)}, so it does not count.`}
      </p>
    </>
  );
}
