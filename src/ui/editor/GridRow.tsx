import type { ReactNode } from "react";
import { FIXED_FIELDS, fieldAt } from "../../model/bulk-edits.ts";
import { actionOf, type DraftState, indexById } from "../../model/draft.ts";
import { chancesIn } from "../../model/lookup.ts";
import type { Range } from "../../model/range-edits.ts";
import { sum } from "../../model/rational.ts";
import type { CellField, Problem } from "../../model/validate.ts";
import { useBuilt } from "../../store/building.ts";
import { pointingAt, useIsPointed } from "../shared/pointing.ts";
import { RowSum } from "../shared/RowSum.tsx";
import { classes } from "../shared/text.ts";
import type { Window } from "../shared/use-window.ts";
import { Cell, type CellEvents } from "./Cell.tsx";

export const ROW_PX = 27;

const LABELS: Record<(typeof FIXED_FIELDS)[number], string> = {
  name: "Name of state",
  initial: "Initial probability β of",
  reward: "Reward r of",
  cost: "Cost c in",
};

interface Props {
  readonly states: readonly DraftState[];
  readonly row: number;
  readonly action: string;
  readonly targets: Window;
  readonly problems: readonly Problem[];
  /** The column that Tab enters the grid at, if that is in this row. */
  readonly tabStop: number | null;
  /** The selected cells, if any are in this row. */
  readonly range: Range | null;
  readonly readOnly: boolean;
  readonly events: CellEvents;
}

export function GridRow({
  states,
  row,
  action,
  targets,
  problems,
  tabStop,
  range,
  readOnly,
  events,
}: Props): ReactNode {
  const state = states[row];
  const next = actionOf(state, action)?.next;
  const drawn = useBuilt((built) => built.drawn);
  const banned = drawn?.states[indexById(drawn.states).get(state.id) ?? -1]?.mayStop === false;
  const unread = problems.some(
    ({ place }) =>
      place.kind === "cell" && place.state === state.id && place.action === action && place.field !== "cost",
  );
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
        : `${LABELS[FIXED_FIELDS[column]]} ${field === "name" ? row + 1 : state.name}`;
    return (
      <td
        key={field}
        className={classes(
          typeof field === "string" && field,
          range && column >= range.left && column <= range.right && "in-range",
        )}
      >
        <Cell
          {...{ state, action, field, label, events, row, column, readOnly }}
          banned={banned && field === "reward"}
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
        {next ? (
          <RowSum sum={unread ? null : sum([...chancesIn(drawn, state.id, action).values()])} />
        ) : (
          <span className="sum">{state.actions.length || banned ? "–" : "stops"}</span>
        )}
      </td>
    </tr>
  );
}
