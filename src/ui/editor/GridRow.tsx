import type { ReactNode } from "react";
import { FIXED_FIELDS, fieldAt } from "../../model/bulk-edits.ts";
import { formatDecimal } from "../../model/display.ts";
import { actionOf, type DraftState, type Row } from "../../model/draft.ts";
import { toNumber } from "../../model/rational.ts";
import { readRow, sumsToOne } from "../../model/row.ts";
import type { CellField, Problem } from "../../model/validate.ts";
import { pointingAt, useIsPointed } from "../shared/pointing.ts";
import { classes } from "../shared/text.ts";
import type { Window } from "../shared/use-window.ts";
import { Cell, type CellEvents } from "./Cell.tsx";

export const ROW_PX = 30;

const LABELS: Record<(typeof FIXED_FIELDS)[number], string> = {
  name: "Name of state",
  initial: "Initial probability β of",
  reward: "Reward r of",
  cost: "Cost c in",
};

export function RowSum({ row }: { row: Row }): ReactNode {
  const { sum, errors } = readRow(row);
  if (errors.size) return <span className="sum off">?</span>;
  if (sumsToOne(row)) return <span className="sum">1</span>;
  const text = formatDecimal(toNumber(sum), 3);
  return <span className="sum off">{text === "1" ? "≠ 1" : text}</span>;
}

interface Props {
  readonly states: readonly DraftState[];
  readonly row: number;
  readonly action: string;
  readonly targets: Window;
  readonly problems: readonly Problem[];
  /** The column that Tab enters the grid at, if that is in this row. */
  readonly tabStop: number | null;
  readonly events: CellEvents;
}

export function GridRow({ states, row, action, targets, problems, tabStop, events }: Props): ReactNode {
  const state = states[row];
  const next = actionOf(state, action)?.next;
  const errorIn = (field: CellField): string | undefined =>
    problems.find(
      ({ place }) =>
        place.kind === "cell" &&
        place.state === state.id &&
        place.field === field &&
        (place.action ?? action) === action,
    )?.message;

  function cell(column: number): ReactNode {
    const field = fieldAt(states, column);
    const label =
      typeof field === "number"
        ? `Probability from ${state.name} to ${states[column - FIXED_FIELDS.length].name}`
        : `${LABELS[field]} ${field === "name" ? row + 1 : state.name}`;
    return (
      <td key={field} className={typeof field === "number" ? undefined : field}>
        <Cell
          {...{ state, action, field, label, events, row, column }}
          error={errorIn(field)}
          isTabStop={tabStop === column}
        />
      </td>
    );
  }

  return (
    <tr
      className={classes(useIsPointed(state.id) && "pointed", tabStop !== null && "current")}
      style={{ height: ROW_PX }}
      aria-rowindex={row + 3}
      {...pointingAt(state.id)}
    >
      {FIXED_FIELDS.map((_, column) => cell(column))}
      {targets.start > 0 && <td />}
      {targets.indices.map((index) => cell(index + FIXED_FIELDS.length))}
      {targets.end < states.length && <td />}
      <td className="total">
        {next ? <RowSum row={next} /> : <span className="sum">{state.actions.length ? "–" : "stops"}</span>}
      </td>
    </tr>
  );
}
