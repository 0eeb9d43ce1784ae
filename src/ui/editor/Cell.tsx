import { type ClipboardEvent, type KeyboardEvent, memo, type ReactNode } from "react";
import { actionOf, type DraftState } from "../../model/draft.ts";
import { cellOf, setCell } from "../../model/edits.ts";
import type { CellField } from "../../model/validate.ts";
import { edit, endGesture } from "../../store/document.ts";
import { useDrag } from "../shared/use-drag.ts";
import type { Cursor } from "./cursor.ts";
import { beginRebalance, probabilityOf } from "./probability-drag.ts";

export interface CellEvents {
  onFocus(cursor: Cursor): void;
  onPaste(event: ClipboardEvent, cursor: Cursor): void;
  onKeyDown(event: KeyboardEvent<HTMLInputElement>, cursor: Cursor): void;
}

interface Props extends Cursor {
  readonly state: DraftState;
  readonly action: string;
  readonly field: CellField;
  readonly label: string;
  readonly error: string | undefined;
  readonly isTabStop: boolean;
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
  events,
  row,
  column,
}: Props): ReactNode {
  const isProbability = typeof field === "number";
  const probability = isProbability ? probabilityOf(state, action, field) : 0;
  const drag = useDrag((event) => {
    const input = event.currentTarget as HTMLInputElement;
    // A focused cell is for text, and a finger is for scrolling.
    if (document.activeElement === input || event.pointerType === "touch") return null;
    event.preventDefault();
    const moveTo = isProbability && actionOf(state, action) ? beginRebalance(state, action, field) : null;
    return {
      move: (_event, dx) => moveTo?.(probability + dx / FULL_DRAG_PX),
      end: (_event, moved) => (moved && moveTo ? undefined : input.focus()),
    };
  });
  const lacksAction = (isProbability || field === "cost") && !actionOf(state, action);
  return (
    <input
      type="text"
      className={isProbability ? "probability" : undefined}
      style={isProbability ? { backgroundSize: `${Math.min(1, probability) * 100}% 80%` } : undefined}
      autoComplete="off"
      spellCheck={false}
      data-cell={`${row}:${column}`}
      tabIndex={isTabStop ? 0 : -1}
      aria-label={label}
      aria-invalid={error ? true : undefined}
      title={error ?? (field === "name" ? state.name : label)}
      placeholder={lacksAction ? "–" : field === "name" ? "name" : "0"}
      value={cellOf(state, action, field)}
      onChange={({ target }) =>
        edit((draft) => setCell(draft, state.id, action, field, target.value), `cell ${row}:${column}`)
      }
      onFocus={(event) => {
        event.target.select();
        events.onFocus({ row, column });
      }}
      onBlur={endGesture}
      onPaste={(event) => events.onPaste(event, { row, column })}
      onKeyDown={(event) => events.onKeyDown(event, { row, column })}
      {...drag}
    />
  );
});
