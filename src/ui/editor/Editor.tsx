import { lazy, type ReactNode, Suspense, useRef, useState } from "react";
import { actionNames } from "../../model/draft.ts";
import { useDocument } from "../../store/document.ts";
import { chosenAction, setView, useScreen, useView } from "../../store/view.ts";
import { History } from "../shared/History.tsx";
import { About } from "./About.tsx";
import { ActionBar } from "./ActionBar.tsx";
import { type Cursor, clamped } from "./cursor.ts";
import { Discount } from "./Discount.tsx";
import { Grid, type GridHandle } from "./Grid.tsx";
import { PrintedTables } from "./PrintedTables.tsx";
import { Problems } from "./Problems.tsx";
import { RowTools } from "./RowTools.tsx";
import "./editor.css";
import "./form/form.css";

const FormulaEditor = lazy(async () => ({
  default: (await import("./form/FormulaEditor.tsx")).FormulaEditor,
}));

const setAction = (action: string): void => setView({ action });

function Matrix(): ReactNode {
  const states = useDocument((state) => state.draft.states);
  const action = useView((view) => chosenAction(states, view.action));
  const [wanted, setCursor] = useState<Cursor>({ row: 0, column: 0 });
  const grid = useRef<GridHandle>(null);
  const names = actionNames(states);
  const cursor = clamped(wanted, states.length);
  return (
    <>
      <ActionBar names={names} action={action} onChoose={setAction} />
      <Grid ref={grid} states={states} action={action} cursor={cursor} onCursor={setCursor} />
      <RowTools states={states} action={action} cursor={cursor} onGoTo={(cell) => grid.current?.goTo(cell)} />
      <Discount />
      <Problems />
    </>
  );
}

export function Editor(): ReactNode {
  const key = useDocument((state) => state.key);
  const formulas = useDocument((state) => state.draft.formulas);
  const printing = useScreen((screen) => screen.printing);
  return (
    <section className="pane editor" aria-label="Model editor">
      <About tools={<History />} />
      {formulas ? (
        <Suspense>
          <FormulaEditor key={key} formulas={formulas} />
        </Suspense>
      ) : (
        <Matrix key={key} />
      )}
      {printing && <PrintedTables />}
    </section>
  );
}
