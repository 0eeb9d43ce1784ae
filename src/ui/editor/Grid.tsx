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
import { type DraftState, indexById } from "../../model/draft.ts";
import { useBuilt } from "../../store/building.ts";
import { setView, useView } from "../../store/view.ts";
import { Spacer } from "../shared/StateTable.tsx";
import { BASE_FONT_PX, useSize } from "../shared/use-size.ts";
import { useWindow } from "../shared/use-window.ts";
import type { CellEvents } from "./Cell.tsx";
import { type ColumnWidths, columnStart, columnWidths, coverCutColumns, tableWidth } from "./columns.ts";
import { type Cursor, clamped, cursorAfter, extended, isSameCell, rangeOf, rangeText } from "./cursor.ts";
import { GridHead } from "./GridHead.tsx";
import { GridRow, ROW_PX } from "./GridRow.tsx";
import { pasteAt } from "./paste.ts";
import { copySelection, editSelection } from "./selection.ts";
import { useRoom } from "./use-room.ts";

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
const SAMPLED_ROWS = 40;
const ROOMY_PX = 760;
/** Room for more rows than this would push the tabs down. */
const MOST_FITTED_ROWS = 7;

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
  const left = columnStart(widths, column);
  const right = widths.name + columnStart(widths, column + 1) + widths.total;
  scroller.scrollLeft = within(scroller.scrollLeft, left, right - scroller.clientWidth);
}

export function Grid({ states, action, cursor: wanted, onCursor, readOnly = false, ref }: Props): ReactNode {
  const cursor = clamped(wanted, states.length);
  const scroller = useRef<HTMLDivElement>(null);
  const size = useSize(scroller);
  const fontPx = size.pixelsPerUnit * BASE_FONT_PX;
  const room = size.width * size.pixelsPerUnit;
  const roomy = room > ROOMY_PX;
  const drawn = useBuilt((built) => built.drawn);
  const rows = useWindow(scroller, "rows", states.length, ROW_PX);
  const widths = useMemo(() => {
    const sample = [
      ...states.slice(0, SAMPLED_ROWS),
      ...states.slice(Math.max(SAMPLED_ROWS, rows.start), rows.end),
    ];
    return columnWidths(sample, action, drawn, fontPx, roomy);
  }, [states, rows.start, rows.end, action, drawn, fontPx, roomy]);
  const targets = useWindow(scroller, "columns", states.length, widths.target, { leadPx: 3 * widths.amount });
  const latestWidths = useRef(widths);
  const latest = useRef({ states, action, cursor, readOnly });
  const pendingFocus = useRef<Cursor | null>(null);

  useLayoutEffect(() => {
    latestWidths.current = widths;
    latest.current = { states, action, cursor, readOnly };
    const pending = pendingFocus.current;
    const input =
      pending &&
      scroller.current?.querySelector<HTMLElement>(`[data-cell="${pending.row}:${pending.column}"]`);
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
        const { states, cursor } = latest.current;
        // The focus follows a range's moving corner, and must not drop the range when it arrives.
        if (!isSameCell(at, cursor)) onCursor(at);
        if (scroller.current) reveal(scroller.current, at, latestWidths.current);
        setView({ selected: states[at.row].id });
      },
      onChoose: (at) => latest.current.cursor.anchor && onCursor(at),
      onExtend: (at) => goTo(extended(latest.current.cursor, at)),
      onCopy: (event) => copySelection(event, latest.current),
      onPaste: (event) => pasteAt(event, latest.current.cursor),
      onKeyDown(event) {
        const { states, cursor } = latest.current;
        const input = event.currentTarget;
        if (editSelection(event, latest.current)) return event.preventDefault();
        if (event.key === "F2") input.selectionStart = input.value.length;
        if (cursor.anchor && (event.key === "F2" || event.key === "Escape"))
          return onCursor({ row: cursor.row, column: cursor.column });
        if (event.key === "Escape") {
          input.blur();
          scroller.current?.nextElementSibling?.querySelector("button")?.focus();
        }
        const next = cursorAfter(event, cursor, states.length);
        if (!next) return;
        event.preventDefault();
        input.select();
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
  const width = tableWidth(widths, states.length);
  useRoom(states.length, width, HEAD_PX + Math.min(states.length, MOST_FITTED_ROWS) * ROW_PX);
  useLayoutEffect(() => {
    if (scroller.current && room > 0) coverCutColumns(scroller.current, widths);
  }, [widths, room]);
  const range = cursor.anchor && rangeOf(cursor);
  const stopRow = rows.indices.includes(cursor.row) ? cursor.row : rows.start;
  const stopColumn =
    cursor.column < FIXED_FIELDS.length || targets.indices.includes(cursor.column - FIXED_FIELDS.length)
      ? cursor.column
      : 0;
  return (
    <div className="matrix" ref={scroller} onScroll={(event) => coverCutColumns(event.currentTarget, widths)}>
      <p className="for-readers" aria-live="polite">
        {range && `Selected ${rangeText(range)}`}
      </p>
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
              range={range && row >= range.top && row <= range.bottom ? range : null}
              tabStop={row === stopRow ? stopColumn : null}
            />
          ))}
          <Spacer height={(states.length - rows.end) * ROW_PX} />
        </tbody>
      </table>
    </div>
  );
}
