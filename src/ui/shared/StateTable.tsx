import { type ReactNode, useEffect, useRef } from "react";
import { indexById } from "../../model/draft.ts";
import { cached } from "../../model/model.ts";
import { setView, useView } from "../../store/view.ts";
import { pointingAt, useIsPointed } from "./pointing.ts";
import { shorten, textWidth } from "./text.ts";
import { useWindow } from "./use-window.ts";

interface Named {
  readonly id: number;
  readonly name: string;
}

interface Props {
  readonly label: string;
  readonly states: readonly Named[];
  readonly head: ReactNode;
  /** The cells change with α. */
  readonly live?: boolean;
  readonly cells: (index: number) => ReactNode;
}

export const ROW_PX = 32;
const NAME_LETTERS = 22;

const nameWidth: (states: readonly Named[]) => number = cached((states) =>
  Math.max(80, ...states.map(({ name }) => textWidth(shorten(name, NAME_LETTERS), 13) + 20)),
);

export function Spacer({ height }: { height: number }): ReactNode {
  // biome-ignore lint/a11y/noAriaHiddenOnFocusable: an empty row takes no focus
  return height > 0 && <tr aria-hidden="true" style={{ height }} />;
}

function StateRow({
  state,
  index,
  children,
}: {
  state: Named;
  index: number;
  children: ReactNode;
}): ReactNode {
  return (
    <tr
      aria-rowindex={index + 2}
      className={useIsPointed(state.id) ? "pointed" : undefined}
      style={{ height: ROW_PX }}
      onClick={() => setView({ selected: state.id })}
      {...pointingAt(state.id)}
    >
      <th scope="row" title={state.name}>
        {shorten(state.name, NAME_LETTERS)}
      </th>
      {children}
    </tr>
  );
}

/** A row for each entry of `states`. It renders only the rows in view, and scrolls to the selected state. */
export function StateTable({ label, states, head, cells, live }: Props): ReactNode {
  const scroller = useRef<HTMLElement>(null);
  const rows = useWindow(scroller, "rows", states.length, ROW_PX, { onScreenOnly: live });
  const selected = useView((view) => indexById(states).get(view.selected ?? -1));
  useEffect(() => {
    const element = scroller.current;
    if (!element || selected === undefined) return;
    const top = selected * ROW_PX;
    if (top < element.scrollTop || top > element.scrollTop + element.clientHeight - 2 * ROW_PX)
      element.scrollTop = top;
  }, [selected]);
  return (
    <section className="state-table" ref={scroller} aria-label={label} tabIndex={0}>
      <table aria-label={label} aria-rowcount={states.length + 1}>
        <thead>
          <tr>
            <th scope="col" style={{ width: nameWidth(states) }}>
              State
            </th>
            {head}
          </tr>
        </thead>
        <tbody>
          <Spacer height={rows.start * ROW_PX} />
          {rows.indices.map((index) => (
            <StateRow key={`${states[index].id} ${index}`} state={states[index]} index={index}>
              {cells(index)}
            </StateRow>
          ))}
          <Spacer height={(states.length - rows.end) * ROW_PX} />
        </tbody>
      </table>
    </section>
  );
}
