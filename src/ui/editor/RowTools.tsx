import { type ReactNode, useRef } from "react";
import { FIXED_FIELDS, fieldAt } from "../../model/bulk-edits.ts";
import { actionOf, type DraftState, indexById } from "../../model/draft.ts";
import { addState, allowAction, forbidAction, removeState, setCell, setMayStop } from "../../model/edits.ts";
import { LIMITS } from "../../model/limits.ts";
import { chancesIn, valueIn } from "../../model/lookup.ts";
import { toNumber } from "../../model/rational.ts";
import { useBuilt } from "../../store/building.ts";
import { currentDraft, edit, endGesture } from "../../store/document.ts";
import { beginRebalance, canRebalance } from "../../store/rebalancing.ts";
import { setView } from "../../store/view.ts";
import { CommitField } from "../shared/CommitField.tsx";
import { Icon } from "../shared/Icon.tsx";
import { shorten } from "../shared/text.ts";
import type { Cursor } from "./cursor.ts";
import { MoreTools } from "./MoreTools.tsx";
import { RangeTools } from "./RangeTools.tsx";

function ProbabilitySlider({
  state,
  action,
  target,
}: {
  state: DraftState;
  action: string;
  target: DraftState;
}): ReactNode {
  const moveTo = useRef<((probability: number) => void) | null>(null);
  const probability = useBuilt(({ drawn }) => toNumber(valueIn(drawn, state.id, action, target.id)));
  function release(): void {
    moveTo.current = null;
    endGesture();
  }
  return (
    <label className="probability-slider">
      <span>
        Slide {shorten(state.name, 10)} → {shorten(target.name, 10)}
      </span>
      <input
        type="range"
        min={0}
        max={1}
        step={0.01}
        value={probability}
        onChange={(event) => {
          moveTo.current ??= beginRebalance(state, action, target.id);
          moveTo.current(event.target.valueAsNumber);
        }}
        onPointerUp={release}
        onBlur={release}
      />
    </label>
  );
}

function add(): void {
  edit(addState);
  setView({ selected: currentDraft().states.at(-1)?.id });
}

interface Props {
  readonly states: readonly DraftState[];
  readonly action: string;
  readonly cursor: Cursor;
  readonly onGoTo: (cell: Cursor) => void;
}

const SEEN_WHOLE = 12;
const MOST_SHORTCUTS = 6;

/** In a wide matrix the few cells that are not zero are hard to find by scrolling. */
function Shortcuts({ states, action, cursor: { row }, onGoTo }: Props): ReactNode {
  const ids = [...useBuilt(({ drawn }) => chancesIn(drawn, states[row].id, action)).keys()];
  return (
    <p className="hint">
      Row {shorten(states[row].name, 8)} leads to{ids.length === 0 && " no state"}
      {ids.slice(0, MOST_SHORTCUTS).map((id) => {
        const index = indexById(states).get(id) ?? 0;
        return (
          <button
            type="button"
            className="link"
            key={id}
            title="Go to this cell"
            onClick={() => onGoTo({ row, column: FIXED_FIELDS.length + index })}
          >
            {shorten(states[index].name, 6)}
          </button>
        );
      })}
      {ids.length > MOST_SHORTCUTS && `and ${ids.length - MOST_SHORTCUTS} more`}
    </p>
  );
}

function Ban({ state }: { state: DraftState }): ReactNode {
  const name = shorten(state.name, 10);
  return (
    <span className="ban">
      <label htmlFor="may-stop">May stop in {name} when</label>{" "}
      <CommitField
        id="may-stop"
        className="short"
        placeholder="never"
        value={state.mayStop === "0" ? "" : (state.mayStop ?? "")}
        onCommit={(text) => void edit((draft) => setCell(draft, state.id, "", "mayStop", text.trim() || "0"))}
      />
      <button
        type="button"
        className="link"
        onClick={() => edit((draft) => setMayStop(draft, state.id, true))}
      >
        Always allow it
      </button>
    </span>
  );
}

/** Acts on the row that the cursor is in. */
export function RowTools(props: Props): ReactNode {
  const { states, action, cursor } = props;
  const state = states[cursor.row];
  const target: DraftState | undefined = states[cursor.column - FIXED_FIELDS.length];
  const allowed = actionOf(state, action) !== undefined;
  const name = shorten(state.name, 10);
  return (
    <div className="row-tools">
      <button type="button" disabled={states.length >= LIMITS.states} onClick={add}>
        <Icon name="plus" /> Add state
      </button>
      <button
        type="button"
        disabled={states.length === 1}
        onClick={() => edit((draft) => removeState(draft, state.id))}
      >
        Remove state {name}
      </button>
      <label className="check">
        <input
          type="checkbox"
          checked={allowed}
          onChange={() => edit((draft) => (allowed ? forbidAction : allowAction)(draft, state.id, action))}
        />
        Allow “{shorten(action, 10)}” in {name}
      </label>
      {state.mayStop !== undefined && <Ban state={state} />}
      <div className="row-foot">
        {cursor.anchor ? (
          <RangeTools {...{ states, action, cursor }} readOnly={false} />
        ) : target && canRebalance(state, action, target.id) ? (
          <ProbabilitySlider
            key={`${state.id} ${action} ${target.id}`}
            state={state}
            action={action}
            target={target}
          />
        ) : states.length > SEEN_WHOLE ? (
          <Shortcuts {...props} />
        ) : (
          <p className="hint">Type 0.25, 1/4 or 1 − p, paste cells, or drag a chance sideways.</p>
        )}
        <MoreTools state={state} action={action} field={fieldAt(states, cursor.column)} />
      </div>
    </div>
  );
}
