import { type ReactNode, useEffect, useMemo, useState } from "react";
import { LONGEST_PATH, samplePath } from "../../../analysis/path.ts";
import type { Rule } from "../../../analysis/rule.ts";
import { inFloats, type Model } from "../../../model/model.ts";
import { useToken } from "../../../store/token.ts";
import { Choice } from "../../shared/Choice.tsx";
import { Icon } from "../../shared/Icon.tsx";
import { PathLog } from "./PathLog.tsx";
import { UnitInterval } from "./UnitInterval.tsx";

const SPEEDS = [
  [1800, "Slow"],
  [900, "Medium"],
  [250, "Fast"],
] as const;

/** The run is drawn whole from its number, and shown a step at a time. Moving α replays the same luck under the new rule. */
export function OneRun({ model, rule }: { model: Model; rule: Rule }): ReactNode {
  const [{ run, count }, setProgress] = useState({ run: 1, count: 1 });
  const [playing, setPlaying] = useState(false);
  const [stepMs, setStepMs] = useState<number>(SPEEDS[1][0]);
  const path = useMemo(() => samplePath(inFloats(model), rule, run), [model, rule, run]);
  const steps = path.steps.slice(0, count);
  const over = steps.length === path.steps.length;
  const next = useMemo(
    () => (over ? { run: run + 1, count: 1 } : { run, count: count + 1 }),
    [over, run, count],
  );

  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(setProgress, over ? 2 * stepMs : stepMs, next);
    return () => clearTimeout(timer);
  }, [playing, over, stepMs, next]);

  const [now, before] = [steps[steps.length - 1], steps.at(-2)];
  useEffect(() => {
    const from = before && model.states[before.state];
    const cameBy = from ? { from: from.id, action: from.actions[before.action ?? 0].name } : null;
    useToken.setState({
      token: { key: `${run} ${count}`, at: model.states[now.state].id, cameBy, travelMs: 0.6 * stepMs },
    });
  }, [model, now, before, run, count, stepMs]);
  useEffect(() => () => useToken.setState({ token: null }), []);

  return (
    <section aria-label="One run">
      <div className="panel-tools">
        <h3>Run {run}</h3>
        <button type="button" onClick={() => setProgress(next)}>
          {over ? "Next run" : "Step"}
        </button>
        <button type="button" onClick={() => setPlaying(!playing)}>
          <Icon name={playing ? "pause" : "play"} /> {playing ? "Pause runs" : "Play runs"}
        </button>
        <Choice label="Speed" value={stepMs} options={SPEEDS} onChange={setStepMs} />
      </div>
      <PathLog model={model} steps={steps} />
      {over && path.draw === null && (
        <p className="warning">
          This path is very long. It is cut here, after {LONGEST_PATH} steps, without a stop.
        </p>
      )}
      <UnitInterval steps={steps} sequel={over ? path.sequel : []} draw={over ? path.draw : null} />
    </section>
  );
}
