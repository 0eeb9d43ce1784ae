import type { ReactNode } from "react";
import { BEYOND_FLOATS } from "../../analysis/obstacle.ts";
import { LIMITS } from "../../model/limits.ts";
import { NO_BUDGET } from "../../model/number-text.ts";
import { currentAxisEnd, goToAlpha, roundText } from "../../store/alpha-axis.ts";
import { cancelBuilding, resumeBuilding, useBuilt } from "../../store/building.ts";
import { useDocument } from "../../store/document.ts";
import { cornersIn, useFreshness, useResults } from "../../store/results.ts";
import { restartSolver } from "../../store/solving.ts";
import { useScreen } from "../../store/view.ts";
import { useLasting } from "../shared/Stale.tsx";

function Warning({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="trouble" role="alert">
      {children}
    </p>
  );
}

/** Why there is no answer, or why the one shown should not be trusted. */
export function Trouble(): ReactNode {
  const { failure, loading, result, shown, obstacle, verdict } = useResults();
  const freshness = useFreshness();
  const alpha = useDocument((state) => state.draft.alpha);
  const status = useBuilt((built) => built.status);
  const problem = useBuilt((built) => built.problems[0]?.message);
  const onStage = useScreen((screen) => screen.mode !== "explore");
  const unbegun = useBuilt(({ source, drawn }) => !drawn && source.formulas !== undefined) && !onStage;
  const slowBuild = useLasting(status === "working");
  if (failure) {
    return (
      <Warning>
        {failure} Your model is kept.{" "}
        <button type="button" onClick={restartSolver}>
          Retry
        </button>
      </Warning>
    );
  }
  if (status === "cancelled") {
    return (
      <Warning>
        Making the states was cancelled{shown && ", so this result is out of date"}.{" "}
        <button type="button" onClick={resumeBuilding}>
          Make them
        </button>
      </Warning>
    );
  }
  if (slowBuild && loading === null) {
    return (
      <p className="loading">
        Making the states…{" "}
        <button type="button" onClick={cancelBuilding}>
          Cancel
        </button>
      </p>
    );
  }
  if (freshness === "invalid" && unbegun)
    return <p className="loading">The answer appears here once the formulas make a model.</p>;
  if (freshness === "invalid") {
    return (
      <Warning>
        {shown ? "Out of date: this is the last good result." : "No result yet."}{" "}
        {onStage ? problem : "Mend the model to solve it."}
      </Warning>
    );
  }
  if (loading !== null) {
    return (
      <label className="loading">
        {loading < 1 ? `Loading the solver, ${Math.floor(100 * loading)}%` : "Starting the solver"}{" "}
        <progress value={loading} />
      </label>
    );
  }
  if (obstacle && result) {
    const [first] = cornersIn(result);
    const [label, text] =
      obstacle.kind === "unbounded"
        ? ["Set a budget", roundText(currentAxisEnd())]
        : first.alpha <= LIMITS.alpha
          ? ["Go to the least α", first.text]
          : ["Drop the budget", NO_BUDGET];
    return (
      <p className="rule long" role="status">
        {obstacle.text}{" "}
        <button type="button" onClick={() => goToAlpha(text)}>
          {label}
        </button>
      </p>
    );
  }
  if (freshness === "behind" && result?.standIn?.alphaText === alpha && !result.standIn.solution)
    return <Warning>There is no answer at this α. {BEYOND_FLOATS}</Warning>;
  if (!shown) return <p className="loading">Solving…</p>;
  if (verdict?.of !== shown) return null;
  if (!verdict.replayed)
    return <Warning>This result is unverified: replaying the rule from β gives other numbers.</Warning>;
  return (
    verdict.opinion?.upheld === false && (
      <Warning>This result is unverified: an independent solve does not confirm the value.</Warning>
    )
  );
}
