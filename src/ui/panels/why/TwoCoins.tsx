import { type ReactNode, useMemo } from "react";
import { movesIn, type Trade, type Traded, tradeAt, tradedRule, tradesIn } from "../../../analysis/trade.ts";
import { formatDecimal, formatProbability } from "../../../model/display.ts";
import { floats } from "../../../model/field.ts";
import type { Shown } from "../../../store/results.ts";
import { useTrying } from "../../../store/trial-rule.ts";
import { setView, useView } from "../../../store/view.ts";
import { pointingAt } from "../../shared/pointing.ts";
import { StopChip } from "../../shared/StopChip.tsx";
import { shorten } from "../../shared/text.ts";
import { TradeChart } from "./TradeChart.tsx";

function CoinRow({ trade, at, state }: { trade: Trade; at: Traded; state: number }): ReactNode {
  const { id, name, actions } = trade.model.states[state];
  const own = at.states[state];
  const arrivals = own.stopped + movesIn(own);
  const choices = [
    ["stop", own.stopped] as const,
    ...own.running.map((x, a) => [actions.length > 1 ? shorten(actions[a].name, 10) : "go on", x] as const),
  ].filter(([, count]) => count > 0);
  return (
    <tr {...pointingAt(id)}>
      <th scope="row">
        <StopChip stop={own.stopProbability} randomises={own.randomises} />
        {shorten(name, 16)}
      </th>
      <td className={own.randomises ? "tossed" : undefined}>
        {own.randomises
          ? choices.map(([choice, count]) => `${choice} ${formatProbability(count / arrivals, 2)}`).join(", ")
          : `no coin: ${choices[0]?.[0] ?? "never visited"}`}
      </td>
      <td>{formatDecimal(movesIn(own), 3)}</td>
    </tr>
  );
}

function Trading({ trade, partners }: { trade: Trade; partners: readonly number[] }): ReactNode {
  const share = useView((view) => view.trade);
  const at = useMemo(() => tradeAt(trade, share), [trade, share]);
  useTrying(useMemo(() => tradedRule(trade, at), [trade, at]));
  const { model, far, best, states } = trade;
  const level = floats.same(far.value, best.value);
  return (
    <div className="columns trade">
      <div>
        <label className="panel-tools">
          Give a second coin to state
          <select value={states[1]} onChange={(event) => setView({ partner: Number(event.target.value) })}>
            {partners.map((state) => (
              <option key={state} value={state}>
                {shorten(model.states[state].name, 24)}
              </option>
            ))}
          </select>
        </label>
        <table className="plain-table">
          <thead>
            <tr>
              <th scope="col">State</th>
              <th scope="col">Its coin</th>
              <th scope="col">Goes on x</th>
            </tr>
          </thead>
          <tbody>
            {states.map((state) => (
              <CoinRow key={state} {...{ trade, at, state }} />
            ))}
          </tbody>
        </table>
        <p className="prose">
          All along the slider E[τ] stays at {formatDecimal(at.expectedTime)}, and the value{" "}
          {level
            ? "stays the same too. So nothing is lost by going to"
            : "changes in a straight line. So it is greatest at"}{" "}
          an end, where a coin is gone.
        </p>
      </div>
      <TradeChart trade={trade} share={share} value={at.value} />
    </div>
  );
}

/** Lets the student trade time between the best rule's coin and a second one. */
export function TwoCoins({ shown: { result, solution, outline } }: { shown: Shown }): ReactNode {
  const { model } = result;
  const wanted = useView((view) => view.partner);
  const trades = useMemo(() => tradesIn(model, solution), [model, solution]);
  const trade = trades.find(({ states }) => states[1] === wanted) ?? trades.at(0);
  if (trade)
    return <Trading trade={trade} partners={trades.map(({ states }) => states[1]).sort((a, b) => a - b)} />;
  return (
    <p className="prose quiet">
      {!solution.attained
        ? "No rule earns V at this α, so there is no best rule to trade from."
        : outline.coins.length === 0
          ? "The best rule tosses no coin at this α. Move α between two corners of the curve, and you can trade time between its coin and a second one."
          : "No second state that the rule visits has time to trade with the coin."}
    </p>
  );
}
