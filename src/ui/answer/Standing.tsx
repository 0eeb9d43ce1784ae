import type { ReactNode } from "react";
import { ROUNDED_PROOF } from "../../analysis/words.ts";
import { plural } from "../../model/display.ts";
import { type Freshness, type ResultsState, useFreshness, useResults } from "../../store/results.ts";
import { Icon } from "../shared/Icon.tsx";

type Badge = readonly [tone: "proved" | "plain" | "doubt", label: string, explanation: string];

function standingOf({ result, shown, verdict, failure }: ResultsState, freshness: Freshness): Badge | null {
  if (!failure && freshness !== "invalid" && result?.stage === "tracing") {
    return [
      "plain",
      `Tracing: ${plural(result.rounded.length, "piece")}`,
      "The curve is still being worked out.",
    ];
  }
  if (!shown) return null;
  if (freshness === "invalid" || (freshness === "behind" && failure))
    return ["doubt", "Out of date", "This is the result for an earlier model."];
  if (freshness === "behind")
    return ["plain", "Solving…", "The result shown is not yet for this model and α."];
  const checked = verdict?.of === shown ? verdict : null;
  if (checked && (!checked.replayed || checked.opinion?.upheld === false)) {
    return ["doubt", "Unverified", "An independent check disagrees with this result."];
  }
  if (shown.result.model.rounded && (shown.exact || checked?.opinion?.exactValue))
    return ["proved", "Proved, for the rounded model", ROUNDED_PROOF];
  if (shown.exact) {
    const label = shown.solution.attained ? "Proved optimal" : "Supremum proved";
    return ["proved", label, "Primal and dual feasibility were checked in exact fractions."];
  }
  if (checked?.opinion?.exactValue)
    return ["proved", "Value proved optimal", "HiGHS’s basis was re-solved and checked in exact fractions."];
  if (checked?.opinion)
    return [
      "plain",
      "Checked, not proved",
      checked.opinion.comparison === "agrees"
        ? "A replay of the rule and HiGHS agree in floating point. The model is too large for fractions."
        : "The rule was replayed and its prices checked in floating point. HiGHS cannot judge it: see the Program tab.",
    ];
  return ["plain", "Checking…", "The result is being checked."];
}

/** How far the answer on screen can be trusted. */
export function Standing(): ReactNode {
  const standing = standingOf(useResults(), useFreshness());
  if (!standing) return <span className="standing" />;
  const [tone, label, explanation] = standing;
  return (
    <span className={`standing ${tone}`} title={explanation}>
      {tone === "proved" && <Icon name="check" />} {label}
    </span>
  );
}
