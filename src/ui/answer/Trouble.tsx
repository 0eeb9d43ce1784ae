import type { ReactNode } from "react";
import { BEYOND_FLOATS } from "../../analysis/answer-key.ts";
import { useDocument } from "../../store/document.ts";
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
  const alpha = useDocument((state) => state.draft.alpha);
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
