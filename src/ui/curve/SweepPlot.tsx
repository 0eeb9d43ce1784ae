import { extent, leastIndex, line, scaleLinear } from "d3";
import { type ReactNode, useCallback, useMemo, useRef } from "react";
import { formatDecimal } from "../../model/display.ts";
import type { Parameter } from "../../model/formulas.ts";
import { floatOf, snapTo, trackOf } from "../../model/parameters.ts";
import { endGesture, slideParameter } from "../../store/document.ts";
import { useFreshness, useShown } from "../../store/results.ts";
import { cancelSweep, runSweep, type Sweep, useSweepAlong } from "../../store/sweep.ts";
import { Axes } from "../shared/Axes.tsx";
import { Stale } from "../shared/Stale.tsx";
import { shorten } from "../shared/text.ts";
import { shapeOf, useSize } from "../shared/use-size.ts";
import { type Frame, frameOf, nameRoom } from "./frame.ts";
import { underAxis } from "./Slider.tsx";
import { Needle, Strips } from "./Strips.tsx";
import { commonRows } from "./sweep-rows.ts";
import { useSlide } from "./use-slide.ts";

/** The solver's answer at the present setting, which need not be one of the samples. */
function Present({ frame: { x, y }, at }: { frame: Frame; at: number }): ReactNode {
  const shown = useShown();
  const [low, high] = x.domain();
  if (useFreshness() === "invalid" || !shown || !(at >= low && at <= high)) return null;
  const [cx, cy] = [x(at), y.copy().clamp(true)(shown.solution.value)];
  return (
    <g className="marker">
      <line className="drop" x1={cx} x2={cx} y1={cy} y2={y.range()[0]} />
      <circle cx={cx} cy={cy} r={6} />
    </g>
  );
}

function Progress({
  name,
  sweep: { status, samples, values },
  current,
}: {
  name: string;
  sweep: Sweep;
  current: boolean;
}): ReactNode {
  if (status === "done") return null;
  const count = current ? `${samples.length} of ${values.length}` : "";
  return (
    <p className="sweep-progress hint" role="status">
      {status === "working" ? "Sampling…" : "Cancelled."} {count}{" "}
      <button
        type="button"
        className="link"
        onClick={status === "working" ? cancelSweep : () => void runSweep(name)}
      >
        {status === "working" ? "Cancel" : "Sample again"}
      </button>
    </p>
  );
}

/** V at the present α against one parameter. Unlike the curve along α it is only sampled. */
export default function SweepPlot({ parameter, roomy }: { parameter: Parameter; roomy: boolean }): ReactNode {
  const { name } = parameter;
  const plot = useRef<HTMLDivElement>(null);
  const { width, height, pixelsPerUnit } = useSize(plot);
  const { current, ...sweep } = useSweepAlong(name);
  const { samples, values } = sweep;
  const track = trackOf(parameter);
  const { low, high } = track;
  const { states, rules } = useMemo(() => commonRows(samples), [samples]);
  const frame = useMemo(() => {
    const [least = 0, most = 1] = extent(samples, (sample) => sample?.value);
    return frameOf(
      (pixels) => scaleLinear([low, high], pixels),
      [least, most],
      { width, top: 0, bottom: height },
      nameRoom(states),
    );
  }, [samples, states, low, high, width, height]);
  const { x, y, yTicks } = frame;
  const ruleAt = useCallback(
    (value: number) => rules[leastIndex(values, (text) => Math.abs(Number(text) - value)) ?? -1] ?? null,
    [rules, values],
  );
  const slide = (value: number): void => slideParameter(name, snapTo(track, value));
  const drag = useSlide(plot, pixelsPerUnit, (place) => slide(x.invert(place)));

  const points = samples.map((sample, k) => ({ at: Number(values[k]), value: sample?.value ?? Number.NaN }));
  const answered = points.filter(({ value }) => !Number.isNaN(value));
  const path = line<(typeof points)[number]>(
    ({ at }) => x(at),
    ({ value }) => y(value),
  ).defined(({ value }) => !Number.isNaN(value));
  const listed = answered
    .map(({ at, value }) => `${formatDecimal(value)} at ${formatDecimal(at)}`)
    .join(", ");
  const at = floatOf(parameter.value);
  return (
    <>
      <Stale className="chart" ref={plot} behind={!current} style={shapeOf(width, height)} {...drag}>
        <svg
          data-testid="value-curve"
          role="img"
          aria-label={`The best value V, sampled along ${name}: ${listed}.`}
          viewBox={`0 0 ${width} ${height}`}
        >
          <text className="axis-title" y={12}>
            V, sampled at {values.length} values of {shorten(name, 8)}
          </text>
          <Axes x={x} y={y} yTicks={answered.length ? yTicks : []} />
          <path className="sampled-line" d={path(points) ?? undefined} />
          {answered.map(({ at, value }) => (
            <circle
              key={at}
              className="sample"
              data-at={at}
              data-value={value}
              cx={x(at)}
              cy={y(value)}
              r={2.2}
            />
          ))}
          {answered.length < points.length && (
            <text className="axis-title" x={x.range()[1]} y={y.range()[0] - 6} textAnchor="end">
              gaps have no answer at this α
            </text>
          )}
          <Present frame={frame} at={at} />
        </svg>
      </Stale>
      <Progress name={name} sweep={sweep} current={current} />
      <input
        type="range"
        className="alpha-slider"
        style={underAxis(x, pixelsPerUnit)}
        aria-label={`${name} along the axis`}
        min={low}
        max={high}
        step={track.step}
        value={at || 0}
        onChange={(event) => slide(event.target.valueAsNumber)}
        onPointerUp={endGesture}
        onBlur={endGesture}
      />
      {states.length > 0 && width > 0 && (
        <Stale className="strip-box" behind={!current} {...drag}>
          <Strips
            {...{ states, ruleAt, x, width, pixelsPerUnit, roomy }}
            along={`${shorten(name, 12)} (sampled)`}
          >
            <Needle x={x} at={at} />
          </Strips>
        </Stale>
      )}
    </>
  );
}
