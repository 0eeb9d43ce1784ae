import { extent, max } from "d3";
import type { ReactNode } from "react";
import { bestChoices, type DualPoint, type GoingOn, goingOn } from "../../../analysis/going-on.ts";
import { type Amount, amounts, floatOf } from "../../../analysis/working/amount.ts";
import { inFloats, type Model } from "../../../model/model.ts";
import { chainOf, onward } from "../../../solver/chain.ts";
import { STOP } from "../../../solver/policy.ts";
import { programOf } from "../../../solver/program.ts";
import { useWriters } from "../../shared/numbers.ts";
import { StateTable } from "../../shared/StateTable.tsx";
import { shorten } from "../../shared/text.ts";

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

/** From the least to the most that stopping or the best action is worth anywhere. */
function rangeOf(model: Model, dual: DualPoint<Amount>): [number, number] {
  const program = programOf(model);
  const chain = chainOf(program);
  const premiums = Float64Array.from(dual.states, ({ premium }) => floatOf(premium));
  const price = floatOf(dual.multiplier);
  const [low = 0, high = 0] = extent(
    inFloats(model).states.flatMap(({ reward }, i) => {
      const gain = max(
        program.columnsOf[i],
        ({ index }) => chain.gains[index] + onward(chain, index, premiums),
      );
      return gain === undefined ? reward : [reward, reward + gain - price];
    }),
  );
  return [low, high];
}

function verdictOf(
  model: Model,
  state: number,
  options: readonly GoingOn<Amount>[],
  best: readonly number[],
): string {
  const { actions, mayStop } = model.states[state];
  if (options.length === 0 && mayStop && actions.length === 0) return "must stop";
  if (options.length === 0)
    return mayStop && programOf(model).reachable.has(state) ? "stop: going on may never end" : "out of reach";
  const names = best.map((choice) =>
    choice === STOP ? "stop" : actions.length > 1 ? `“${shorten(actions[choice].name, 10)}”` : "go on",
  );
  if (names.length > 3) return `tie: ${names[0]} or ${names.length - 1} others`;
  return `${names.length > 1 ? "tie: " : ""}${names.join(" or ")}`;
}

interface Props {
  readonly model: Model;
  readonly dual: DualPoint<Amount>;
  /** Whether a tie in this state is one that a coin is, or could be, tossed on. */
  readonly tosses: (state: number) => boolean;
}

export function WorthTable({ model, dual, tosses }: Props): ReactNode {
  const { either } = useWriters();
  const range = rangeOf(model, dual);

  function cells(i: number): ReactNode {
    const { actions, reward, mayStop } = model.states[i];
    const options = goingOn(amounts, model, dual, i);
    const best = bestChoices(amounts, mayStop, options);
    const worths = options
      .slice(0, 2)
      .map(
        ({ action, worth }) =>
          `${actions.length > 1 ? `${shorten(actions[action].name, 8)} ` : ""}${either(worth)}`,
      );
    return (
      <>
        <td>{mayStop ? either(reward) : "not allowed"}</td>
        <td>{worths.join(", ") || "–"}</td>
        <td className="gap-cell">
          {options.length > 0 && (
            <Gap reward={mayStop ? floatOf(reward) : null} worth={floatOf(options[0].worth)} range={range} />
          )}
        </td>
        <td>
          <span className={best.length > 1 && tosses(i) ? "badge tie" : undefined}>
            {verdictOf(model, i, options, best)}
          </span>
        </td>
      </>
    );
  }

  return (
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
          <th scope="col" className="gap-cell">
            Side by side
          </th>
          <th scope="col" className="worth-head">
            Better
          </th>
        </>
      }
      cells={cells}
    />
  );
}
