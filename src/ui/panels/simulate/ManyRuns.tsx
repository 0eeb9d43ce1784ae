import { type ReactNode, useState } from "react";
import type { Rule } from "../../../analysis/rule.ts";
import { type Estimate, MOST_SIMULATED_STEPS, type Simulation } from "../../../analysis/simulate.ts";
import { formatCount, formatDecimal, formatProbability, plural } from "../../../model/display.ts";
import { createJob } from "../../../store/job.ts";
import type { Shown } from "../../../store/results.ts";
import { Choice } from "../../shared/Choice.tsx";
import { CommitField } from "../../shared/CommitField.tsx";
import { useLasting } from "../../shared/Stale.tsx";
import { Histogram } from "./Histogram.tsx";

const RUN_COUNTS = [100, 10_000, 100_000].map((count) => [count, formatCount(count)] as const);

/** A simulation travels with the answer that it was run for, so that the two are never mismatched. */
const useSimulation = createJob<{ simulation: Simulation; of: Shown["solution"] }>(40);

const interval = ({ mean, margin }: Estimate): string =>
  `${formatDecimal(mean)} ± ${formatDecimal(margin > 1e-12 * Math.abs(mean) ? margin : 0, 3)}`;

function Findings({
  simulation: { estimates, finished, bins, late },
  of,
}: {
  simulation: Simulation;
  of: Shown["solution"];
}): ReactNode {
  const exactLate = `${late.isBound ? "at most " : ""}${formatProbability(late.chance)}`;
  const budgeted = Number.isFinite(of.alpha);
  const rows = [
    [
      "Value J",
      estimates && interval(estimates.value),
      `${of.attained ? "V" : "this rule"} = ${formatDecimal(of.earned)}`,
    ],
    [
      "Time τ",
      estimates && interval(estimates.time),
      `E[τ] = ${formatDecimal(of.expectedTime)}${budgeted ? ` ≤ α = ${formatDecimal(of.alpha)}` : ""}`,
    ],
    ...(budgeted
      ? [["Over budget", estimates && formatProbability(estimates.late), `P(τ > α) = ${exactLate}`]]
      : []),
  ];
  return (
    <>
      {!estimates && (
        <p className="warning">
          The paths are very long. The simulation ended at its limit of {formatCount(MOST_SIMULATED_STEPS)}{" "}
          steps, after {plural(finished, "run")}. Those favour short paths, so only the exact law is shown.
        </p>
      )}
      <Histogram bins={bins} alpha={of.alpha} />
      <dl className="findings">
        {rows.map(([name, simulated, exact]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              <b>{simulated ?? "–"}</b>
            </dd>
            <dd>{exact}</dd>
          </div>
        ))}
      </dl>
      <p className="hint">
        Bold figures are means over the runs, with 95% confidence intervals.
        {budgeted && " The budget holds on average, and a single run may overshoot it."}
        {!of.attained &&
          " This rule earns its value on very rare paths, which a simulation can miss altogether."}
      </p>
    </>
  );
}

export function ManyRuns({
  shown: { result, solution, alphaText },
  rule,
}: {
  shown: Shown;
  rule: Rule;
}): ReactNode {
  const [runs, setRuns] = useState(10_000);
  const [seed, setSeed] = useState(1);
  const { current, latest } = useSimulation({
    key: `${result.request} ${result.stage} ${alphaText} ${runs} ${seed}`,
    put: (engine) =>
      engine
        .simulate(result.request, rule, solution.alpha, runs, seed)
        .then((simulation) => simulation && { simulation, of: solution }),
  });
  const behind = useLasting(current === null);

  function commitSeed(text: string): string | undefined {
    if (!/^\d{1,9}$/.test(text.trim())) return "A seed is a whole number of up to nine digits.";
    setSeed(Number(text));
  }

  return (
    <section aria-label="Many runs">
      <div className="panel-tools">
        <h3>Many runs</h3>
        <Choice label="Number of runs" value={runs} options={RUN_COUNTS} onChange={setRuns} />
        <label htmlFor="seed">Seed</label>
        <CommitField id="seed" className="short" value={String(seed)} onCommit={commitSeed} />
        <button type="button" onClick={() => setSeed(seed + 1)}>
          Run again
        </button>
        {behind && <span className="quiet">Running…</span>}
      </div>
      <div data-freshness={behind ? "behind" : "fresh"}>{latest && <Findings {...latest} />}</div>
    </section>
  );
}
