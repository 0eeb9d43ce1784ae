import { type PointerEvent, type ReactNode, useLayoutEffect, useRef } from "react";
import { indexById } from "../../model/draft.ts";
import { outlineAfter } from "../../solver/curves.ts";
import { type Result, useResults } from "../../store/results.ts";
import { setView, useView } from "../../store/view.ts";
import type { Scale } from "../shared/Axes.tsx";
import { shorten } from "../shared/text.ts";
import { STRIP_NAME_LETTERS } from "./frame.ts";
import { paintStrips } from "./paint-strips.ts";

const NAME_HEIGHT = 9;

interface Props {
  readonly result: Result;
  readonly x: Scale;
  readonly width: number;
  readonly height: number;
  readonly pixelsPerUnit: number;
}

function Needle({ x, height }: Pick<Props, "x" | "height">): ReactNode {
  const alpha = useResults(({ shown }) => shown?.solution.alpha);
  if (alpha === undefined || alpha > x.domain()[1]) return null;
  return <path className="needle" d={`M${x(alpha) - 1.5} -1h3v${height + 1}h-3z`} />;
}

/** δ of every state along the α axis. The Solution tab gives the same as a table. */
export function Strips({ result, x, width, height, pixelsPerUnit }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { model, chain, rounded } = result;
  const { states } = model;
  const [left, right] = x.range();
  const density = pixelsPerUnit * Math.min(2, window.devicePixelRatio);
  const [columns, lines] = [Math.round(right - left), Math.round(height * density)];
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d", { willReadFrequently: true });
    if (!context) return;
    Object.assign(context.canvas, { width: columns, height: lines });
    const pixels = context.createImageData(columns, lines);
    const alphas = Array.from({ length: columns }, (_, k) =>
      x.invert(left + ((k + 0.5) * (right - left)) / columns),
    );
    paintStrips(
      pixels,
      alphas.map((alpha) => outlineAfter(model, { chain, rounded }, alpha)),
    );
    context.putImageData(pixels, 0, 0);
  }, [model, chain, rounded, x, left, right, columns, lines]);

  const rowHeight = height / states.length;
  const every = rowHeight >= NAME_HEIGHT ? 1 : Math.ceil((NAME_HEIGHT + 3) / rowHeight);
  const pointed = useView((view) => indexById(states).get(view.pointed ?? -1));
  const named = (row: number): boolean =>
    row === pointed || (row % every === every >> 1 && Math.abs(row - (pointed ?? Infinity)) >= every);

  function point(event: PointerEvent): void {
    const box = event.currentTarget.getBoundingClientRect();
    setView({
      pointed: states[Math.floor(((event.clientY - box.top) / box.height) * states.length)]?.id ?? null,
    });
  }

  return (
    <div
      className="strips"
      style={{ aspectRatio: width / height }}
      onPointerMove={point}
      onPointerLeave={() => setView({ pointed: null })}
    >
      <canvas
        ref={canvas}
        data-testid="strips"
        style={{ left: `${(100 * left) / width}%`, width: `${(100 * (right - left)) / width}%` }}
      />
      <svg
        viewBox={`0 0 ${width} ${height}`}
        fontSize={every === 1 ? Math.min(11, rowHeight + 0.5) : 10}
        role="img"
        aria-label="The stop probability of each state along the time budget"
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
        <Needle x={x} height={height} />
      </svg>
    </div>
  );
}
