import { max } from "d3";
import type { ReactNode } from "react";
import { goingOn } from "../../../analysis/going-on.ts";
import { floats, rationals } from "../../../model/field.ts";
import { inFloats, isDiscounted } from "../../../model/model.ts";
import { onward } from "../../../solver/chain.ts";
import { programOf } from "../../../solver/program.ts";
import type { Shown } from "../../../store/results.ts";
import { useWriters } from "../../shared/numbers.ts";
import { StateTable } from "../../shared/StateTable.tsx";
import { shorten } from "../../shared/text.ts";
import { PriceChart } from "./PriceChart.tsx";
import "./price.css";

interface GapProps {
  /** Null where stopping is not allowed. */
  readonly reward: number | null;
  readonly worth: number;
  readonly range: readonly [number, number];
}

/** A square for stopping and a ring for going on, along one scale of value. In a tie the ring holds the square. */
function Gap({ reward, worth, range: [low, high] }: GapProps): ReactNode {
  const at = (value: number): string => `${6 + 88 * ((value - low) / (high - low || 1))}%`;
  return (
    <svg className="gap" aria-hidden="true">
      <line x1={at(reward ?? worth)} x2={at(worth)} y1={10} y2={10} />
      <circle cx={at(worth)} cy={10} r={7} />
      {reward !== null && <rect x={at(reward)} y={6} width={8} height={8} />}
    </svg>
  );
}

export default function PricePanel({ shown }: { shown: Shown }): ReactNode {
  const { amount } = useWriters();
  const { result, solution, exact } = shown;
  const { model } = result;
  const rewards = inFloats(model).states.map((state) => state.reward);
  const premiums = Float64Array.from(solution.states, (state) => state.premium);
  const program = programOf(model);
  const lows = program.columnsOf.map((columns, i) => {
    const gain = max(
      columns,
      ({ index }) => result.chain.gains[index] + onward(result.chain, index, premiums),
    );
    return rewards[i] + Math.min(0, premiums[i], (gain ?? Number.POSITIVE_INFINITY) - solution.multiplier);
  });
  const range = [
    Math.min(...lows),
    Math.max(...rewards.map((reward, i) => reward + solution.states[i].premium)),
  ] as const;

  function cells(i: number): ReactNode {
    const { actions, reward, mayStop } = model.states[i];
    const options = exact
      ? goingOn(rationals, model, exact, i).map((option) => ({
          ...option,
          exact: option.worth,
          worth: rationals.toNumber(option.worth),
          gains: option.edge.n > 0n,
        }))
      : goingOn(floats, model, solution, i).map((option) => ({
          ...option,
          exact: null,
          gains: option.edge > 0,
        }));
    const [best, second] = options;
    const actionsTie =
      second &&
      (best.exact && second.exact
        ? rationals.same(best.exact, second.exact)
        : floats.same(best.worth, second.worth));
    const verdict = !best
      ? actions.length || !mayStop
        ? program.reachable.has(i) && mayStop
          ? "stop: going on may never end"
          : "out of reach"
        : "must stop"
      : mayStop && best.ties
        ? "tie"
        : mayStop && !best.gains
          ? "stop"
          : actionsTie
            ? "actions tie"
            : "go on";
    const worths = options
      .slice(0, 2)
      .map(
        (option) =>
          `${actions.length > 1 ? `${shorten(actions[option.action].name, 8)} ` : ""}${amount(option.worth, option.exact)}`,
      );
    return (
      <>
        <td>{mayStop ? amount(rewards[i], reward) : "not allowed"}</td>
        <td>{worths.join(", ") || "–"}</td>
        <td>{best && <Gap reward={mayStop ? rewards[i] : null} worth={best.worth} range={range} />}</td>
        <td>
          <span
            className={solution.states[i].randomises && verdict.endsWith("tie") ? "badge tie" : undefined}
          >
            {verdict}
          </span>
        </td>
      </>
    );
  }

  return (
    <div className="columns wide-first">
      <div>
        <StateTable
          label="Stopping against going on"
          live
          states={model.states}
          head={
            <>
              <th scope="col">■ Stop for r</th>
              <th scope="col" className="worth-head">
                ○ Go on, paying λ
              </th>
              <th scope="col" className="worth-head">
                Side by side
              </th>
              <th scope="col">Better</th>
            </>
          }
          cells={cells}
        />
        <p className="prose">
          Drop the budget and charge λ = {amount(solution.multiplier, exact?.multiplier)} for every step.
          Going on is then worth −c&nbsp;−&nbsp;λ plus the {isDiscounted(model) && "discounted "}mean value of
          the next state, and each state takes the better of the two. Only in a tie is nothing lost by tossing
          a coin.
        </p>
      </div>
      <PriceChart shown={shown} />
    </div>
  );
}
