import type { ReactNode } from "react";
import { type Polygon, polygonOf } from "../../../analysis/polygon.ts";
import { goingList } from "../../../analysis/working/names.ts";
import { exampleById } from "../../../formats/examples.ts";
import { listText, plural } from "../../../model/display.ts";
import { compare, type Rational } from "../../../model/rational.ts";
import { programOf } from "../../../solver/program.ts";
import { openDraft } from "../../../store/document.ts";
import type { Shown } from "../../../store/results.ts";
import { useAnswerHidden } from "../../../store/view.ts";
import { useWriters } from "../../shared/numbers.ts";
import { shorten } from "../../shared/text.ts";
import { CORNER_NAMES, PolygonChart } from "./PolygonChart.tsx";

function openTwoStates(): void {
  const draft = exampleById("two-states");
  if (draft) openDraft(draft);
}

/** Where the best point lies. */
function bestText({ result, solution, exact, outline }: Shown, { corners, columns }: Polygon): string {
  if (!solution.attained)
    return "The best point lies on an edge whose counts circle in a loop that nothing enters, so it is no rule. The dot is a real rule close to it.";
  const [coin] = outline.coins;
  if (coin)
    return `The best point is where the budget line cuts an edge. It is not a corner, so it needs a coin, in ${result.model.states[coin.state].name}.`;
  const at = columns.map(({ state, action }) => exact?.states[state].running[action]);
  const isThere = (x: readonly Rational[]): boolean => at.every((own, k) => own && compare(own, x[k]) === 0);
  const name = CORNER_NAMES[corners.findIndex(({ x }) => isThere(x))];
  return `The best point is ${name ? `the corner ${name}` : "a corner"}, so it needs no coin.`;
}

export function PolygonView({ shown }: { shown: Shown }): ReactNode {
  const { either } = useWriters();
  const hidden = useAnswerHidden();
  const { model } = shown.result;
  const polygon = polygonOf(model);
  if (!polygon) {
    return (
      <p className="prose">
        With two variables x, the whole program can be drawn in the plane. This model has{" "}
        {plural(programOf(model).columns.length, "variable")} x: one for each action of each state in reach.{" "}
        <button type="button" onClick={openTwoStates}>
          Open an example with two
        </button>{" "}
        <span className="quiet">Undo brings this model back.</span>
      </p>
    );
  }
  const { alpha } = shown;
  const isFlat = polygon.columns.some(({ state }) => !model.states[state].mayStop);
  const beyond = polygon.corners.flatMap(({ time }, k) =>
    alpha && compare(time, alpha) > 0 ? CORNER_NAMES[k] : [],
  );
  return (
    <div className="columns polygon">
      <PolygonChart shown={shown} polygon={polygon} hidden={hidden} />
      <div>
        <table className="plain-table" aria-label="Corners of the polygon">
          <thead>
            <tr>
              <th scope="col">Corner</th>
              <th scope="col">Rule goes on in</th>
              <th scope="col">Counts x</th>
              <th scope="col">E[τ]</th>
              {!hidden && <th scope="col">Value</th>}
            </tr>
          </thead>
          <tbody>
            {polygon.corners.map(({ x, going, time, value }, k) => (
              <tr key={k}>
                <th scope="row">{CORNER_NAMES[k]}</th>
                <td>{shorten(goingList(model, going), 40)}</td>
                <td>({x.map((own) => either(own)).join(", ")})</td>
                <td>{either(time)}</td>
                {!hidden && <td>{either(value)}</td>}
              </tr>
            ))}
          </tbody>
        </table>
        <p className="prose">
          Each rule’s counts x are a point of the polygon, and its corners are the rules with no coin and no
          clock. {isFlat && "A ban on stopping flattens it, so that it has no inside. "}
          {alpha
            ? `The budget allows only the ${isFlat ? "part" : "shaded part,"} where the two x add up to at most α\u00a0−\u00a01`
            : "With no budget, all of it is allowed"}
          {beyond.length > 0 && `: that cuts off ${listText(beyond)}`}.
        </p>
        {!hidden && (
          <p className="prose">
            {polygon.columns.some(({ gain }) => gain.n !== 0n) &&
              "The value is the same all along the dashed line, and rises with the arrows. "}
            {bestText(shown, polygon)}
          </p>
        )}
      </div>
    </div>
  );
}
