import type { ReactNode } from "react";
import type { Shown } from "../../../store/results.ts";
import { CornerTable } from "./CornerTable.tsx";
import { RuleTable } from "./RuleTable.tsx";
import { Totals } from "./Totals.tsx";

export function SolutionPanel({ shown }: { shown: Shown }): ReactNode {
  return (
    <div className="columns wide-first">
      <div>
        <RuleTable shown={shown} />
        <Totals shown={shown} />
      </div>
      <div className="corner-table">
        <CornerTable result={shown.result} />
      </div>
    </div>
  );
}
