import { type ReactNode, useEffect, useRef } from "react";
import type { Step } from "../../../analysis/path.ts";
import { formatCompact, formatProbability } from "../../../model/display.ts";
import type { Model, State } from "../../../model/model.ts";
import { toNumber } from "../../../model/rational.ts";
import { pointingAt, useIsPointed } from "../../shared/pointing.ts";
import { shorten } from "../../shared/text.ts";

function StepRow({
  state,
  step: { hazard, coin, action, share, total },
  time,
}: {
  state: State;
  step: Step;
  time: number;
}): ReactNode {
  // Costs that cancel leave float dust.
  const scale = Math.abs(toNumber(action === null ? state.reward : state.actions[action].cost));
  const tossed = hazard > 0 && hazard < 1;
  const move =
    action === null ? "stop" : state.actions.length > 1 ? shorten(state.actions[action].name, 10) : "go on";
  return (
    <tr className={useIsPointed(state.id) ? "pointed" : undefined} {...pointingAt(state.id)}>
      <th scope="row">{time}</th>
      <td>{shorten(state.name, 10)}</td>
      <td className="theory">{formatProbability(hazard)}</td>
      <td className={tossed ? "theory tossed" : "theory quiet"}>
        {tossed ? `${coin.toFixed(3)} ${coin < hazard ? "<" : "≥"} δ` : "no need"}
      </td>
      <td>{action === null ? <b>{move}</b> : move}</td>
      <td>{formatCompact(Math.abs(total) < 1e-13 * scale ? 0 : total)}</td>
      <td className="theory">{formatProbability(share)}</td>
    </tr>
  );
}

export function PathLog({ model, steps }: { model: Model; steps: readonly Step[] }): ReactNode {
  const scroller = useRef<HTMLElement>(null);
  const count = steps.length;
  useEffect(() => {
    if (count) scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, [count]);
  return (
    <section className="state-table path-log" ref={scroller} aria-label="Steps of the run" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">Time t</th>
            <th scope="col">State</th>
            <th scope="col" className="theory">
              δ = f<sub>t</sub>
            </th>
            <th scope="col" className="theory">
              Coin
            </th>
            <th scope="col">Move</th>
            <th scope="col">Total</th>
            <th scope="col" className="theory">
              Piece g<sub>t</sub>
            </th>
          </tr>
        </thead>
        <tbody>
          {steps.map((step, index) => (
            <StepRow key={index} state={model.states[step.state]} step={step} time={index + 1} />
          ))}
        </tbody>
      </table>
    </section>
  );
}
