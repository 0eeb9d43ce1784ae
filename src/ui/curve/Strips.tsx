import { type PointerEvent, type ReactNode, useLayoutEffect, useMemo, useRef } from "react";
import { indexById } from "../../model/draft.ts";
import type { Outline } from "../../solver/outline.ts";
import { setView, useView } from "../../store/view.ts";
import type { Scale } from "../shared/Axes.tsx";
import { useDarkTheme } from "../shared/stop-colour.ts";
import { Term } from "../shared/Term.tsx";
import { shorten, textWidth } from "../shared/text.ts";
import { useModelMotion } from "../shared/use-held.ts";
import { STRIP_NAME_LETTERS } from "./frame.ts";
import { paintStrips } from "./paint-strips.ts";
import { actionRuns, type StripState, withoutIdleRows } from "./strip-rows.ts";

const NAME_HEIGHT = 9;
const COARSE_COLUMN = 5;

interface Props {
  readonly states: readonly StripState[];
  /** The rule at a value of the axis; null where there is none. */
  readonly ruleAt: (value: number) => Outline | null;
  readonly along: string;
  readonly x: Scale;
  readonly width: number;
  readonly pixelsPerUnit: number;
  readonly roomy: boolean;
  readonly children: ReactNode;
}

export function Needle({ x, at }: { x: Scale; at: number | undefined }): ReactNode {
  const [low, high] = x.domain();
  if (at === undefined || !(at >= low && at <= high)) return null;
  return <rect className="needle" x={x(at) - 1.5} y={-1} width={3} height="102%" />;
}

/** δ of every state along the axis. The Solution tab gives the same as a table. */
export function Strips({
  states: everyState,
  ruleAt,
  along,
  x,
  width,
  pixelsPerUnit,
  roomy,
  children,
}: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const dark = useDarkTheme();
  const [left, right] = x.range();
  // While the model itself moves, the strips are redrawn at every step, and coarsely.
  const columnWidth = useModelMotion() ? COARSE_COLUMN : 1;
  const columns = Math.max(1, Math.round((right - left) / columnWidth));
  const { states, rules } = useMemo(() => {
    const values = Array.from({ length: columns }, (_, k) =>
      x.invert(left + ((k + 0.5) * (right - left)) / columns),
    );
    return withoutIdleRows(everyState, values.map(ruleAt));
  }, [everyState, ruleAt, x, left, right, columns]);
  const height = Math.min(states.length * (roomy ? 15 : 11), roomy ? 104 : 56);
  const lines = Math.round(height * pixelsPerUnit * Math.min(2, window.devicePixelRatio));
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d", { willReadFrequently: true });
    if (!context) return;
    Object.assign(context.canvas, { width: rules.length, height: lines });
    const pixels = context.createImageData(rules.length, lines);
    paintStrips(pixels, rules, dark);
    context.putImageData(pixels, 0, 0);
  }, [rules, lines, dark]);

  const rowHeight = height / states.length;
  const every = rowHeight >= NAME_HEIGHT ? 1 : Math.ceil((NAME_HEIGHT + 3) / rowHeight);
  const fontSize = every === 1 ? Math.min(11, rowHeight + 0.5) : 10;
  const pointed = useView((view) => indexById(states).get(view.pointed ?? -1));
  const named = (row: number): boolean =>
    row === pointed || (row % every === every >> 1 && Math.abs(row - (pointed ?? Infinity)) >= every);
  const actionLabels = useMemo(
    () =>
      every === 1 &&
      states.flatMap((state, row) =>
        actionRuns(state, row, rules).map(({ from, to, names }) => {
          const text = [names.join(" or "), names.map((name) => [...name][0]).join("/")].find(
            (spelling) => textWidth(spelling, fontSize - 1) + 4 < (to - from) * columnWidth,
          );
          return (
            <text
              key={`${row} ${from}`}
              className="action"
              x={left + ((from + to) * columnWidth) / 2}
              y={(row + 0.42) * rowHeight}
              dy="0.35em"
              fontSize={fontSize - 1}
            >
              {text}
            </text>
          );
        }),
      ),
    [every, states, rules, left, columnWidth, rowHeight, fontSize],
  );

  function point(event: PointerEvent): void {
    const box = event.currentTarget.getBoundingClientRect();
    setView({
      pointed: states[Math.floor(((event.clientY - box.top) / box.height) * states.length)]?.id ?? null,
    });
  }

  return (
    <>
      <p className="hint">
        <Term name="stop">stop probability δ</Term> of each {states !== everyState && "visited "}state, along{" "}
        {along}
      </p>
      <div
        className="strips"
        style={{ aspectRatio: width / height }}
        onPointerMove={(event) => event.buttons === 0 && point(event)}
        onPointerLeave={() => setView({ pointed: null })}
      >
        <canvas
          ref={canvas}
          data-testid="strips"
          style={{ left: `${(100 * left) / width}%`, width: `${(100 * (right - left)) / width}%` }}
        />
        <svg
          viewBox={`0 0 ${width} ${height}`}
          fontSize={fontSize}
          role="img"
          aria-label={`The stop probability of each state along ${along}`}
        >
          {states.map(
            ({ id, name }, row) =>
              named(row) && (
                <text
                  key={id}
                  className={row === pointed ? "pointed" : undefined}
                  x={left - 7}
                  y={(row + 0.45) * rowHeight}
                  dy="0.35em"
                >
                  {shorten(name, STRIP_NAME_LETTERS)}
                </text>
              ),
          )}
          {pointed !== undefined && (
            <rect
              className="pointed"
              x={left}
              y={pointed * rowHeight - 1}
              width={right - left}
              height={Math.max(2, rowHeight)}
            />
          )}
          {children}
          {actionLabels}
        </svg>
      </div>
    </>
  );
}
