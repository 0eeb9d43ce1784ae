import {
  type ReactNode,
  type Ref,
  useCallback,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
} from "react";
import { FIXED_FIELDS } from "../../model/bulk-edits.ts";
import { actionOf, type DraftState, indexById } from "../../model/draft.ts";
import { isFormula } from "../../model/row.ts";
import { useBuilt } from "../../store/building.ts";
import { setView, useView } from "../../store/view.ts";
import { Spacer } from "../shared/StateTable.tsx";
import { textWidth } from "../shared/text.ts";
import { BASE_FONT_PX, useSize } from "../shared/use-size.ts";
import { useWindow } from "../shared/use-window.ts";
import type { CellEvents } from "./Cell.tsx";
import { type Cursor, cursorAfter } from "./cursor.ts";
import { type ColumnWidths, GridHead } from "./GridHead.tsx";
import { GridRow, ROW_PX } from "./GridRow.tsx";
import { pasteAt } from "./paste.ts";

export interface GridHandle {
  goTo(cursor: Cursor): void;
}

interface Props {
  readonly states: readonly DraftState[];
  readonly action: string;
  readonly cursor: Cursor;
  readonly onCursor: (cursor: Cursor) => void;
  readonly readOnly?: boolean;
  readonly ref?: Ref<GridHandle>;
}

const HEAD_PX = 42;
const USUAL_FONT_PX = 13;
const SAMPLED_ROWS = 40;
const PRINTABLE_STATES = 12;

/** A formula shows its value, which is about this long. */
const asShown = (text: string): string => (isFormula(text) ? "0.125" : text);

function columnWidths(states: readonly DraftState[], action: string, fontPx: number): ColumnWidths {
  const sample = states.slice(0, SAMPLED_ROWS);
  const fit = (texts: string[], least: number, most: number): number =>
    Math.ceil(
      Math.min(
        (most * fontPx) / USUAL_FONT_PX,
        texts.reduce((widest, text) => Math.max(widest, textWidth(text, fontPx) + 8), least),
      ),
    );
  const names = sample.map((state) => state.name);
  const probabilities = sample.flatMap((state) =>
    Object.values(actionOf(state, action)?.next ?? {})
      .slice(0, SAMPLED_ROWS)
      .map(asShown),
  );
  return {
    name: fit(names, 42, 92),
    amount: fit(
      sample
        .flatMap((state) => [state.initial, state.reward, actionOf(state, action)?.cost ?? ""])
        .map(asShown),
      38,
      92,
    ),
    target: Math.max(fit(names, 36, 60), fit(probabilities, states.length > PRINTABLE_STATES ? 46 : 36, 92)),
    total: 42,
  };
}

/** Scrolls by arithmetic, since the cell may be outside the window and so not in the page yet. */
function reveal(scroller: HTMLElement, { row, column }: Cursor, widths: ColumnWidths): void {
  const within = (offset: number, start: number, end: number): number =>
    Math.min(start, Math.max(offset, end));
  scroller.scrollTop = within(
    scroller.scrollTop,
    row * ROW_PX,
    HEAD_PX + (row + 1) * ROW_PX - scroller.clientHeight,
  );
  if (column === 0) return;
  const target = column - FIXED_FIELDS.length;
  const left = target < 0 ? (column - 1) * widths.amount : 3 * widths.amount + target * widths.target;
  const right = widths.name + left + widths.target + widths.total;
  scroller.scrollLeft = within(scroller.scrollLeft, left, right - scroller.clientWidth);
}

export function Grid({ states, action, cursor, onCursor, readOnly = false, ref }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const size = useSize(scroller);
  const fontPx = size.pixelsPerUnit * BASE_FONT_PX;
  const widths = useMemo(() => columnWidths(states, action, fontPx), [states, action, fontPx]);
  const rows = useWindow(scroller, "rows", states.length, ROW_PX);
  const targets = useWindow(scroller, "columns", states.length, widths.target, { leadPx: 3 * widths.amount });
  const latestWidths = useRef(widths);
  const latestStates = useRef(states);
  const pendingFocus = useRef<Cursor | null>(null);

  useLayoutEffect(() => {
    latestWidths.current = widths;
    latestStates.current = states;
    const wanted = pendingFocus.current;
    const input =
      wanted && scroller.current?.querySelector<HTMLElement>(`[data-cell="${wanted.row}:${wanted.column}"]`);
    if (!input) return;
    pendingFocus.current = null;
    input.focus({ preventScroll: true });
  });

  const goTo = useCallback(
    (next: Cursor): void => {
      pendingFocus.current = next;
      if (scroller.current) reveal(scroller.current, next, latestWidths.current);
      onCursor(next);
    },
    [onCursor],
  );
  useImperativeHandle(ref, () => ({ goTo }), [goTo]);

  const events = useMemo(
    (): CellEvents => ({
      onFocus(at) {
        const { id } = latestStates.current[at.row];
        onCursor(at);
        setView({ selected: id });
      },
      onPaste: pasteAt,
      onKeyDown(event, at) {
        if (event.key === "F2") event.currentTarget.selectionStart = event.currentTarget.value.length;
        if (event.key === "Escape") scroller.current?.nextElementSibling?.querySelector("button")?.focus();
        const next = cursorAfter(event, at, latestStates.current.length);
        if (!next) return;
        event.preventDefault();
        event.currentTarget.select();
        goTo(next);
      },
    }),
    [onCursor, goTo],
  );

  const selectedRow = useView((view) => indexById(states).get(view.selected ?? -1));
  useEffect(() => {
    if (selectedRow === undefined || !scroller.current || scroller.current.contains(document.activeElement))
      return;
    onCursor({ row: selectedRow, column: 0 });
    reveal(scroller.current, { row: selectedRow, column: 0 }, latestWidths.current);
  }, [selectedRow, onCursor]);

  const problems = useBuilt((built) => built.problems);
  const width = widths.name + 3 * widths.amount + states.length * widths.target + widths.total;
  const room = size.width * size.pixelsPerUnit;
  const stopRow = rows.indices.includes(cursor.row) ? cursor.row : rows.start;
  const stopColumn =
    cursor.column < FIXED_FIELDS.length || targets.indices.includes(cursor.column - FIXED_FIELDS.length)
      ? cursor.column
      : 0;
  return (
    <div className={states.length > PRINTABLE_STATES ? "matrix too-wide-to-print" : "matrix"} ref={scroller}>
      <table
        aria-label={`Transition matrix of ${action}`}
        aria-rowcount={states.length + 2}
        style={{ width }}
      >
        <GridHead states={states} targets={targets} widths={widths} scrolls={room > 0 && width > room + 1} />
        <tbody>
          <Spacer height={rows.start * ROW_PX} />
          {rows.indices.map((row) => (
            <GridRow
              key={states[row].id}
              {...{ states, row, action, targets, problems, readOnly, events }}
              tabStop={row === stopRow ? stopColumn : null}
            />
          ))}
          <Spacer height={(states.length - rows.end) * ROW_PX} />
        </tbody>
      </table>
    </div>
  );
}
