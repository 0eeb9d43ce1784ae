import { memo, type ReactNode, useRef } from "react";
import { cutText } from "../../../analysis/obstacle.ts";
import { LIMITS } from "../../../model/limits.ts";
import { goToAlpha } from "../../../store/alpha-axis.ts";
import { cornersIn, type Result } from "../../../store/results.ts";
import { useWriters } from "../../shared/numbers.ts";
import { ROW_PX, Spacer } from "../../shared/StateTable.tsx";
import { Term } from "../../shared/Term.tsx";
import { useWindow } from "../../shared/use-window.ts";

export const CornerTable = memo(function CornerTable({ result }: { result: Result }): ReactNode {
  const { amount } = useWriters();
  const corners = cornersIn(result);
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useWindow(scroller, "rows", corners.length, ROW_PX);
  const cut = result.stage === "done" && cutText(result.rounded);
  return (
    <>
      <div className="state-table" ref={scroller}>
        <table aria-label="Corners of the curve" aria-rowcount={corners.length + 1}>
          <thead>
            <tr>
              <th scope="col">
                <Term name="corner">Corner</Term> at α
              </th>
              <th scope="col">Value V</th>
              <th scope="col">Next slope</th>
            </tr>
          </thead>
          <tbody>
            <Spacer height={rows.start * ROW_PX} />
            {rows.indices.map((index) => {
              const { alpha, value, slope, exact, text } = corners[index];
              return (
                <tr key={index} aria-rowindex={index + 2} style={{ height: ROW_PX }}>
                  <td>
                    <button
                      type="button"
                      className="link flush"
                      title="Go to this corner"
                      disabled={alpha > LIMITS.alpha}
                      onClick={() => goToAlpha(text)}
                    >
                      {amount(alpha, exact?.alpha)}
                    </button>
                  </td>
                  <td>{amount(value, exact?.value)}</td>
                  <td>{amount(slope, exact?.slope)}</td>
                </tr>
              );
            })}
            <Spacer height={(corners.length - rows.end) * ROW_PX} />
          </tbody>
        </table>
      </div>
      {cut && <p className="hint">{cut}</p>}
    </>
  );
});
