import {
  type ClipboardEvent,
  type KeyboardEvent,
  memo,
  type ReactNode,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { briefText } from "../../model/display.ts";
import { actionOf, type DraftState } from "../../model/draft.ts";
import { cellOf, setCell } from "../../model/edits.ts";
import { valueIn } from "../../model/lookup.ts";
import { toNumber } from "../../model/rational.ts";
import { isFormula } from "../../model/row.ts";
import type { CellField } from "../../model/validate.ts";
import { useBuilt } from "../../store/building.ts";
import { edit, endGesture } from "../../store/document.ts";
import { beginRebalance, canRebalance } from "../../store/rebalancing.ts";
import { classes } from "../shared/text.ts";
import { useDrag } from "../shared/use-drag.ts";
import type { Cursor } from "./cursor.ts";

export interface CellEvents {
  onFocus(cursor: Cursor): void;
  /** A click or typing: either way, the range gives way to this cell. */
  onChoose(cursor: Cursor): void;
  onExtend(cursor: Cursor): void;
  onCopy(event: ClipboardEvent): void;
  onPaste(event: ClipboardEvent): void;
  onKeyDown(event: KeyboardEvent<HTMLInputElement>): void;
}

interface Props extends Cursor {
  readonly state: DraftState;
  readonly action: string;
  readonly field: CellField;
  readonly label: string;
  readonly error: string | undefined;
  readonly isTabStop: boolean;
  readonly readOnly: boolean;
  /** Stopping is not allowed in this state, so its reward is not used. */
  readonly banned: boolean;
  readonly events: CellEvents;
}

/** Dragging this far takes a probability from 0 to 1. */
const FULL_DRAG_PX = 200;

export const Cell = memo(function Cell({
  state,
  action,
  field,
  label,
  error,
  isTabStop,
  readOnly,
  banned,
  events,
  row,
  column,
}: Props): ReactNode {
  const isProbability = typeof field === "number";
  const text = cellOf(state, action, field);
  const formula = field !== "name" && !readOnly && isFormula(text);
  const probability = useBuilt(({ drawn }) =>
    isProbability ? toNumber(valueIn(drawn, state.id, action, field)) : 0,
  );
  const comesTo = useBuilt(({ drawn }) =>
    formula && !error ? briefText(valueIn(drawn, state.id, action, field)) : text,
  );
  const element = useRef<HTMLInputElement>(null);
  const [editing, setEditing] = useState(false);
  // By now the formula has taken the place of its value.
  useLayoutEffect(() => {
    if (editing) element.current?.select();
  }, [editing]);
  const drag = useDrag((event) => {
    const input = event.currentTarget as HTMLInputElement;
    if (event.shiftKey && document.activeElement !== input) {
      event.preventDefault();
      events.onExtend({ row, column });
      return null;
    }
    if (document.activeElement === input) events.onChoose({ row, column });
    // A focused cell is for text, and a finger is for scrolling.
    if (document.activeElement === input || event.pointerType === "touch") return null;
    event.preventDefault();
    const moveTo =
      isProbability && !readOnly && canRebalance(state, action, field)
        ? beginRebalance(state, action, field)
        : null;
    return {
      move: (_event, dx) => moveTo?.(probability + dx / FULL_DRAG_PX),
      end(_event, moved) {
        if (moved && moveTo) return;
        events.onChoose({ row, column });
        input.focus();
      },
    };
  });
  const lacksAction = (isProbability || field === "cost") && !actionOf(state, action);
  return (
    <input
      type="text"
      ref={element}
      className={classes(isProbability && "probability", formula && "formula", banned && "banned")}
      readOnly={readOnly}
      style={isProbability ? { backgroundSize: `${Math.min(1, probability) * 100}% 80%` } : undefined}
      autoComplete="off"
      spellCheck={false}
      data-cell={`${row}:${column}`}
      tabIndex={isTabStop ? 0 : -1}
      aria-label={label}
      aria-invalid={error ? true : undefined}
      title={
        error ??
        (field === "name"
          ? state.name
          : banned
            ? `Stopping is not allowed in ${state.name}`
            : formula
              ? `${label}: ${text}`
              : label)
      }
      placeholder={lacksAction ? "–" : field === "name" ? "name" : "0"}
      value={editing && !readOnly ? text : banned ? "⊘" : comesTo}
      onChange={({ target }) => {
        edit((draft) => setCell(draft, state.id, action, field, target.value), `cell ${row}:${column}`);
        events.onChoose({ row, column });
      }}
      onFocus={(event) => {
        event.target.select();
        setEditing(true);
        events.onFocus({ row, column });
      }}
      onBlur={() => {
        setEditing(false);
        endGesture();
      }}
      onCopy={events.onCopy}
      onCut={events.onCopy}
      onPaste={readOnly ? undefined : events.onPaste}
      onKeyDown={events.onKeyDown}
      {...drag}
    />
  );
});
