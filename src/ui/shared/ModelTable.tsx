import type { ReactNode } from "react";
import { amountCell, readBack } from "../../analysis/working/amount.ts";
import { briefText } from "../../model/display.ts";
import { actionNames } from "../../model/draft.ts";
import { isDiscounted, type Model, type State } from "../../model/model.ts";
import { compare, type Rational, ZERO } from "../../model/rational.ts";
import { useDocument } from "../../store/document.ts";
import { useView } from "../../store/view.ts";
import { pointingAt, useIsPointed } from "./pointing.ts";
import { Term } from "./Term.tsx";
import { classes, shorten } from "./text.ts";
import "./model-table.css";

const MOST_STATES = 10;
const MOST_ROWS = 16;
const NAME_LETTERS = 14;

export const fitsTable = ({ states }: Model): boolean =>
  states.length <= MOST_STATES && states.flatMap(({ actions }) => actions).length <= MOST_ROWS;

/** A student computes with these, so one that is rounded says so. */
function numberText(value: Rational): string {
  const brief = briefText(value);
  return compare(readBack(brief) ?? ZERO, value) === 0 ? brief : amountCell(value);
}

function StateRows({ model, state, named }: { model: Model; state: State; named: boolean }): ReactNode {
  const { id, name, initial, reward, mayStop, actions } = state;
  const lit = useView((view) => view.lit);
  const rowSpan = Math.max(1, actions.length);
  const own = (
    <>
      <th scope="rowgroup" rowSpan={rowSpan} title={name}>
        {shorten(name, NAME_LETTERS)}
      </th>
      <td className={classes("start", lit.includes(id) && "into")} rowSpan={rowSpan}>
        {numberText(initial)}
      </td>
      <td className="reward" rowSpan={rowSpan}>
        {mayStop ? numberText(reward) : "no stop"}
      </td>
    </>
  );
  return (
    <tbody className={useIsPointed(id) ? "pointed" : undefined} {...pointingAt(id)}>
      {actions.length === 0 && (
        <tr>
          {own}
          <td className="quiet" colSpan={model.states.length + (named ? 2 : 1)}>
            no way on
          </td>
        </tr>
      )}
      {actions.map((action, a) => (
        <tr key={action.name}>
          {a === 0 && own}
          {named && <td>{shorten(action.name, NAME_LETTERS)}</td>}
          <td className="cost">{numberText(action.cost)}</td>
          {model.states.map((target, j) => (
            <td key={target.id} className={classes("chances", lit.includes(target.id) && "into")}>
              {numberText(action.probabilities[action.targets.indexOf(j)] ?? ZERO)}
            </td>
          ))}
        </tr>
      ))}
    </tbody>
  );
}

/** The whole model in one table, to be read and not edited. */
export function ModelTable({ model }: { model: Model }): ReactNode {
  const name = useDocument(({ draft }) => draft.name);
  const named = actionNames(model.states).length > 1;
  const head = (term: "start" | "reward" | "cost", symbol: string): ReactNode => (
    <th scope="col" rowSpan={2} className={term}>
      <Term name={term}>{term}</Term> <b>{symbol}</b>
    </th>
  );
  return (
    <section className="model-table" aria-label="Model" tabIndex={0}>
      <table>
        <caption>{name}</caption>
        <thead>
          <tr>
            <th scope="col" rowSpan={2}>
              state
            </th>
            {head("start", "β")}
            {head("reward", "r")}
            {named && (
              <th scope="col" rowSpan={2}>
                <Term name="action">action</Term>
              </th>
            )}
            {head("cost", "c")}
            <th scope="colgroup" colSpan={model.states.length} className="chances">
              <Term name="chance">chance p</Term> {model.states.length > 2 && "of moving "}to
            </th>
          </tr>
          <tr>
            {model.states.map((state) => (
              <th key={state.id} scope="col" className="chances" title={state.name}>
                <b>{shorten(state.name, NAME_LETTERS)}</b>
              </th>
            ))}
          </tr>
        </thead>
        {model.states.map((state) => (
          <StateRows key={state.id} model={model} state={state} named={named} />
        ))}
      </table>
      {isDiscounted(model) && (
        <p className="hint">Each move is discounted by γ = {numberText(model.discount)}.</p>
      )}
    </section>
  );
}
