import { lazy, type ReactNode, Suspense, useRef } from "react";
import { useDocument } from "../../store/document.ts";
import { setView, useAnswerHidden, useView } from "../../store/view.ts";
import { shorten } from "../shared/text.ts";
import { useSize } from "../shared/use-size.ts";
import { AlphaControls } from "./AlphaControls.tsx";
import { BudgetPlot } from "./BudgetPlot.tsx";
import { CompareMenu } from "./CompareMenu.tsx";
import "./curve.css";

const SweepPlot = lazy(() => import("./SweepPlot.tsx"));

function AxisChoice({ against }: { against: string | undefined }): ReactNode {
  const parameters = useDocument(({ draft }) => draft.parameters);
  if (!parameters?.length) return null;
  return (
    <select
      aria-label="Plot the value against"
      value={against ?? ""}
      onChange={(event) => setView({ against: event.target.value || null })}
    >
      <option value="">against α</option>
      {parameters.map(({ name }, k) => (
        <option key={k} value={name}>
          against {shorten(name, 10)}
        </option>
      ))}
    </select>
  );
}

export function ValueCurve(): ReactNode {
  const pane = useRef<HTMLElement>(null);
  const roomy = useSize(pane).height > 340;
  const wanted = useView((view) => view.against);
  const hidden = useAnswerHidden();
  const parameter = useDocument(({ draft }) =>
    hidden ? undefined : draft.parameters?.find(({ name }) => name === wanted),
  );
  return (
    <section className="pane curve" ref={pane} aria-label="Value curve">
      <div className="pane-head">
        <h2>{parameter ? `What ${shorten(parameter.name, 12)} changes` : "What time is worth"}</h2>
        <div className="tools plot-tools">
          {!hidden && <AxisChoice against={parameter?.name} />}
          {!parameter && <CompareMenu />}
        </div>
      </div>
      {parameter ? (
        <Suspense fallback={<div className="chart" />}>
          <SweepPlot parameter={parameter} roomy={roomy} />
        </Suspense>
      ) : (
        <BudgetPlot roomy={roomy} />
      )}
      <AlphaControls onAxis={!parameter} />
    </section>
  );
}
