import { type ReactNode, useMemo } from "react";
import { checkState, objectivesOf, type Use } from "../../../analysis/certificate.ts";
import { ROUNDED_PROOF } from "../../../analysis/words.ts";
import { type Amount, amounts, signOf } from "../../../analysis/working/amount.ts";
import { cached, hasBans, isDiscounted, type Model } from "../../../model/model.ts";
import { programOf } from "../../../solver/program.ts";
import type { Shown } from "../../../store/results.ts";
import { useWriters } from "../../shared/numbers.ts";
import { StateTable } from "../../shared/StateTable.tsx";
import { shorten } from "../../shared/text.ts";

/** A row for each action of each state in reach, and one for a state with none. */
const rowsOf = cached((model: Model) => {
  const { reachable, columnsOf } = programOf(model);
  return model.states.flatMap(({ id, name }, state) =>
    reachable.has(state)
      ? Array.from({ length: columnsOf[state].length || 1 }, (_, slot) => ({ id, name, state, slot }))
      : [],
  );
});

function Product({ use }: { use: Use | null | undefined }): ReactNode {
  const { either } = useWriters();
  if (!use) return "–";
  const factor = (amount: Amount): ReactNode => (signOf(amount) === 0 ? <b>0</b> : either(amount));
  return (
    <>
      {factor(use.count)} × {factor(use.slack)}
    </>
  );
}

function ByState({
  shown: {
    result: { model },
    solution,
    exact,
  },
}: {
  shown: Shown;
}): ReactNode {
  const { either } = useWriters();
  const rows = rowsOf(model);
  function cells(row: number): ReactNode {
    const { state, slot } = rows[row];
    const { initial, actions: named } = model.states[state];
    const { running, inflow, worth, stop, actions } = checkState(model, exact ?? solution, state);
    const action = actions.at(slot);
    const name = named.length > 1 && named[programOf(model).columnsOf[state][slot]?.action]?.name;
    const first = slot === 0;
    return (
      <>
        <td>
          {first &&
            `${either(running)} + ${either(stop?.count ?? 0)} = ${either(initial)} + ${either(inflow)}`}
        </td>
        <td>{either(worth)}</td>
        <td>{first && (stop ? either(stop.worth) : "not allowed")}</td>
        <td>{action ? `${name ? `${shorten(name, 8)} ` : ""}${either(action.worth)}` : "–"}</td>
        <td>{first && <Product use={stop} />}</td>
        <td>
          <Product use={action} />
        </td>
      </>
    );
  }
  return (
    <StateTable
      label="The certificate, state by state"
      live
      states={rows}
      head={
        <>
          <th scope="col" className="sum-head">
            Balance: x + y = β + inflow
          </th>
          <th scope="col">Worth v</th>
          <th scope="col">≥ stop, r</th>
          <th scope="col">≥ go on, g</th>
          <th scope="col">y × (v − r)</th>
          <th scope="col">x × (v − g)</th>
        </>
      }
      cells={cells}
    />
  );
}

const Claim = ({ title, children }: { title: string; children: ReactNode }): ReactNode => (
  <li>
    <h3>{title}</h3>
    <p>{children}</p>
  </li>
);

/** Why no rule does better: a feasible point of each program, with one value between them. */
export function Certificate({ shown }: { shown: Shown }): ReactNode {
  const { either } = useWriters();
  const { result, solution, exact, alpha } = shown;
  const { model } = result;
  const { reward, cost, primal, moves, tolled, allowed, dual } = useMemo(
    () => objectivesOf(model, exact ?? solution, alpha !== null),
    [model, exact, solution, alpha],
  );
  const price = either((exact ?? solution).multiplier);
  const paid = `${signOf(cost) < 0 ? "+" : "−"} ${either(signOf(cost) < 0 ? amounts.subtract(amounts.zero, cost) : cost)}`;
  const unused = allowed !== null && (amounts.same(allowed, moves) ? 0 : amounts.subtract(allowed, moves));
  return (
    <div className="certificate">
      <ol>
        <Claim title="A rule earns this much">
          Its counts x and y balance in every state
          {allowed !== null && `, and keep to the budget: Σx = ${either(moves)} ≤ α − 1 = ${either(allowed)}`}
          . It earns Σry − Σcx = {either(reward)} {paid} = <b data-objective="primal">{either(primal)}</b>.
        </Claim>
        <Claim title="No rule earns more than this">
          At the price λ = {price}, each worth v is at least r, and at least g = −c − λ +{" "}
          {isDiscounted(model) && "γ "}Σpv. So no rule beats Σβv
          {allowed !== null && ` + λ(α − 1) = ${either(tolled)} + ${price} × ${either(allowed)}`} ={" "}
          <b data-objective="dual">{either(dual)}</b>.
        </Claim>
        {solution.attained ? (
          <Claim title="The two are equal, so the rule is best">
            Their gap is the sum of the products below
            {unused !== false && `, and of λ × unused time = ${price} × ${either(unused)}`}. Each has a factor
            0: the rule uses only what loses nothing. This is complementary slackness.
          </Claim>
        ) : (
          <Claim title="A gap is left">
            It is {either(amounts.subtract(dual, primal))}, the sum of the products below. Entering the loop
            less often shrinks it, but no rule closes it: the bound is a supremum.
          </Claim>
        )}
      </ol>
      <ByState shown={shown} />
      <p className="hint">
        {exact
          ? "All of this was checked in exact fractions. "
          : "These numbers are in floating point, so they are a check and not a proof. "}
        {model.rounded && exact && `${ROUNDED_PROOF} `}
        {programOf(model).reachable.size < model.states.length &&
          "States that no rule reaches are left out. "}
        {hasBans(model) && "An action that risks never ending is left out."}
      </p>
    </div>
  );
}
