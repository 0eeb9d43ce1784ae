import type { ReactNode } from "react";
import { actionOf, type DraftState, initialRow, rowEntries } from "../../model/draft.ts";
import { cellOf, setCell, setMayStop } from "../../model/edits.ts";
import { isFormula, isRest, REST } from "../../model/row.ts";
import type { CellField } from "../../model/validate.ts";
import { showDialog } from "../../store/dialog.ts";
import { edit, useDocument } from "../../store/document.ts";
import { Menu } from "../shared/Menu.tsx";
import { shorten } from "../shared/text.ts";
import { addDiscount } from "./Discount.tsx";

interface Props {
  readonly state: DraftState;
  readonly action: string;
  readonly field: CellField;
}

/** What a matrix seldom needs waits here. */
export function MoreTools({ state, action, field }: Props): ReactNode {
  const draft = useDocument((document) => document.draft);
  const name = shorten(state.name, 12);
  const row =
    field === "initial"
      ? initialRow(draft.states)
      : typeof field === "number" && actionOf(state, action)?.next;
  const takesRest =
    row && !isFormula(cellOf(state, action, field)) && !rowEntries(row).some(([, text]) => isRest(text));
  const items: (readonly [label: string, act: () => void] | false | undefined)[] = [
    takesRest && [
      "Give this cell the rest of its row",
      () => edit((now) => setCell(now, state.id, action, field, REST)),
    ],
    state.mayStop === undefined && [
      `Forbid stopping in ${name}`,
      () => edit((now) => setMayStop(now, state.id, false)),
    ],
    draft.discount === undefined && ["Add a discount", addDiscount],
    draft.notice === undefined && ["Add what to notice", () => edit((now) => ({ ...now, notice: "" }))],
    ["Help with formulas", () => showDialog("formulas")],
    ["Start a model in formulas…", () => showDialog("examples")],
  ];
  return (
    <Menu className="link tools" label="More">
      {(close) =>
        items.map(
          (item) =>
            item && (
              <button
                type="button"
                key={item[0]}
                onClick={() => {
                  close();
                  item[1]();
                }}
              >
                {item[0]}
              </button>
            ),
        )
      }
    </Menu>
  );
}
