import { type ReactNode, useCallback, useEffect, useMemo, useRef } from "react";
import { isDiscounted } from "../../model/model.ts";
import { outlineAfter } from "../../solver/curves.ts";
import { alphaScale, revealAlpha, useAxis } from "../../store/alpha-axis.ts";
import { type Result, useResults } from "../../store/results.ts";
import { useTrialRule } from "../../store/trial-rule.ts";
import { useAnswerHidden } from "../../store/view.ts";
import { Axes, type Scale } from "../shared/Axes.tsx";
import { LegendRows, layOutLegend } from "../shared/LegendRows.tsx";
import { pinKey, useNamedPins } from "../shared/named-pins.tsx";
import { Stale } from "../shared/Stale.tsx";
import { textWidth } from "../shared/text.ts";
import { useHeld, useHeldRange, useModelMotion } from "../shared/use-held.ts";
import { shapeOf, useSize } from "../shared/use-size.ts";
import { CurveLine } from "./CurveLine.tsx";
import { frameOf, nameRoom, valueRange } from "./frame.ts";
import { Ghost, PLOT_CLIP, PlotClip } from "./Ghosts.tsx";
import { Marker } from "./Marker.tsx";
import { OverlayMarks, overlayLegend, YourPoint } from "./Overlays.tsx";
import { AlphaSlider, slideAlong } from "./Slider.tsx";
import { Needle, Strips } from "./Strips.tsx";
import { TrialMarker } from "./TrialMarker.tsx";
import { overlayValues, useOverlays } from "./use-overlays.ts";
import { useSlide } from "./use-slide.ts";

function AlphaNeedle({ x }: { x: Scale }): ReactNode {
  const alpha = useResults(({ shown }) => shown?.solution.alpha);
  return <Needle x={x} at={useTrialRule()?.path.at(-1)?.time ?? alpha} />;
}

function BudgetStrips({
  result: { model, chain, rounded },
  ...layout
}: {
  result: Result;
  x: Scale;
  width: number;
  pixelsPerUnit: number;
  roomy: boolean;
}): ReactNode {
  const ruleAt = useCallback(
    (alpha: number) => outlineAfter(model, { chain, rounded }, alpha),
    [model, chain, rounded],
  );
  return (
    <Strips states={model.states} ruleAt={ruleAt} along="α" {...layout}>
      <AlphaNeedle x={layout.x} />
    </Strips>
  );
}

/** V against α, with the slider and the strips under it. */
export function BudgetPlot({ roomy }: { roomy: boolean }): ReactNode {
  const plot = useRef<HTMLDivElement>(null);
  const { width, height, pixelsPerUnit } = useSize(plot);
  const result = useResults((state) => state.result);
  const hidden = useAnswerHidden();
  const trial = useTrialRule();
  const overlays = useOverlays();
  const pins = useNamedPins();
  const legend = useMemo(
    () =>
      layOutLegend(
        [
          ...overlayLegend(overlays),
          ...pins.map(({ slot, name }) => ({ text: name, keyWidth: 20, key: pinKey(slot) })),
        ],
        width,
      ),
    [overlays, pins, width],
  );

  const axis = useAxis();
  const [, end] = useHeldRange([1, axis.end]);
  const logarithmic = useHeld(axis.logarithmic);
  const curves = [result?.rounded ?? [], ...pins.map(({ curve }) => curve.rounded)];
  const values = useHeldRange(valueRange(curves, end, overlayValues(overlays, end)));
  const namesWidth = useHeld(nameRoom(result?.model.states ?? []));
  const frame = useMemo(
    () =>
      frameOf(
        (pixels) => alphaScale({ end, logarithmic }, pixels),
        values,
        { width, top: legend.height, bottom: height },
        namesWidth,
      ),
    [end, logarithmic, values, width, height, legend.height, namesWidth],
  );
  const { x, y, yTicks } = frame;
  const before = useHeld(result?.rounded);

  const moving = useModelMotion() !== null;
  const traced = result && result.stage !== "tracing" && !moving ? result.request : null;
  useEffect(() => {
    if (traced !== null) revealAlpha();
  }, [traced]);

  const drag = useSlide(plot, pixelsPerUnit, (place) => slideAlong(x, x.invert(place)));
  const meaning = `${result && isDiscounted(result.model) ? "mean time α to stop or end" : "time budget α"}${logarithmic ? ", log scale" : ""}`;
  const title =
    [`best value V, against ${meaning}`, `V against ${meaning}`].find(
      (text) => 0.88 * textWidth(text, 11) < width,
    ) ?? `V against α${logarithmic ? ", log scale" : ""}`;
  return (
    <>
      <Stale className="chart" ref={plot} style={shapeOf(width, height)} {...drag}>
        <svg
          data-testid="value-curve"
          role="img"
          aria-label="The best value V against the time budget. The Solution tab lists its corners."
          viewBox={`0 0 ${width} ${height}`}
        >
          <text className="axis-title" y={12}>
            {title}
          </text>
          <Axes x={x} y={y} yTicks={result?.rounded.length ? yTicks : []} />
          <LegendRows legend={legend} y={20} />
          <PlotClip frame={frame} />
          <g clipPath={`url(#${PLOT_CLIP})`}>
            <OverlayMarks overlays={overlays} frame={frame} />
            {pins.map(({ slot, curve }) => (
              <Ghost key={slot} className={`pin-${slot}`} curve={curve.rounded} frame={frame} />
            ))}
            {before && before !== result?.rounded && !hidden && (
              <Ghost className="before" curve={before} frame={frame} />
            )}
            {result && width > 0 && !hidden && <CurveLine result={result} frame={frame} />}
          </g>
          {trial ? <TrialMarker frame={frame} rule={trial} /> : <Marker frame={frame} />}
          {overlays.yours && <YourPoint outcome={overlays.yours} frame={frame} />}
        </svg>
      </Stale>
      <AlphaSlider x={x} pixelsPerUnit={pixelsPerUnit} />
      {result && width > 0 && !hidden && (
        <Stale className="strip-box" {...drag}>
          <BudgetStrips {...{ result, x, width, pixelsPerUnit, roomy }} />
        </Stale>
      )}
    </>
  );
}
