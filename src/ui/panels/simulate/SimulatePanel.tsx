import { type ReactNode, useMemo } from "react";
import { ruleOf } from "../../../analysis/rule.ts";
import { ruleWithEnding, withEnding } from "../../../analysis/with-ending.ts";
import { floats } from "../../../model/field.ts";
import type { Shown } from "../../../store/results.ts";
import { ManyRuns } from "./ManyRuns.tsx";
import { OneRun } from "./OneRun.tsx";
import "./simulate.css";

export default function SimulatePanel({ shown }: { shown: Shown }): ReactNode {
  const rule = useMemo(
    () => ruleWithEnding(shown.result.model, ruleOf(floats, shown.solution.states)),
    [shown],
  );
  return (
    <div className="columns">
      <OneRun model={withEnding(shown.result.model)} rule={rule} />
      <ManyRuns shown={shown} rule={rule} />
    </div>
  );
}
