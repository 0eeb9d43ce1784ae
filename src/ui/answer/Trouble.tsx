import type { ReactNode } from "react";
import { BEYOND_FLOATS } from "../../analysis/answer-key.ts";
import { isComplete } from "../../solver/curve.ts";
import { useFreshness, useResults } from "../../store/results.ts";
import { restartSolver } from "../../store/solving.ts";

function Warning({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="trouble" role="alert">
      {children}
    </p>
  );
}

/** Why there is no answer, or why the one shown should not be trusted. */
export function Trouble(): ReactNode {
  const { failure, loading, result, shown, verdict } = useResults();
  const freshness = useFreshness();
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
  if (freshness === "invalid") {
    return (
      <Warning>
        {shown ? "Out of date: this is the last good result." : "No result yet."} Mend the model to solve it.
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
  if (result?.stage === "done" && !isComplete(result.rounded))
    return <Warning>The curve ends early. {BEYOND_FLOATS}</Warning>;
  if (!shown) return <p className="loading">Solving…</p>;
  if (verdict?.of !== shown) return null;
  if (!verdict.replayed)
    return <Warning>This result is unverified: replaying the rule from β gives other numbers.</Warning>;
  return (
    verdict.opinion?.agrees === false && (
      <Warning>This result is unverified: HiGHS does not confirm the value.</Warning>
    )
  );
}
