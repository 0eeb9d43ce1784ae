import { memo, type ReactNode, useEffect, useState } from "react";
import type { Parameter } from "../../model/formulas.ts";
import { parseNumber } from "../../model/number-text.ts";
import { floatOf, setParameter, snapTo, trackOf } from "../../model/parameters.ts";
import { currentDraft, edit, endGesture, slideParameter, useDocument } from "../../store/document.ts";
import { useCurveIsAway } from "../../store/panes.ts";
import { useScreen } from "../../store/view.ts";
import { CommitField } from "../shared/CommitField.tsx";
import { IconButton } from "../shared/Icon.tsx";
import { Menu } from "../shared/Menu.tsx";
import { shorten } from "../shared/text.ts";
import { BudgetKnob } from "./BudgetKnob.tsx";
import { SliderSettings } from "./SliderSettings.tsx";
import "./parameters.css";

const SWEEP_MS = 9000;
const REDUCED_MOTION_STOPS = 8;

/** Sweeps a parameter to the end of its range. Any other change to it, or opening another model, ends the sweep. */
function usePlay(name: string): [playing: boolean, setPlaying: (playing: boolean) => void] {
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    const present = (): Parameter | undefined => currentDraft().parameters?.find((own) => own.name === name);
    let last = present();
    if (!playing || !last) return;
    const track = trackOf(last);
    const { low, high } = track;
    const [from, startedAt] = [
      floatOf(last.value) < high ? Math.max(low, floatOf(last.value)) : low,
      performance.now(),
    ];
    const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)").matches;
    let frame = requestAnimationFrame(function advance() {
      if (present() !== last) return setPlaying(false);
      const share = (performance.now() - startedAt) / SWEEP_MS;
      const value =
        from +
        (high - low) *
          (reducedMotion ? Math.floor(share * REDUCED_MOTION_STOPS) / REDUCED_MOTION_STOPS : share);
      slideParameter(name, snapTo(track, value), true);
      last = present();
      if (value >= high) setPlaying(false);
      else frame = requestAnimationFrame(advance);
    });
    return () => {
      cancelAnimationFrame(frame);
      endGesture();
    };
  }, [playing, name]);
  return [playing, setPlaying];
}

const Knob = memo(function Knob({
  parameter,
  editable,
}: {
  parameter: Parameter;
  editable: boolean;
}): ReactNode {
  const { name, value, label } = parameter;
  const track = trackOf(parameter);
  const [playing, setPlaying] = usePlay(name);
  function commit(text: string): string | undefined {
    const error = text.trim() === "" ? `Give ${name} a number.` : parseNumber(text).error;
    if (!error) edit((draft) => setParameter(draft, name, { value: text.trim() }));
    return error;
  }
  const title = (
    <>
      <b>{shorten(name, 14)}</b> {label && <span className="quiet">{shorten(label, 28)}</span>}
    </>
  );
  return (
    <div className="knob">
      {editable ? (
        <Menu className="knob-name" title={`Change the slider of ${name}`} label={title}>
          {() => <SliderSettings parameter={parameter} />}
        </Menu>
      ) : (
        <span className="knob-name">{title}</span>
      )}
      <input
        type="range"
        aria-label={`Slide ${name}`}
        aria-valuetext={value}
        min={track.low}
        max={track.high}
        step={track.step}
        value={floatOf(value) || 0}
        onChange={(event) => slideParameter(name, snapTo(track, event.target.valueAsNumber))}
        onPointerUp={endGesture}
        onKeyUp={endGesture}
        onBlur={endGesture}
      />
      <CommitField
        data-testid={`parameter-${name}`}
        aria-label={`Value of ${name}`}
        value={value}
        onCommit={commit}
      />
      <IconButton
        icon={playing ? "pause" : "play"}
        label={`${playing ? "Pause" : "Play"} ${name}`}
        onClick={() => setPlaying(!playing)}
      />
    </div>
  );
});

export function Parameters(): ReactNode {
  const parameters = useDocument(({ draft }) => draft.parameters);
  const editable = useScreen(({ mode }) => mode === "explore");
  const curveIsAway = useCurveIsAway() && !editable;
  if (!parameters?.length && !curveIsAway) return null;
  return (
    <section className="knobs" aria-label="Parameters">
      {curveIsAway && <BudgetKnob />}
      {parameters?.map((parameter, k) => (
        <Knob key={`${k} ${parameter.name}`} parameter={parameter} editable={editable} />
      ))}
    </section>
  );
}
