import { type ReactNode, useState } from "react";
import { expanded } from "../../../formulas/expand.ts";
import { positionsOf } from "../../../layout/positions.ts";
import { plural } from "../../../model/display.ts";
import { actionNames } from "../../../model/draft.ts";
import type { Formulas } from "../../../model/formulas.ts";
import type { Model } from "../../../model/model.ts";
import { useBuilt } from "../../../store/building.ts";
import { showDialog } from "../../../store/dialog.ts";
import { edit } from "../../../store/document.ts";
import { chosenAction, setView, useView } from "../../../store/view.ts";
import { Choice } from "../../shared/Choice.tsx";
import { ActionPicker } from "../ActionBar.tsx";
import type { Cursor } from "../cursor.ts";
import { Grid } from "../Grid.tsx";
import { Problems } from "../Problems.tsx";
import { statesToRead } from "../states-to-read.ts";
import { FormulaForm } from "./FormulaForm.tsx";

const SIDES = [
  [false, "Formulas"],
  [true, "Matrix"],
] as const;

const setAction = (action: string): void => setView({ action });

function MadeMatrix({ model }: { model: Model }): ReactNode {
  const states = statesToRead(model);
  const action = useView((view) => chosenAction(states, view.action));
  const [cursor, setCursor] = useState<Cursor>({ row: 0, column: 0 });
  return (
    <>
      <Grid readOnly states={states} action={action} cursor={cursor} onCursor={setCursor} />
      <div className="row-tools">
        <span className="quiet">Action</span>
        <ActionPicker names={actionNames(states)} action={action} onChoose={setAction} />
        <button
          type="button"
          className="tools"
          title="The formulas and their sliders give way to the numbers. Undo brings them back."
          onClick={() => edit((draft) => expanded(draft, model, positionsOf(draft, model)))}
        >
          Turn into plain cells
        </button>
      </div>
    </>
  );
}

export function FormulaEditor({ formulas }: { formulas: Formulas }): ReactNode {
  const showsMatrix = useView((view) => view.showsMatrix);
  const model = useBuilt((built) => built.model);
  return (
    <>
      <div className="action-bar">
        <Choice
          label="Show the model as"
          value={showsMatrix}
          options={SIDES}
          onChange={(on) => setView({ showsMatrix: on })}
        />
        <span className="quiet" data-testid="state-count">
          {model && plural(model.states.length, "state")}
        </span>
        <button
          type="button"
          className="link tools"
          aria-label="Help with formulas"
          aria-haspopup="dialog"
          onClick={() => showDialog("formulas")}
        >
          Help
        </button>
      </div>
      {!showsMatrix ? (
        <FormulaForm formulas={formulas} />
      ) : model ? (
        <MadeMatrix model={model} />
      ) : (
        <p className="quiet">The matrix appears once the formulas make a model.</p>
      )}
      <Problems inForm={!showsMatrix} />
    </>
  );
}
