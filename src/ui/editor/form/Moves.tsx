import type { ReactNode } from "react";
import type { Path } from "../../../formulas/fields.ts";
import { NEW_MOVE } from "../../../model/formula-edits.ts";
import type { Formulas, Move } from "../../../model/formulas.ts";
import { ClauseFields, clausePaths, Fault, Field, Line, put, Small } from "./parts.tsx";

interface Props {
  readonly formulas: Formulas;
  readonly list: Path;
  readonly moves: readonly Move[];
  /** The words before the first move, and before each later one. */
  readonly leads: readonly [string, string];
  readonly nameOf: (index: number) => string;
}

function Target({
  formulas: { variables, ends },
  path,
  move,
  owner,
}: {
  formulas: Formulas;
  path: Path;
  move: Move;
  owner: string;
}): ReactNode {
  const names = [...new Set([...ends.map(({ name }) => name), ...(move.end === null ? [] : [move.end])])];
  return (
    <>
      {move.end === null &&
        variables.map((variable, v) => (
          <span className="phrase" key={v}>
            <i>{variable}</i> ={" "}
            <Field path={`${path}.to.${v}`} placeholder={path.startsWith("start") ? "" : variable} />
          </span>
        ))}
      {move.end === null && variables.length === 0 && "…"}
      {names.length > 0 && (
        <select
          className={move.end === null ? "to-end unused" : "to-end"}
          aria-label={`End that ${owner} leads to`}
          value={move.end === null ? -1 : names.indexOf(move.end)}
          onChange={(event) => put(`${path}.end`, names[Number(event.target.value)] ?? null)}
        >
          <option value={-1}>new values</option>
          {names.map((name, k) => (
            <option key={k} value={k}>
              {name}
            </option>
          ))}
        </select>
      )}
    </>
  );
}

/** The ways to start, or the moves of one action. */
export function Moves({ formulas, list, moves, leads, nameOf }: Props): ReactNode {
  return (
    <div className="moves">
      {moves.map((move, k) => {
        const [path, owner] = [`${list}.${k}`, nameOf(k)];
        const targets = formulas.variables.map((_, v) => `${path}.to.${v}`);
        return (
          <Line key={k} faults={[...targets, `${path}.end`, `${path}.chance`, ...clausePaths(path)]}>
            {leads[Math.min(k, 1)]} <Target {...{ formulas, path, move, owner }} />
            <span className="phrase">
              with chance <Field path={`${path}.chance`} placeholder="1" />
            </span>
            <ClauseFields
              path={path}
              owner={owner}
              clauses={move}
              onRemove={moves.length > 1 ? () => put(list, moves.toSpliced(k, 1)) : undefined}
            />
            {k === moves.length - 1 && (
              <Small
                label={`Add ${nameOf(k + 1)}`}
                onClick={() => put(list, [...moves, NEW_MOVE], `${list}.${k + 1}.to.0`)}
              >
                + or
              </Small>
            )}
          </Line>
        );
      })}
      {moves.length === 0 && (
        <Small label={`Add ${nameOf(0)}`} onClick={() => put(list, [NEW_MOVE], `${list}.0.to.0`)}>
          + move
        </Small>
      )}
      <Fault path={list} />
    </div>
  );
}
