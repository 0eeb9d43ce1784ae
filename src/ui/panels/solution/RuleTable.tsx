import { max } from "d3";
import type { ReactNode } from "react";
import { actionNames } from "../../../model/draft.ts";
import { floats, rationals, total } from "../../../model/field.ts";
import { inFloats } from "../../../model/model.ts";
import { divide } from "../../../model/rational.ts";
import type { Shown } from "../../../store/results.ts";
import { useWriters } from "../../shared/numbers.ts";
import { StateTable } from "../../shared/StateTable.tsx";
import { StopChip } from "../../shared/StopChip.tsx";
import { Term } from "../../shared/Term.tsx";
import { shorten } from "../../shared/text.ts";
import { Balance, BalanceKey } from "./Balance.tsx";

export function RuleTable({ shown: { result, solution, exact } }: { shown: Shown }): ReactNode {
  const { amount, chance } = useWriters();

  const hasChoice = actionNames(result.model.states).length > 1;
  const initials = inFloats(result.model).states;
  const largest = max(solution.states, ({ stopped, running }) => stopped + total(floats, running)) ?? 1;

  function cells(i: number): ReactNode {
    const { stopProbability, stopped, running, randomises } = solution.states[i];
    const fractions = exact?.states[i];
    const going = total(floats, running);
    const exactGoing = fractions && total(rationals, fractions.running);
    const used = result.model.states[i].actions.flatMap(({ name }, a) =>
      running[a] > 0 ? [{ name, a }] : [],
    );
    const actions = used.map(({ name, a }) =>
      used.length === 1
        ? name
        : `${name} ${chance(running[a] / going, exactGoing && divide(fractions.running[a], exactGoing))}`,
    );
    return (
      <>
        <td>
          <StopChip stop={stopProbability} randomises={randomises} />
          {stopProbability === null
            ? "not visited"
            : !result.model.states[i].mayStop
              ? "not allowed"
              : chance(stopProbability, fractions?.stopProbability, 4)}
        </td>
        {hasChoice && <td title={actions.join(", ")}>{shorten(actions.join(", "), 26) || "–"}</td>}
        <td>
          {used.length > 1
            ? used.map(({ a }) => amount(running[a], fractions?.running[a])).join(" + ")
            : amount(going, exactGoing)}
        </td>
        <td>{amount(stopped, fractions?.stopped)}</td>
        <td>
          <Balance initial={initials[i].initial} running={going} stopped={stopped} largest={largest} />
        </td>
      </>
    );
  }

  return (
    <StateTable
      label="The rule in each state"
      live
      states={result.model.states}
      head={
        <>
          <th scope="col">
            <Term name="stop">Stops δ</Term>
          </th>
          {hasChoice && (
            <th scope="col" className="action-head">
              <Term name="share">Action w</Term>
            </th>
          )}
          <th scope="col">
            <Term name="running">Goes on x</Term>
          </th>
          <th scope="col">
            <Term name="stopped">Ends here y</Term>
          </th>
          <th scope="col" className="balance-head">
            <BalanceKey />
          </th>
        </>
      }
      cells={cells}
    />
  );
}
