import type { ReactNode } from "react";
import type { DraftState } from "../../model/draft.ts";
import { pointingAt, useIsPointed } from "../shared/pointing.ts";
import { Term } from "../shared/Term.tsx";
import type { Window } from "../shared/use-window.ts";
import type { ColumnWidths } from "./columns.ts";

function TargetHead({ state }: { state: DraftState }): ReactNode {
  return (
    <th
      scope="col"
      className={useIsPointed(state.id) ? "pointed" : undefined}
      title={state.name}
      {...pointingAt(state.id)}
    >
      {state.name || "?"}
    </th>
  );
}

interface Props {
  readonly states: readonly DraftState[];
  readonly targets: Window;
  readonly widths: ColumnWidths;
  /** Some systems hide scrollbars, and the Sum column would make a cut-off row look whole. */
  readonly scrolls: boolean;
}

export function GridHead({ states, targets, widths, scrolls }: Props): ReactNode {
  const [before, after] = [targets.start, states.length - targets.end];
  return (
    <>
      <colgroup>
        <col style={{ width: widths.name }} />
        <col span={3} style={{ width: widths.amount }} />
        {before > 0 && <col style={{ width: before * widths.target }} />}
        <col span={targets.indices.length} style={{ width: widths.target }} />
        {after > 0 && <col style={{ width: after * widths.target }} />}
        <col style={{ width: widths.total }} />
      </colgroup>
      <thead>
        <tr className="plain-names">
          <td className="name" />
          <td>
            <Term name="start">start</Term>
          </td>
          <td>
            <Term name="reward">reward</Term>
          </td>
          <td>
            <Term name="cost">cost</Term>
          </td>
          <td className="targets" colSpan={targets.indices.length + Math.sign(before) + Math.sign(after)}>
            <span style={{ left: widths.name + 6 }}>
              <Term name="chance">chance p</Term> {states.length > 2 ? "of moving to" : "to"}
            </span>
          </td>
          <td className="total">{scrolls && "more →"}</td>
        </tr>
        <tr>
          <th scope="col" className="name">
            State
          </th>
          <th scope="col">β</th>
          <th scope="col">r</th>
          <th scope="col">c</th>
          {before > 0 && <td />}
          {targets.indices.map((index) => (
            <TargetHead key={states[index].id} state={states[index]} />
          ))}
          {after > 0 && <td />}
          <th scope="col" className="total">
            Sum
          </th>
        </tr>
      </thead>
    </>
  );
}
