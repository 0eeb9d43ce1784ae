import { type ReactNode, useState } from "react";
import { amountText } from "../../../analysis/working/amount.ts";
import type { Trace } from "../../../analysis/working/trace.ts";
import { isSameSource } from "../../../formulas/build.ts";
import { currentDraft, edit, useDocument } from "../../../store/document.ts";
import { fitsTable, ModelTable } from "../../shared/ModelTable.tsx";

/** What is being practised. A stray touch on a slider would otherwise mark a student against another problem. */
export function Problem({ trace: { model, alpha } }: { trace: Trace }): ReactNode {
  const [begun] = useState(currentDraft);
  const changed = useDocument(({ draft }) => draft.alpha !== begun.alpha || !isSameSource(draft, begun));
  return (
    <div className="problem-set">
      {fitsTable(model) && <ModelTable model={model} />}
      <p>
        <b>Find the best rule {alpha ? `for α = ${amountText(alpha, true)}` : "with no budget"}.</b>{" "}
        {changed && (
          <span className="warning" role="alert">
            This is no longer the problem that you began with.{" "}
            <button type="button" onClick={() => edit(() => begun)}>
              Go back to it
            </button>
          </span>
        )}
      </p>
    </div>
  );
}
