import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { ROUNDED_PROOF } from "../../analysis/words.ts";
import { plural } from "../../model/display.ts";
import { enlarge, usePanes } from "../../store/panes.ts";
import { type Freshness, type ResultsState, useFreshness, useResults } from "../../store/results.ts";
import { openTab, setView, useScreen } from "../../store/view.ts";
import { Icon } from "../shared/Icon.tsx";

type Badge = readonly [tone: "proved" | "plain" | "doubt", label: string, explanation: string];

const CHECKED = "Checked, not proved";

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
      CHECKED,
      checked.opinion.comparison === "agrees"
        ? "A replay of the rule and HiGHS agree in floating point. The model is too large for fractions."
        : "The rule was replayed and its prices checked in floating point. HiGHS cannot judge it: see the Program tab.",
    ];
  return ["plain", "Checking…", "The result is being checked."];
}

function openCertificate(): void {
  flushSync(() => {
    openTab("program");
    setView({ program: "certificate" });
    if (useScreen.getState().mode === "present" || usePanes.getState().enlarged) enlarge("tabs");
  });
  const panel = document.getElementById("tab-panel");
  panel?.focus({ preventScroll: true });
  // Room is made at once, since the certificate itself may still be loading.
  panel?.style.setProperty("min-height", "22em");
  panel?.scrollIntoView({ block: "nearest" });
}

/** How far the answer on screen can be trusted. */
export function Standing(): ReactNode {
  const standing = standingOf(useResults(), useFreshness());
  const hasTabs = useScreen(({ mode }) => mode !== "embed");
  if (!standing) return <span className="standing" />;
  const [tone, label, explanation] = standing;
  const settled = tone === "proved" || label === CHECKED;
  const content = (
    <>
      {tone === "proved" && <Icon name="check" />} {label}
    </>
  );
  return hasTabs && settled ? (
    <button
      type="button"
      className={`standing ${tone}`}
      title={`${explanation} Open the certificate.`}
      onClick={openCertificate}
    >
      {content}
    </button>
  ) : (
    <span className={`standing ${tone}`} title={explanation}>
      {content}
    </span>
  );
}
