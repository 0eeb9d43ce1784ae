import { curveStepAfter, line } from "d3";
import { memo, type ReactNode } from "react";
import { type Deadlines, deadlineAt } from "../../analysis/deadline.ts";
import type { Outcome } from "../../analysis/deterministic.ts";
import { toNumber } from "../../model/rational.ts";
import type { LegendItem } from "../shared/LegendRows.tsx";
import { classes } from "../shared/text.ts";
import type { Frame } from "./frame.ts";
import type { Overlays } from "./use-overlays.ts";

const diamond = (x: number, y: number, size: number): string =>
  `M${x - size} ${y}l${size} ${-size}l${size} ${size}l${-size} ${size}z`;

export function overlayLegend({
  wantsRules,
  wantsDeadlines,
  rules,
  cornerRules,
  yours,
}: Overlays): LegendItem[] {
  const items: (LegendItem | false | null)[] = [
    wantsRules &&
      (rules?.enumerated === false && !cornerRules
        ? { text: "too many deterministic rules to list", keyWidth: -5, key: null }
        : {
            text: cornerRules ? "corner rules only" : "deterministic rules, and the best",
            keyWidth: 24,
            key: (
              <>
                <path
                  className="rival-dots"
                  d="M3 0h0"
                  style={cornerRules ? { strokeWidth: 8 } : undefined}
                />
                <path className="staircase" d="M10 3h7v-6h7" />
              </>
            ),
          }),
    wantsDeadlines && {
      text: "hard deadline",
      keyWidth: 16,
      key: <path className="deadline-line" d="M0 0h16" />,
    },
    yours && {
      text: "your rule, at its E[τ]",
      keyWidth: 12,
      key: <path className="your-point" d={diamond(6, 0, 6)} />,
    },
  ];
  return items.filter((item) => item !== false && item !== null);
}

function stepPath({ x, y }: Frame, steps: readonly Outcome[], end: number): string | undefined {
  const within = steps.filter(({ time }) => time <= end);
  if (within.length === 0) return undefined;
  const path = line<Outcome>(
    ({ time }) => x(time),
    ({ value }) => y(value),
  ).curve(curveStepAfter);
  return path([...within, { time: end, value: within[within.length - 1].value }]) ?? undefined;
}

const MOST_DEADLINE_STEPS = 400;

function deadlinePath(frame: Frame, deadlines: Deadlines): string | undefined {
  const end = Math.min(
    frame.x.domain()[1],
    deadlines.settled ? Number.POSITIVE_INFINITY : deadlines.values.length + 1,
  );
  const stride = Math.ceil(end / MOST_DEADLINE_STEPS);
  const steps = Array.from({ length: Math.ceil(end / stride) }, (_, k) => 1 + k * stride).flatMap((time) => {
    const value = deadlineAt(deadlines, time);
    return value === null || !Number.isFinite(value) ? [] : { time, value };
  });
  return stepPath(frame, steps, end);
}

/** A corner rule lies under the curve, and under its mark when corners are few, so its dot must be wider than those. */
const FEW_CORNERS = 40;

export const OverlayMarks = memo(function OverlayMarks({
  overlays: { rules, cornerRules, deadlines },
  frame,
}: {
  overlays: Overlays;
  frame: Frame;
}): ReactNode {
  const { x, y } = frame;
  const [, end] = x.domain();
  const outcomes = rules?.enumerated ? rules.outcomes : cornerRules;
  const steps = rules?.enumerated
    ? rules.staircase.map(({ time, value }) => ({ time: toNumber(time), value: toNumber(value) }))
    : cornerRules;
  const inView = (outcomes ?? []).filter(({ time, value }) => time <= end && value >= y.domain()[0]);
  const dots = new Set(inView.map(({ time, value }) => `M${Math.round(x(time))} ${Math.round(y(value))}h0`));
  return (
    <>
      {steps && (
        <>
          <path
            className={classes("rival-dots", dots.size > 150 && "many")}
            d={[...dots].join("")}
            style={cornerRules ? { strokeWidth: dots.size > FEW_CORNERS ? 7 : 13 } : undefined}
          />
          <path className="staircase" d={stepPath(frame, steps, end)} />
        </>
      )}
      {deadlines && <path className="deadline-line" d={deadlinePath(frame, deadlines)} />}
    </>
  );
});

/** A point beyond the plot is pinned to its edge, and says so. */
export function YourPoint({
  outcome: { time, value },
  frame: { x, y },
}: {
  outcome: Outcome;
  frame: Frame;
}): ReactNode {
  const [cx, cy] = [x.copy().clamp(true)(time), y.copy().clamp(true)(value)];
  const pinned = Math.abs(cx - x(time)) + Math.abs(cy - y(value)) > 1;
  const onRight = cx > x.range()[1] - 100;
  return (
    <g data-your-time={time} data-your-value={value}>
      <path className="your-point" d={diamond(cx, cy, 8)} />
      {pinned && (
        <text
          className="axis-title"
          x={cx + (onRight ? -11 : 11)}
          y={cy - 4}
          textAnchor={onRight ? "end" : "start"}
        >
          off the plot
        </text>
      )}
    </g>
  );
}
