import { type PointerEvent, type ReactNode, useEffect, useMemo, useRef } from "react";
import { revealAlpha, useAxisEnd } from "../../store/alpha-axis.ts";
import { useResults } from "../../store/results.ts";
import { useAnswerHidden } from "../../store/view.ts";
import { Axes } from "../shared/Axes.tsx";
import { LegendRows, layOutLegend } from "../shared/LegendRows.tsx";
import { Stale } from "../shared/Stale.tsx";
import { useDrag } from "../shared/use-drag.ts";
import { shapeOf, useSize } from "../shared/use-size.ts";
import { AlphaControls } from "./AlphaControls.tsx";
import { CurveLine } from "./CurveLine.tsx";
import { frameOf } from "./frame.ts";
import { Marker } from "./Marker.tsx";
import { OverlayMarks, OverlaySwitches, overlayLegend, YourPoint } from "./Overlays.tsx";
import { Slider, slideAlong } from "./Slider.tsx";
import { Strips } from "./Strips.tsx";
import { overlayValues, useOverlays } from "./use-overlays.ts";
import "./curve.css";

const stripsHeight = (states: number, roomy: boolean): number =>
  Math.min(states * (roomy ? 15 : 11), roomy ? 104 : 56);

export function ValueCurve(): ReactNode {
  const pane = useRef<HTMLElement>(null);
  const plot = useRef<HTMLDivElement>(null);
  const roomy = useSize(pane).height > 340;
  const { width, height, pixelsPerUnit } = useSize(plot);
  const result = useResults((state) => state.result);
  const axisEnd = useAxisEnd();
  const hidden = useAnswerHidden();
  const overlays = useOverlays();
  const legend = useMemo(() => layOutLegend(overlayLegend(overlays), width), [overlays, width]);
  const frame = useMemo(
    () => frameOf(result, axisEnd, width, legend.height, height, overlayValues(overlays, axisEnd)),
    [result, axisEnd, width, height, legend, overlays],
  );
  const { x, y, yTicks } = frame;

  const traced = result && result.stage !== "tracing" ? result.request : null;
  useEffect(() => {
    if (traced !== null) revealAlpha();
  }, [traced]);

  const slide = (event: PointerEvent): void =>
    slideAlong(
      x,
      x.invert((event.clientX - (plot.current?.getBoundingClientRect().left ?? 0)) / pixelsPerUnit),
    );
  // A finger may be about to scroll, so it moves α only once it lifts or goes sideways.
  const drag = useDrag((event) => {
    if (event.pointerType !== "touch") slide(event);
    return { move: slide, end: (last) => last.type === "pointerup" && slide(last) };
  });

  return (
    <section className="pane curve" ref={pane} aria-label="Value curve">
      <div className="pane-head">
        <h2>What time is worth</h2>
        <OverlaySwitches />
      </div>
      <Stale className="chart" ref={plot} style={shapeOf(width, height)} {...drag}>
        <svg
          data-testid="value-curve"
          role="img"
          aria-label="The best value V against the time budget. The Solution tab lists its corners."
          viewBox={`0 0 ${width} ${height}`}
        >
          <text className="axis-title" y={10}>
            best value V, against time budget α
          </text>
          <Axes x={x} y={y} yTicks={yTicks} />
          <LegendRows legend={legend} y={14} />
          <OverlayMarks overlays={overlays} frame={frame} />
          {result && !hidden && <CurveLine result={result} frame={frame} />}
          <Marker frame={frame} />
          {overlays.yours && <YourPoint outcome={overlays.yours} frame={frame} />}
        </svg>
      </Stale>
      <Slider x={x} pixelsPerUnit={pixelsPerUnit} />
      {result && width > 0 && !hidden && (
        <Stale className="strip-box" {...drag}>
          <p className="hint">stop probability δ of each state, along α</p>
          <Strips
            {...{ result, x, width, pixelsPerUnit }}
            height={stripsHeight(result.model.states.length, roomy)}
          />
        </Stale>
      )}
      <AlphaControls />
    </section>
  );
}
