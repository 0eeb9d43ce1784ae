import type { ReactNode } from "react";
import { cellReader } from "../../formulas/cells.ts";
import { Work } from "../../formulas/work.ts";
import { plural } from "../../model/display.ts";
import { actionNames, type Draft, type Row } from "../../model/draft.ts";
import { numberIn } from "../../model/number-text.ts";
import type { Rational } from "../../model/rational.ts";
import { RowSum } from "../shared/RowSum.tsx";
import { shorten } from "../shared/text.ts";

const MOST_SHOWN = 8;

const brief = (text: string): string => shorten(text, 18);

export function PreviewTable({ draft: { states, parameters = [] } }: { draft: Draft }): ReactNode {
  const shown = states.slice(0, MOST_SHOWN);
  const values = new Map(parameters.map(({ name, value }) => [name, numberIn(value)]));
  const cells = cellReader(values, new Work());
  const sumOf = (row: Row): Rational | null => {
    const { errors, sum } = cells.row(row);
    return errors.size ? null : sum;
  };
  const cut = states.length > MOST_SHOWN;
  return (
    <div className="result">
      <div className="preview-head">
        <h3>
          Model
          <span className="quiet">
            : {plural(states.length, "state")} and {plural(actionNames(states).length, "action")}
            {cut && `; the first ${MOST_SHOWN} states are shown`}
          </span>
        </h3>
      </div>
      <section className="state-table preview" aria-label="The model as it was read" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {[
                "State",
                "Action",
                "Start β",
                "Reward r",
                "Cost c",
                ...shown.map(({ name }) => `to ${brief(name)}`),
                "Sum",
              ].map((head, index) => (
                <th scope="col" key={index}>
                  {head}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.flatMap((state) =>
              (state.actions.length ? state.actions.slice(0, MOST_SHOWN) : [null]).map((action) => (
                <tr key={`${state.id} ${action?.name}`}>
                  <th scope="row">{brief(state.name)}</th>
                  <td>{action ? brief(action.name) : <span className="quiet">must stop</span>}</td>
                  <td>{brief(state.initial)}</td>
                  <td>{brief(state.reward)}</td>
                  <td>{action && brief(action.cost)}</td>
                  {shown.map(({ id }) => (
                    <td key={id}>{action && brief(action.next[id] ?? "0")}</td>
                  ))}
                  <td>{action && <RowSum sum={sumOf(action.next)} />}</td>
                </tr>
              )),
            )}
          </tbody>
        </table>
      </section>
    </div>
  );
}
