import { min } from "d3";
import { useMemo } from "react";
import type { Deadlines } from "../../analysis/deadline.ts";
import type { DeterministicRules, Outcome } from "../../analysis/deterministic.ts";
import { cornersIn, useResults } from "../../store/results.ts";
import { useDeadlines, useDeterministicRules } from "../../store/rivals.ts";
import { useAnswerHidden, useView } from "../../store/view.ts";
import { useAssessment } from "../../store/your-rule.ts";

/** What is drawn on the curve's plot beside V. Each is null when it is off or not ready. */
export interface Overlays {
  readonly wantsRules: boolean;
  readonly wantsDeadlines: boolean;
  readonly rules: DeterministicRules | null;
  /** Past the limit for listing, the rules at the corners of the curve stand in. */
  readonly cornerRules: readonly Outcome[] | null;
  readonly deadlines: Deadlines | null;
  readonly yours: Outcome | null;
}

export function useOverlays(): Overlays {
  const wantsRules = useView((view) => view.deterministic);
  const wantsDeadlines = useView((view) => view.deadline);
  const rules = useDeterministicRules(wantsRules);
  const deadlines = useDeadlines(wantsDeadlines);
  const assessment = useAssessment(useView((view) => view.tab === "yours")).latest;
  const hidden = useAnswerHidden();
  const corners = useResults(({ result }) =>
    result && rules?.enumerated === false && !hidden ? cornersIn(result) : null,
  );
  return useMemo(() => {
    const yours = assessment?.stops
      ? { time: assessment.evaluation.expectedTime, value: assessment.evaluation.value }
      : null;
    const cornerRules = corners?.length ? corners.map(({ alpha, value }) => ({ time: alpha, value })) : null;
    return { wantsRules, wantsDeadlines, rules, cornerRules, deadlines, yours };
  }, [wantsRules, wantsDeadlines, rules, corners, deadlines, assessment]);
}

/** The low values that the plot should make room for. */
export function overlayValues({ rules, yours }: Overlays, axisEnd: number): number[] {
  const lowest = rules?.enumerated
    ? min(rules.outcomes, ({ time, value }) => (time <= axisEnd ? value : undefined))
    : undefined;
  return [lowest, yours?.value].filter((value) => value !== undefined);
}
