import type { ReactNode } from "react";
import { formatCount } from "../../model/display.ts";
import {
  actionNames,
  actionOf,
  type DraftState,
  indexById,
  type Row,
  rowEntries,
} from "../../model/draft.ts";
import { useBuilt } from "../../store/building.ts";
import { useDocument } from "../../store/document.ts";
import { useView } from "../../store/view.ts";
import { statesToRead } from "./states-to-read.ts";

/** A wider matrix does not fit the paper, so each row lists its moves. */
const MOST_COLUMNS = 12;
const MOST_ROWS = 2000;
const MOST_MOVES = 20_000;

function ActionTable({ states, action }: { states: readonly DraftState[]; action: string }): ReactNode {
  const square = states.length <= MOST_COLUMNS;
  const moves = (next: Row): string =>
    rowEntries(next)
      .map(([id, chance]) => `${states[indexById(states).get(id) ?? -1]?.name} (${chance})`)
      .join("; ");
  return (
    <table className={square ? "square" : undefined}>
      <caption>Action “{action}”</caption>
      <thead>
        <tr>
          {["State", "start β", "reward r", "cost c"].map((name) => (
            <th key={name}>{name}</th>
          ))}
          {square ? (
            states.map(({ id, name }) => <th key={id}>to {name}</th>)
          ) : (
            <th>moves to (with chance p)</th>
          )}
        </tr>
      </thead>
      <tbody>
        {states.map((state) => {
          const own = actionOf(state, action);
          const ban = state.mayStop === "0" ? " (may not stop)" : state.mayStop && ` (if ${state.mayStop})`;
          return (
            <tr key={state.id}>
              <th>{state.name}</th>
              <td>{state.initial || 0}</td>
              <td>
                {state.reward || 0}
                {ban}
              </td>
              <td>{own ? own.cost || 0 : "–"}</td>
              {square ? (
                states.map(({ id }) => <td key={id}>{own ? own.next[id] || 0 : "–"}</td>)
              ) : (
                <td>{own ? moves(own.next) : "–"}</td>
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** On paper no action can be chosen, so each has its table. Formulas that make many states speak for themselves. */
export function PrintedTables(): ReactNode {
  const { states: typed, formulas } = useDocument(({ draft }) => draft);
  const model = useBuilt((built) => built.model);
  const showsMatrix = useView((view) => view.showsMatrix);
  const states = formulas ? model && statesToRead(model) : typed;
  if (!states || (formulas && !showsMatrix && states.length > MOST_COLUMNS)) return null;
  const names = actionNames(states);
  const moves = (): number =>
    states.flatMap(({ actions }) => actions).reduce((count, { next }) => count + Object.keys(next).length, 0);
  return (
    <div className="printed-tables">
      {states.length * names.length > MOST_ROWS || moves() > MOST_MOVES ? (
        <p className="quiet">
          The tables of {formatCount(states.length)} states are too long to print. Export them as a file.
        </p>
      ) : (
        (names.length ? names : ["none"]).map((action) => (
          <ActionTable key={action} states={states} action={action} />
        ))
      )}
    </div>
  );
}
