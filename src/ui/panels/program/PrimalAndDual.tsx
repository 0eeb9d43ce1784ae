import type { ReactNode } from "react";
import type { Shown } from "../../../store/results.ts";
import { HighsReport } from "./HighsReport.tsx";
import { Lines, Notes, useSelectedState } from "./Lines.tsx";
import { dualLines, primalLines } from "./linear-lines.ts";

export function PrimalAndDual({ shown }: { shown: Shown }): ReactNode {
  const { model } = shown.result;
  const selected = useSelectedState(model);
  return (
    <>
      <div className="columns paired">
        <section aria-label="Primal">
          <h3>
            Primal <span className="quiet">· choose how often to go on (x) and to stop (y)</span>
          </h3>
          <Lines lines={primalLines(model, shown.alpha, selected)} />
        </section>
        <section className="dual" aria-label="Dual">
          <h3>
            Dual <span className="quiet">· choose each state’s worth (v) and a price of time (λ)</span>
          </h3>
          <Lines lines={dualLines(model, shown.alpha, selected)} />
        </section>
      </div>
      <HighsReport shown={shown} />
      <Notes model={model}>
        <span className="dual">At the right of each constraint is its variable in the other program.</span>
      </Notes>
    </>
  );
}
