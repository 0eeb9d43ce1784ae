import { bisector } from "d3";
import { type ReactNode, useMemo } from "react";
import { atPrice, pricedRule, type Unpriced } from "../../../analysis/at-price.ts";
import { floatOf } from "../../../analysis/working/amount.ts";
import { listText } from "../../../model/display.ts";
import { isDiscounted } from "../../../model/model.ts";
import { quote } from "../../../model/number-text.ts";
import type { Shown } from "../../../store/results.ts";
import { backToAnswer, useTrying } from "../../../store/trial-rule.ts";
import { setView, useView } from "../../../store/view.ts";
import { CommitField } from "../../shared/CommitField.tsx";
import { useWriters } from "../../shared/numbers.ts";
import { PriceChart } from "./PriceChart.tsx";
import { againstBudget, type Notch, notchesOf, readPrice } from "./trial-price.ts";
import { WorthTable } from "./WorthTable.tsx";
import "./price.css";

const UNPRICED: Record<Unpriced, string> = {
  endless: "At this price a loop pays more than the toll, so it is best never to stop: E[τ] has no bound.",
  unknown: "The curve does not reach so low a price.",
};

function tieText({ result, outline, solution }: Shown): string {
  const [coin] = outline.coins;
  if (!coin || !solution.attained) return "";
  const { name, actions } = result.model.states[coin.state];
  const going = coin.go.map(({ action }) => (actions.length > 1 ? quote(actions[action].name) : "going on"));
  return `The coin’s tie is in ${name}, between ${listText([...(coin.stop > 0 ? ["stopping"] : []), ...going])}.`;
}

const nearest = bisector((notch: Notch) => notch.value).center;

export default function PricePanel({ shown }: { shown: Shown }): ReactNode {
  const { either } = useWriters();
  const { result, solution, exact } = shown;
  const { model } = result;
  const answer = exact ?? solution;
  const typed = useView((view) => view.price);
  const price = useMemo(() => (typed === null ? undefined : readPrice(result, typed).value), [result, typed]);
  const outcome = useMemo(() => price && atPrice(result.model, result, price), [result, price]);
  const priced = typeof outcome === "object" ? outcome : undefined;
  useTrying(
    useMemo(
      () => (priced ? pricedRule(model, priced, { time: answer.expectedTime, value: answer.value }) : null),
      [model, priced, answer],
    ),
  );

  const present = price ?? answer.multiplier;
  const notches = notchesOf(result);
  function commit(text: string): string | undefined {
    const { error } = readPrice(result, text);
    if (!error) setView({ price: text.trim() });
    return error;
  }
  return (
    <>
      <div className="panel-tools trial-price">
        <span>Try a price λ</span>
        <input
          type="range"
          aria-label="Slide the price λ"
          aria-valuetext={either(present)}
          min={0}
          max={notches.length - 1}
          value={nearest(notches, floatOf(present))}
          onChange={(event) => setView({ price: notches[event.target.valueAsNumber].text })}
        />
        <CommitField aria-label="Price λ to try" value={either(present)} onCommit={commit} />
        <p role="status">
          {typeof outcome === "string" ? UNPRICED[outcome] : priced && againstBudget(shown, priced, either)}
        </p>
        {price ? (
          <button type="button" className="link" onClick={backToAnswer}>
            Back to the best λ
          </button>
        ) : (
          <p className="quiet">This one fits the budget. Move it, and watch the states flip.</p>
        )}
      </div>
      <div className="columns wide-first">
        <div>
          {typeof outcome !== "string" && (
            <WorthTable
              model={model}
              dual={priced ?? answer}
              tosses={(state) => priced !== undefined || solution.states[state].randomises}
            />
          )}
          <p className="prose">
            Drop the budget and charge λ = {either(present)} for every move. Going on is then worth
            −c&nbsp;−&nbsp;λ plus the {isDiscounted(model) && "discounted "}mean value of the next state, and
            each state takes its best choice. Only in a tie is nothing lost by tossing a coin.{" "}
            {!price && tieText(shown)}
          </p>
        </div>
        <PriceChart
          shown={shown}
          trial={price && { price: floatOf(price), time: priced && floatOf(priced.time) }}
        />
      </div>
    </>
  );
}
