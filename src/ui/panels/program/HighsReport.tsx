import type { ReactNode } from "react";
import type { Comparison } from "../../../analysis/second-opinion.ts";
import { formatDecimal, plural } from "../../../model/display.ts";
import { type Shown, useResults } from "../../../store/results.ts";

const FINDINGS: Record<Comparison, string> = {
  agrees: "That agrees with V.",
  "too fine": "The difference from V is too small for HiGHS to judge.",
  silent: "It found no optimum to compare with V.",
  disagrees: "That disagrees with V.",
};

/** What HiGHS itself made of MP(II) at this α. */
export function HighsReport({ shown }: { shown: Shown }): ReactNode {
  const opinion = useResults(({ verdict }) => (verdict?.of === shown ? verdict.opinion : null));
  if (!opinion) return <p className="highs-report quiet">HiGHS solves this program once α comes to rest…</p>;
  const { status, objective, iterations, comparison } = opinion;
  return (
    <p className="highs-report" data-testid="highs-report">
      HiGHS: status <b>{status}</b>
      {objective !== null && (
        <>
          , objective <b>{formatDecimal(objective, 8)}</b>
        </>
      )}
      , after{" "}
      <b title="After its first solve of a model, HiGHS starts from its last basis">
        {plural(iterations, "simplex iteration")}
      </b>
      . {FINDINGS[comparison]}
      {comparison !== "agrees" && shown.exact && " V has an exact proof, which outranks it."}
    </p>
  );
}
