import { type ReactNode, useMemo } from "react";
import { SUMMARY_HEAD } from "../../../analysis/working/page.ts";
import type { Trace } from "../../../analysis/working/trace.ts";
import { rowsNear, summaryRow } from "../../../analysis/working/working.ts";

/** The rules up to the budget, one to a row. */
export function Summary({ trace, go }: { trace: Trace; go: (step: number) => void }): ReactNode {
  const rows = useMemo(() => rowsNear(trace, trace.last).map((index) => summaryRow(trace, index)), [trace]);
  return (
    <section className="summary" aria-label="The steps" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {SUMMARY_HEAD.map((head) => (
              <th scope="col" key={head}>
                {head}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([step, ...cells]) => (
            <tr key={step}>
              <th scope="row">
                <button
                  type="button"
                  className="link"
                  aria-label={`Go to step ${step}`}
                  onClick={() => go(Number(step))}
                >
                  {step}
                </button>
              </th>
              {cells.map((cell, k) => (
                <td key={k}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
